import { createRequire } from "node:module";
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

/** The `slugify` filter. It remembers its answers, since the same tags and titles come up on page after page. */
export function slugifier(): (text: unknown, options?: Options) => string {
  const known = new Map<string, string>();
  return (given, options) => {
    const text = String(given ?? "");
    if (options) return slugify(text, options);
    if (SIMPLE.test(text)) return text.toLowerCase().replaceAll(" ", "-");
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(text, slugify(text, {}));
    return known.get(text) as string;
  };
}

function slugify(text: string, options: Options): string {
  const { default: library } = require("@sindresorhus/slugify") as typeof import("@sindresorhus/slugify");
  const parts = text.normalize("NFC").split(KEPT);
  const slugs = parts.map((part, index) => (index % 2 ? part : library(part, { decamelize: false, ...options })));
  return slugs.filter(Boolean).join(options.separator ?? "-");
}
