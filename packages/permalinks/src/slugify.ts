import { createRequire } from "node:module";
import type { Context, Page } from "@kit/core";
import type { Options } from "@sindresorhus/slugify";

const require = createRequire(import.meta.url);

/** Letters that the library has no Latin spelling for, and would drop. */
const SPELT = ["Latin", "Cyrillic", "Greek", "Arabic", "Armenian", "Georgian", "Thaana", "Common"].map(
  (script) => `\\p{sc=${script}}`,
);
const KEPT = new RegExp(`((?:(?![${SPELT.join("")}])[\\p{L}\\p{Nd}][\\p{M}ー]*)+)`, "u");

/** The library gives these back with their spaces as dashes, so they can skip it. */
const SIMPLE = /^[a-z\d]+(?:[ -][a-z\d]+)*$/i;
const MOST_REMEMBERED = 10_000;

/** For each page, the first text that it slugified and of which nothing was left. */
const lost = new WeakMap<object, string | null>();

/** The `slugify` filter. It remembers its answers, since the same tags and titles come up on page after page. */
export function slugifier(): (this: Context | undefined, text: unknown, options?: Options) => string {
  const known = new Map<string, string>();
  const remembered = (text: string): string => {
    if (SIMPLE.test(text)) return text.toLowerCase().replaceAll(" ", "-");
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(text, slugify(text, {}));
    return known.get(text) as string;
  };
  return function (given, options) {
    const text = String(given ?? "");
    const slug = options ? slugify(text, options) : remembered(text);
    const page = slug === "" && given !== undefined && this?.kitPage;
    // The file slug of the home page is empty, and rightly so.
    const isHome = page && given === "" && page.source.stem === "index" && !page.given.pagination;
    if (page && !isHome && !lost.has(page.key)) lost.set(page.key, given === null ? null : text);
    return slug;
  };
}

/** Warns of an empty slug that went into a page's URL. Call it as soon as the page has its path. */
export function checkSlugs(page: Page): void {
  const text = lost.get(page.key);
  if (text === undefined) return;
  const whose = page.given.pagination ? `the URL of ${page.id}` : "this page's URL";
  page.build.warn({
    code: "empty-slug",
    message: `The slug of ${text === null ? "a key with no value" : `"${text}"`} is empty, so it is missing from ${whose}.`,
    hint: "Give it a name with a letter or a digit in it.",
    plugin: "permalinks",
    ...page.placeOf("permalink"),
  });
}

function slugify(text: string, options: Options): string {
  const { default: library } = require("@sindresorhus/slugify") as typeof import("@sindresorhus/slugify");
  const parts = text.normalize("NFC").split(KEPT);
  const slugs = parts.map((part, index) => (index % 2 ? part : library(part, { decamelize: false, ...options })));
  return slugs.filter(Boolean).join(options.separator ?? "-");
}
