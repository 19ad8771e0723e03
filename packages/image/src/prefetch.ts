import { isPlainObject, type Page, type Source } from "@kit/core";

/** Where an image may be written without being shown. */
const NOT_SHOWN = /<!--.*?-->|\{#.*?#\}|^ *(`{3,}|~{3,}).*?^ *\1|`[^`\n]+`|\{%-?\s*comment.*?endcomment/gms;
const URL_TEXT = String.raw`((?:https?:)?//[^\s"'<>{}()]+)`;
const IN_MARKDOWN = new RegExp(String.raw`!\[[^\]\n]*\]\(<?${URL_TEXT}[\s>)]`, "g");
const IN_MARKUP = new RegExp(String.raw`<img\b(?![^<>]*(?::ignore|srcset))[^<>]*?\ssrc=["']?${URL_TEXT}["'\s>]`, "gi");
const IN_SHORTCODE = new RegExp(String.raw`(?:\{%-?\s*image\s+|\bimage\(\s*)["']${URL_TEXT}["']`, "g");

/** How much of a page's data is searched for a URL. */
const MOST_VALUES = 20_000;
const DEEPEST = 5;

/** The remote images that a source names outright. Unless `inMarkup` is set, only those of the shortcode. */
export function urlsWrittenIn({ body }: Source, inMarkup: boolean): string[] {
  if (!body.includes("//")) return [];
  const text = body.replace(NOT_SHOWN, "");
  const patterns = inMarkup ? [IN_MARKDOWN, IN_MARKUP, IN_SHORTCODE] : [IN_SHORTCODE];
  return patterns.flatMap((pattern) =>
    Array.from(text.matchAll(pattern), ([, url = ""]) => url.replaceAll("&amp;", "&")),
  );
}

/**
 * The URLs that probably follow one that came from a page's data: those under the same keys in the other items of its
 * list, and in the pages that have the same layout or source. In a series, the data may be only a part of the URL.
 */
export function urlsLike(url: string, page: Page): string[] {
  const { source, given, build } = page;
  if (source.body.includes(url)) return [];
  const exact = keysOf(given, (value) => value === url);
  if (exact) {
    const alike = build.pages.filter(
      (each) => each.source === source || (given.layout && each.given.layout === given.layout),
    );
    const tops = new Set([page, ...alike].map((each) => ownValue(each.given, exact[0] as string)));
    return [...tops].flatMap((top) => valuesAt(top, exact.slice(1)));
  }
  const series = build.pagesOf(source.path);
  const other = series.find((each) => each !== page);
  if (!other) return [];
  const differing = Object.keys(given).filter(
    (key) => key !== "pagination" && ownValue(given, key) !== ownValue(other.given, key),
  );
  const own = Object.fromEntries(differing.map((key) => [key, ownValue(given, key)]));
  const pathStart = url.indexOf("/", "https://".length);
  const placeOf = (value: string): number => {
    const at = url.lastIndexOf(value);
    return at > pathStart && !/[a-z\d]/i.test(url.charAt(at - 1) + url.charAt(at + value.length)) ? at : -1;
  };
  const keys = keysOf(own, (value) => value !== "" && placeOf(value) >= 0);
  const part = keys && valuesAt(own, keys).find((value) => placeOf(value) >= 0);
  if (!keys || !part) return [];
  const [head, tail] = [url.slice(0, placeOf(part)), url.slice(placeOf(part) + part.length)];
  return series.flatMap((each) => valuesAt(each.given, keys).map((value) => head + value + tail));
}

/** The keys that lead to the nearest text or number that is wanted. */
function keysOf(data: object, isWanted: (value: string) => boolean): string[] | undefined {
  const queue: [value: unknown, keys: string[]][] = [[data, []]];
  for (const [value, keys] of queue) {
    if (isScalar(value) && isWanted(String(value))) return keys;
    if (keys.length === DEEPEST || !(Array.isArray(value) || isPlainObject(value))) continue;
    for (const key of Object.keys(value)) {
      if (queue.length < MOST_VALUES && key !== "collections") queue.push([ownValue(value, key), [...keys, key]]);
    }
  }
  return undefined;
}

/** What some keys lead to, where a position in a list stands for every item. */
function valuesAt(value: unknown, [key, ...rest]: string[]): string[] {
  if (key === undefined) return isScalar(value) ? [String(value)] : [];
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, rest));
  return isPlainObject(value) ? valuesAt(ownValue(value, key), rest) : [];
}

/** No getter is run, since that could be the site's own code. */
function ownValue(object: object, key: string): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

function isScalar(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}
