import { setImmediate } from "node:timers/promises";
import { type Build, type Data, isPlainObject, Page } from "@kit/core";

/** In a path, each item of a list. */
export const EACH = "*";

/** Liquid gives these to any list or object. */
const BUILT_IN = ["size", "first", "last"];

const PAGES_A_TURN = 200;

/** The first key of a path that no page has, and the keys that there are in its place. */
export interface Gap {
  at: number;
  names: string[];
  /** The way to the key, if it was looked for on a page or an item of a collection and is in that page's data. */
  elsewhere?: string;
}

const known = new WeakMap<object, Promise<SiteData>>();

/** The data of all pages, drafts included, as one. */
export class SiteData {
  /** Every key that some page has. */
  readonly keys = new Set<string>();
  readonly #build: Build;
  readonly #gaps = new Map<string, Gap | undefined>();

  private constructor(build: Build) {
    this.#build = build;
  }

  static of(build: Build): Promise<SiteData> {
    if (!known.has(build.key)) known.set(build.key, SiteData.#read(build));
    return known.get(build.key) as Promise<SiteData>;
  }

  /** It works in short turns, so that a server can answer in between. */
  static async #read(build: Build): Promise<SiteData> {
    const site = new SiteData(build);
    for (const { given } of build.sourcePages) for (const key in given) site.keys.add(key);
    for (const [index, page] of build.pages.entries()) {
      if (index % PAGES_A_TURN === 0) await setImmediate();
      for (const key of Object.getOwnPropertyNames(dataOf(page))) site.keys.add(key);
    }
    return site;
  }

  /** Where a path leaves the data of every page. There is none if it leads into what Kit cannot look into. */
  gapIn(path: string[]): Gap | undefined {
    const key = path.join("\0");
    if (!this.#gaps.has(key)) this.#gaps.set(key, this.#findGap(path));
    return this.#gaps.get(key);
  }

  #findGap(path: string[]): Gap | undefined {
    if (!this.keys.has(path[0] as string) && path[0] !== EACH) return { at: 0, names: [...this.keys] };
    const holders = path.map(() => new Set<object>());
    const reaches = (value: unknown, at: number): boolean => {
      const [key, seen] = [path[at], holders[at]];
      if (key === undefined || !seen) return true;
      if (value === undefined || value === null || seen.has(value as object)) return false;
      if (Array.isArray(value) && (key === EACH || /^\d+$/.test(key))) {
        seen.add(value);
        return value.some((item) => reaches(item, at + 1));
      }
      if (!isPlainObject(value) || key === EACH || BUILT_IN.includes(key)) return true;
      seen.add(value);
      if (!(key in value)) return false;
      // What one page of a list lacks, another page may have.
      if (key === "data" && Page.of(value) && at + 1 < path.length)
        return !this.gapIn(path.slice(at + 1)) || step(value, at);
      return at === path.length - 1 || step(value, at);
    };
    const step = (holder: Data, at: number): boolean => {
      try {
        return reaches(holder[path[at] as string], at + 1);
      } catch {
        return true;
      }
    };
    const { pages, sourcePages } = this.#build;
    if (pages.some((page) => reaches(dataOf(page), 0)) || sourcePages.some(({ given }) => reaches(given, 0)))
      return undefined;
    const at = holders.findLastIndex(({ size }) => size > 0);
    const last = [...(holders[at] ?? [])];
    const name = path[at] as string;
    // The key is there with no value, or the list has no items.
    if (last.length === 0 || last.some((holder) => Array.isArray(holder) || name in holder)) return undefined;
    if (isCollection(path, at) && sourcePages.some(({ given }) => [given.tags].flat().includes(name))) return undefined;
    const names = new Set<string>();
    for (const holder of last) for (const each of Object.keys(holder)) names.add(each);
    const isOfPage = at > 0 && path[at - 1] !== "data" && this.keys.has(name) && last.some((holder) => Page.of(holder));
    if (!isOfPage) return { at, names: [...names] };
    return {
      at,
      names: [...names],
      elsewhere: at === 1 && path[0] === "page" ? name : names.has("data") ? `data.${name}` : undefined,
    };
  }
}

/** A page whose data fails has been reported by the build. */
function dataOf(page: Page): Data {
  try {
    return page.data;
  } catch {
    return page.given;
  }
}

/** Whether the key at a position of a path is the name of a collection. */
export function isCollection([root = ""]: string[], at: number): boolean {
  return at === 1 && /^collections$|Collections$/.test(root);
}
