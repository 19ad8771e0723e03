import { type Data, type Maybe, overlay, type Page, pathKeys, valueAt } from "@kit/core";
import { ofSitesCode, type Request } from "./items.ts";

/** Where the first page of a name's series would be written. */
export type PathOf = (name: unknown, item: unknown) => string | false;

/** What `groupBy` finds for each item. */
export function groupNames(items: unknown[], { groupBy }: Request, page: Page): Maybe<unknown[]> {
  if (typeof groupBy === "function")
    return ofSitesCode("groups", page, () => items.map((item) => groupBy(page.build.watched(item)))).wait();
  const keys = pathKeys(groupBy as string);
  return items.map((item) => valueAt(item, keys));
}

/** The items of each group that was `found`. Spellings of one name that lead to the same page are one group. */
export function groupsOf(
  items: unknown[],
  found: unknown[],
  { filter }: Request,
  pathOf: PathOf,
): Map<unknown, unknown[]> {
  const unwanted = new Set<unknown>(filter ? [filter].flat() : []);
  const usualName = spellings(pathOf);
  const groups = new Map<unknown, unknown[]>();
  for (const [index, item] of items.entries()) {
    const names = [found[index]].flat().filter((name) => (name ?? "") !== "" && !unwanted.has(name));
    for (const name of new Set(names.map((each) => usualName(each, item)))) {
      groups.get(name)?.push(item) ?? groups.set(name, [item]);
    }
  }
  return groups;
}

/** For a series over the names of collections: each name that gets a page, with all the spellings that it stands for. */
export function tagSpellings(names: unknown[], pathOf: PathOf): Map<unknown, string[]> {
  const usualName = spellings(pathOf);
  const tags = new Map<unknown, string[]>();
  for (const name of names) {
    const usual = usualName(name, name);
    tags.set(usual, [...(tags.get(usual) ?? []), String(name)]);
  }
  return tags;
}

/** On a page that stands for several spellings of a tag, `collections[tag]` holds the pages of them all. */
export function joinSpellings(data: Data, page: Page): void {
  const { spellings: names, data: path } = (page.given.pagination ?? {}) as { spellings?: string[]; data: string };
  if (!names) return;
  const [root = ""] = pathKeys(path);
  const collections = data[root] as Record<string, { date: Date }[]>;
  const get = (): unknown =>
    [...new Set(names.flatMap((name) => collections[name] ?? []))].sort((a, b) => Number(a.date) - Number(b.date));
  const joined = Object.defineProperty({}, names[0] as string, { get, enumerable: true, configurable: true });
  Object.defineProperty(data, root, { value: overlay(collections, joined), writable: true, configurable: true });
}

/**
 * Whether a series may have a page for each tag: over `collections`, or over a custom list of names.
 * In Eleventy's fixed order, spellings stay apart.
 */
export function isOverTags(page: Page, { data, size, resolve }: Request, items: unknown[]): boolean {
  const isCollections =
    /^collections$|Collections$/.test(pathKeys(data)[0] ?? "") && items.every((item) => typeof item === "string");
  return isCollections && size === 1 && resolve !== "values" && !page.build.hooks.has("collectionOrder");
}

/**
 * Gives for a name the first that differs from it only in case or in what stands between its words, if both would have
 * the same path. Where the permalink tells them apart, each keeps its page.
 */
function spellings(pathOf: PathOf): (name: unknown, item: unknown) => unknown {
  const usual = new Map<unknown, unknown>();
  const alike = new Map<string, { name: unknown; item: unknown }[]>();
  return (name, item) => {
    if (typeof name !== "string" && typeof name !== "number") return name;
    if (!usual.has(name)) {
      const key = String(name)
        .normalize("NFC")
        .trim()
        .toLowerCase()
        .replace(/[\s_-]+/g, " ");
      const earlier = alike.get(key) ?? [];
      const path = earlier.length > 0 && pathOf(name, item);
      const twin = path ? earlier.find((each) => pathOf(each.name, each.item) === path) : undefined;
      if (!twin) alike.set(key, [...earlier, { name, item }]);
      usual.set(name, twin ? twin.name : name);
    }
    return usual.get(name);
  };
}
