import { type Content, type Data, Page } from "@kit/core";

/** A page, as a collection holds it. */
export interface Item {
  /** Its `page` variable. */
  page: Data;
  data: Data;
  inputPath: string;
  fileSlug: string;
  filePathStem: string;
  date: Date;
  url: string | false;
  outputPath: string | false;
  /** Its body, as written. */
  rawInput: string;
  /** Its rendered body, without layouts. */
  content: Content;
  /** The same as `content`. */
  templateContent: Content;
}

const contentOf = (item: Item): unknown => Page.of(item)?.content ?? "";

const READERS: Record<string, (item: Item) => unknown> = {
  rawInput: ({ page }) => page.rawInput,
  url: ({ page }) => page.url,
  outputPath: ({ page }) => page.outputPath,
  templateContent: contentOf,
  content: contentOf,
};

const ON_DEMAND = Object.entries(READERS).map(([key, read]): [string, PropertyDescriptor] => [
  key,
  {
    // Copying an item, as `{ ...item }` does, must not render its page.
    enumerable: !/content/i.test(key),
    configurable: true,
    get(this: Item) {
      return read(this);
    },
    set(value) {
      Object.defineProperty(this, key, { value, enumerable: true, writable: true, configurable: true });
    },
  },
]);

const TO_JSON: PropertyDescriptor = { value: toJSON, configurable: true, writable: true };

export function itemOf(page: Page): Item {
  const variable = page.data.page as Data;
  const { inputPath, fileSlug, filePathStem, date } = variable;
  const item = { data: page.data, page: variable, inputPath, fileSlug, filePathStem, date };
  for (const [key, descriptor] of ON_DEMAND) Object.defineProperty(item, key, descriptor);
  page.claim(Object.defineProperty(item, "toJSON", TO_JSON));
  page.build.hooks.all("collectionItem", item as Item, page);
  return item as Item;
}

function factsOf({ inputPath, fileSlug, filePathStem, date, url, outputPath }: Item): Data {
  return { inputPath, fileSlug, filePathStem, date, url, outputPath };
}

/** An item leads to every other through its data, so the items in there are cut short. */
function toJSON(this: Item): Data {
  const keys = Object.keys(this.data).filter((key) => !["collections", "page", "kit", "eleventy"].includes(key));
  return { ...factsOf(this), data: Object.fromEntries(keys.map((key) => [key, shortened(this.data[key], [])])) };
}

function shortened(value: unknown, holders: unknown[]): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (holders.includes(value)) return undefined;
  if (Page.of(value)) return factsOf(value as Item);
  if (Array.isArray(value)) return value.map((each) => shortened(each, [...holders, value]));
  if ("toJSON" in value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, shortened(each, [...holders, value])]));
}

/** An item, with what it is sorted by. */
export interface Dated {
  item: Item;
  time: number;
  path: string;
}

export function datedOf(item: Item): Dated {
  return { item, time: Number(item.date), path: item.inputPath.normalize("NFC") };
}

/** Oldest first, and by path among those of one date. */
export function byDate(a: Dated, b: Dated): number {
  return a.time - b.time || Number(a.path > b.path) - Number(a.path < b.path);
}

export function sorted(items: readonly Item[]): Item[] {
  return itemsIn(items.map(datedOf).sort(byDate));
}

export function itemsIn(entries: readonly Dated[]): Item[] {
  return entries.map(({ item }) => item);
}

/** The tags whose collections a page's data puts it in. */
export function tagsOf(data: Data): string[] {
  const { tags } = data;
  const excluded = exclusionOf(data);
  if (!tags || excluded === true) return [];
  // This runs several times for every page, and most have nothing to tidy.
  if (excluded.length === 0 && Array.isArray(tags) && tags.every(isTidy)) return tags;
  const names =
    typeof tags === "string"
      ? tags.split(",")
      : Array.isArray(tags)
        ? tags.map((tag) => String(tag ?? ""))
        : [String(tags)];
  return names.filter((name, index) => name !== "" && names.indexOf(name) === index && !excluded.includes(name));
}

function isTidy(tag: unknown, index: number, tags: unknown[]): boolean {
  return typeof tag === "string" && tag !== "" && tags.indexOf(tag) === index;
}

/** `true` for a page that is in no collection, or else the collections that it stays out of. */
export function exclusionOf(data: Data): true | string[] {
  const excluded = data.excludeFromCollections ?? data.eleventyExcludeFromCollections;
  if (excluded === true || excluded === "true") return true;
  return excluded ? [excluded].flat().map(String) : [];
}
