import { mapPages } from "@kit/contracts/map-pages";
import { type Build, type Data, type Page, pathKeys } from "@kit/core";
import { sharedTags } from "./entries.ts";
import { tagsOf } from "./item.ts";

/** What is known of a source before it has been turned into pages. */
export interface SourceFacts {
  source: Page;
  tags: string[];
  hasComputedTags: boolean;
  /** It is there only for a source that is paginated. */
  paged?: {
    /** The collection that it is paged through, if that is one. */
    collection: string | undefined;
    /** Whether it is paged through computed data. */
    isComputed: boolean;
    /** Whether it makes no page if that collection is empty. */
    needsItems: boolean;
  };
  hasCallback: boolean;
}

export function sourcesOf(build: Build): SourceFacts[] {
  return build.kept("the sources of collections", () => mapPages("what the sources say", build.sourcePages, factsOf));
}

function factsOf(source: Page): SourceFacts {
  const { given } = source;
  const { data: path, before, generatePageOnEmptyData } = (given.pagination ?? {}) as Data;
  const facts = {
    source,
    tags: sharedTags(tagsOf(given), source.build),
    hasComputedTags: isComputed(given, "tags"),
    hasCallback: typeof before === "function",
  };
  if (typeof path !== "string") return facts;
  const [root = "", name = "all"] = pathKeys(path);
  // A plugin may give a view of them, such as `localeCollections`.
  const collection = /^collections$|Collections$/.test(root) ? name : undefined;
  return {
    ...facts,
    paged: { collection, isComputed: isComputed(given, root), needsItems: !generatePageOnEmptyData && !before },
  };
}

function isComputed(given: Data, key: string): boolean {
  const { computed, eleventyComputed } = given as Record<string, Data | undefined>;
  return (computed?.[key] ?? eleventyComputed?.[key]) !== undefined;
}
