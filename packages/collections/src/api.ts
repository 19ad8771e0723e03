import { createRequire } from "node:module";
import { type Item, sorted, tagsOf } from "./item.ts";

const require = createRequire(import.meta.url);

/** What a custom collection is made from. Every answer is a new array, oldest first unless it says otherwise. */
export interface CollectionApi {
  /** Every item, in the order of their files. */
  getAll(): Item[];
  getAllSorted(): Item[];
  getFilteredByTag(tag: string): Item[];
  /** The items that have all of these tags. */
  getFilteredByTags(...tags: string[]): Item[];
  /** The items whose file, from the project's folder, matches a glob. */
  getFilteredByGlob(globs: string | string[]): Item[];
}

export function apiOver(items: () => readonly Item[], tags = tagsOf): CollectionApi {
  const withTags = (...wanted: string[]): Item[] =>
    sorted(items().filter((item) => wanted.every((tag) => tags(item.data).includes(tag))));
  return {
    getAll: () => [...items()],
    getAllSorted: () => sorted(items()),
    getFilteredByTag: (tag) => (tag ? withTags(tag) : withTags()),
    getFilteredByTags: withTags,
    getFilteredByGlob(globs) {
      const picomatch = require("picomatch") as typeof import("picomatch");
      const bare = (path: string): string => path.replace(/^(!?)\.\//, "$1");
      const patterns = [globs].flat().map(bare);
      const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
      const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
      const matches = picomatch(wanted.length > 0 ? wanted : "**", { dot: true, nocase: true, ignore });
      return sorted(items().filter((item) => matches(bare(item.inputPath))));
    },
  };
}
