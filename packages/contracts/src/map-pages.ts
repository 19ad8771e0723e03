import { crc32 } from "node:zlib";
import { after, attempt, inTurn, type Maybe, type Page, Value } from "@kit/core";

/** About one page in this many starts a new part of a list. */
const PART = 64;

interface Part {
  pages: readonly Page[];
  value: Value<unknown[]>;
}

const starters = new WeakMap<Page, boolean>();
/** By their first page, and then by the name of their list. */
const parts = new WeakMap<Page, Map<string, Part>>();

/**
 * What `map` gives for each of many pages, less each `undefined`. Call it inside a `dataValue`. The list is worked out in
 * parts, each a value of its own, so that after an edit `map` runs again for one part and not for the whole site. A `name`
 * must always come with the same `map`.
 */
export function mapPages<T>(name: string, pages: readonly Page[], map: (page: Page) => Maybe<T | undefined>): T[] {
  const found: T[] = [];
  const isDivided = pages[0]?.build.options.changed !== undefined;
  for (let start = 0, end = 1; start < pages.length; start = end++) {
    // A page decides by itself whether it starts a part, so a new page changes only the part that it falls in.
    while (end < pages.length && !(isDivided && startsPart(pages[end] as Page))) end++;
    for (const each of partOf(name, pages.slice(start, end), map).get()) found.push(each);
  }
  return found;
}

function startsPart(page: Page): boolean {
  return starters.get(page) ?? starters.getOrInsert(page, crc32(page.id) % PART === 0);
}

function partOf<T>(name: string, pages: Page[], map: (page: Page) => Maybe<T | undefined>): Value<T[]> {
  const byName = parts.getOrInsertComputed(pages[0] as Page, () => new Map());
  const known = byName.get(name);
  if (known?.pages.length === pages.length && known.pages.every((page, index) => page === pages[index]))
    return known.value as Value<T[]>;
  const value = new Value(name, () => {
    const found: T[] = [];
    const add = (result: T | undefined): unknown => result !== undefined && found.push(result);
    // One attempt for each page, so that a value that has to be waited for does not start the part again.
    const mapped = inTurn(pages, (page) => after(attempt(map.bind(undefined, page)), add));
    return after(mapped, () => found);
  });
  byName.set(name, { pages, value });
  return value;
}
