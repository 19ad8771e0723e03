import type { Data, Page, Source, Value } from "@kit/core";
import { type Block, type Fences, findBlock } from "./block.ts";
import { dayInPath } from "./path-date.ts";

export const SCRIPTS = ["js", "cjs", "mjs", "ts", "cts", "mts"];

/** One computed key of one page. */
export interface ComputedKey {
  page: Page;
  value: Value<unknown>;
  /** What the key held before it was computed. */
  given(): unknown;
  /** Throws the outcome away, so that the next read computes it again. */
  reset(): void;
}

/** Kit's way of reading data, on each point where eleventy-rules.ts has another. */
export const kitRules = {
  /** Whether there are drafts, folder models, the `kit` variable, dates in words, computed dates and schema defaults. */
  additions: true,
  /** The keys that hold computed data, weakest first. */
  computedKeys: ["eleventyComputed", "computed"],
  /** The keys that may hold a schema, strongest first. */
  schemaKeys: ["schema", "eleventyDataSchema"],
  /** The extensions of data files that are scripts, weakest first. */
  scripts: SCRIPTS,
  /** Whether front matter, or a data file beside a page, that holds a list or a single value is an error. */
  refusesNonObjects: true,
  /** Whether the global data is read, and so checked, on a site with no pages. */
  readsUnusedData: true,

  findFrontMatter: (source: Source, fences: Fences): Block | undefined => findBlock(source, fences),

  /** What a script stands for. */
  dataOfModule: (exports: Data): unknown => ("default" in exports ? exports.default : { ...exports }),

  /** What a file in the data folder stands for. An empty one is an empty object, but a script that gives nothing means it. */
  globalValue: (value: unknown, extension: string): unknown => (SCRIPTS.includes(extension) ? value : (value ?? {})),

  /** What a folder's data files are named after: the folder itself, unless it is the project's, and `baseName`. */
  directoryNames: (own: string[], baseName: string | undefined): string[] =>
    baseName && baseName !== own[0] ? [...own, baseName] : own,

  /** Whether a source of data decides which layout's data the page gets. */
  setsLayout: (data: Data): boolean => data.layout !== undefined,

  /** The names in one source's list of tags. A dash with nothing after it is no tag. */
  tagNames: (tags: unknown[]): string[] => tags.map((tag) => String(tag ?? "").trim()).filter(Boolean),

  /** The tags of all sources together. A page often repeats a tag of its folder. */
  joinedTags: (tags: unknown[]): unknown[] => (new Set(tags).size < tags.length ? [...new Set(tags)] : tags),

  /** What a computed key that nothing gave a value holds until it is computed. */
  beforeComputed: (_recipe: unknown): unknown => undefined,

  /** The date in a file's path, as `2024-03-05`. */
  dayInPath: (path: string): string | undefined => dayInPath(path),

  /** When a file was created, if git saw it deleted and added again. */
  gitCreated: "firstAdded" as "firstAdded" | "lastAdded",

  readComputed: ({ value }: ComputedKey): unknown => value.get(),
};

export type Rules = typeof kitRules;
