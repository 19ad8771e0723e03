import { type Build, type Page, Value } from "@kit/core";
import { type Dated, datedOf, exclusionOf, type Item, itemOf, tagsOf } from "./item.ts";

/** An item, with all that decides where it stands in the collections. */
export interface Entry extends Dated {
  tags: string[];
}

const tagLists = new WeakMap<object, Map<string, string[]>>();

/** One list for all pages that have the same tags, so that going through a large site's takes a fraction of the time. */
export function sharedTags(tags: string[], build: Build): string[] {
  const lists = tagLists.getOrInsertComputed(build.key, () => new Map());
  const list = [...build.unwatched(tags)];
  return lists.getOrInsert(list.join("\0"), list);
}

const items = new WeakMap<Page, Value<Item | undefined>>();

/** A page's entry, unless it is in no collection. Its item is the same object for as long as its date is the same. */
export function entryOf(page: Page): Entry | undefined {
  if (page.secondary) return undefined;
  const make = (): Item | undefined => (exclusionOf(page.data) === true ? undefined : itemOf(page));
  const value = items.get(page) ?? items.getOrInsert(page, new Value(`the item of ${page.id}`, make, page));
  // A computed date may read a collection that the page is in.
  const item = value.waitsForCaller() ? make() : value.get();
  if (!item) return undefined;
  const { time, path } = datedOf(item);
  return { item, time, path, tags: sharedTags(tagsOf(item.data), page.build) };
}
