import type { Item } from "./item.ts";

/** Where each source's pages stand in a list, so that no page has to search for itself. */
const indexes = new WeakMap<Item[], { length: number; places: Map<string, number[]> }>();

/** Where a page stands in a collection, if it is in it. */
export function indexOf(collection: unknown, page: unknown): number | undefined {
  if (!Array.isArray(collection)) return undefined;
  const items = collection as Item[];
  const { inputPath, url } = page as Item;
  const known = indexes.get(items);
  // Sites sort and reverse collections in place, so an old index counts only while it still points right.
  const stillRight =
    known?.length === items.length &&
    (known.places.get(inputPath) ?? []).every((at) => items[at]?.inputPath === inputPath);
  const { places } = stillRight ? known : index(items);
  return places.get(inputPath)?.find((at) => items[at]?.url === url);
}

/** The item `offset` places after a page's own. */
export function neighbour(collection: unknown, page: unknown, offset: number): Item | undefined {
  const at = indexOf(collection, page);
  return at === undefined ? undefined : (collection as Item[])[at + offset];
}

function index(items: Item[]): { places: Map<string, number[]> } {
  const places = new Map<string, number[]>();
  for (const [at, item] of items.entries()) places.get(item?.inputPath)?.push(at) ?? places.set(item?.inputPath, [at]);
  indexes.set(items, { length: items.length, places });
  return { places };
}
