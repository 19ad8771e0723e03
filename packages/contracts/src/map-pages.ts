import { crc32 } from "node:zlib";
import { after, attempt, inTurn, type Maybe, type Page, Value } from "@kit/core";

/** About one page in this many starts a new part of a list. */
const PART = 64;

interface Part {
  pages: readonly Page[];
  value: Value<unknown[]>;
}

/** By their first page, and then by the name of their list. */
const parts = new WeakMap<Page, Map<string, Part>>();

/**
 * What `map` gives for each of many pages, joined as by `flatMap`. Call it inside a `dataValue`. The list is worked out in
 * parts, each a value of its own, so that after an edit `map` runs again for one part and not for the whole site. A `name`
 * must always come with the same `map`.
 */
export function mapPages<T>(
  name: string,
  pages: readonly Page[],
  map: (page: Page) => Maybe<T | T[] | undefined>,
): T[] {
  const found: T[] = [];
  for (let start = 0; start < pages.length;) {
    const byName = parts.getOrInsertComputed(pages[start] as Page, () => new Map());
    let part = byName.get(name);
    if (!part || !standsAt(part, pages, start)) {
      part = partOf(name, pages.slice(start, endOfPart(pages, start)), map);
      byName.set(name, part);
    }
    for (const each of part.value.get()) found.push(each as T);
    start += part.pages.length;
  }
  return found;
}

/** Whether a list still has all of a part, and nothing more that would belong to it. */
function standsAt(part: Part, pages: readonly Page[], start: number): boolean {
  const end = start + part.pages.length;
  return part.pages.every((page, index) => page === pages[start + index]) && endOfPart(pages, end - 1) === end;
}

/** A page decides by itself whether it starts a part, so a new page changes only the part that it falls in. */
function endOfPart(pages: readonly Page[], start: number): number {
  if (pages[start]?.build.options.changed === undefined) return pages.length;
  let end = start + 1;
  while (end < pages.length && crc32((pages[end] as Page).id) % PART !== 0) end++;
  return end;
}

function partOf<T>(name: string, pages: Page[], map: (page: Page) => Maybe<T | T[] | undefined>): Part {
  const value = new Value(name, () => {
    const found: T[] = [];
    const add = (result: T | T[] | undefined): void => {
      if (Array.isArray(result)) for (const each of result) found.push(each);
      else if (result !== undefined) found.push(result);
    };
    // One attempt for each page, so that a value that has to be waited for does not start the part again.
    const mapped = inTurn(pages, (page) => after(attempt(map.bind(undefined, page)), add));
    return after(mapped, () => found);
  });
  return { pages, value };
}
