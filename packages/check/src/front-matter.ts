import type { Build, Origin, Page } from "@kit/core";
import type { Finding } from "./finding.ts";
import { notesOf } from "./notes.ts";
import { slipFor } from "./slips.ts";
import type { Sources } from "./sources.ts";

/** The keys that Kit and its plugins read. */
const KIT_KEYS = `layout permalink tags date draft pagination computed eleventyComputed schema templateEngineOverride
  excludeFromCollections eleventyExcludeFromCollections eleventyNavigation title description image author aliases order
  hidden locale localize localeFolder translationKey slug sitemap`.split(/\s+/);

/** Kit sets these itself, or they are fine as they are. */
const OTHER_KEYS = ["locales", "page", "data", "dates", "authors", "images"];

/** The keys that pages set and nothing reads, and that are a slip for one that Kit or a template does read. */
export function misspeltKeys(build: Build, sources: Sources, ignore: string[]): Finding[] {
  const pagesByKey = new Map<string, Page[]>();
  for (const page of build.sourcePages) {
    for (const key in page.given) pagesByKey.get(key)?.push(page) ?? pagesByKey.set(key, [page]);
  }
  const wanted = build.pages.flatMap((page) => notesOf(page).missing?.map(({ path }) => path[0] as string) ?? []);
  const read = new Set([...KIT_KEYS, ...[...pagesByKey.keys()].filter((key) => sources.words.has(key)), ...wanted]);
  const findings = new Map<string, Finding>();
  for (const [key, pages] of pagesByKey) {
    const meant = !read.has(key) && !OTHER_KEYS.includes(key) && !ignore.includes(key) && slipFor(key, read);
    if (!meant) continue;
    for (const page of pages.filter(({ source }) => !(meant in source.data))) {
      const { kind, file, line } = (build.hooks.pipe("origins", [], page, [key]) as Origin[]).at(-1) ?? {};
      if (!file || kind === "global data") break;
      findings.set(`${file}:${key}`, {
        code: "misspelt-key",
        message: `Nothing reads the key "${key}".`,
        hint: `Did you mean "${meant}"?`,
        file,
        line,
        pages: (other) => key in other.given && other.placeOf(key).file === file,
      });
    }
  }
  return [...findings.values()];
}
