import type { Element } from "@kit/core";

/** Stands where an empty bundle was printed, until `dropEmptied` has run. A wide character would double the page's size. */
export const EMPTY = "\x00\x1e\x00";

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^'">])*`;
/** Comments and the whole of each script are taken in one step, so that what only looks like a tag is passed over. */
const HOLDER = new RegExp(
  String.raw`<!--.*?-->|<link(\s${ATTRIBUTES})>|<(style|script)(?=[\s>])(${ATTRIBUTES})>(.*?)</\2\s*>`,
  "gis",
);
const EMPTY_URL = new RegExp(String.raw`\s(?:href|src)\s*=\s*(?:["'][^"']*|[^\s"']*)${EMPTY}`, "i");
const KEEP = /\s+(?:kit|eleventy):keep(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/i;

/**
 * Removes the elements that an empty bundle has left with nothing to do. The HTML pass cannot: a delayed bundle is
 * printed after it, and asking it for every <style> would have it read pages that need no reading.
 */
export function dropEmptied(markup: string): string {
  const pruned = markup.replace(HOLDER, (whole, ofLink?: string, _?: string, ofOther?: string, body = "") => {
    const attributes = ofLink ?? ofOther ?? "";
    if (!whole.includes(EMPTY) || KEEP.test(attributes) || body.replaceAll(EMPTY, "").trim()) return whole;
    return EMPTY_URL.test(attributes) || (body.includes(EMPTY) && !/\ssrc\s*=/i.test(attributes)) ? "" : whole;
  });
  return pruned.replaceAll(EMPTY, "");
}

/** Takes off the attribute that kept elements from `dropEmptied`. */
export function dropKeepMarks(markup: string): string {
  if (!markup.includes(":keep")) return markup;
  return markup.replace(HOLDER, (whole, ofLink?: string, _?: string, ofOther?: string) =>
    KEEP.test(ofLink ?? ofOther ?? "") ? whole.replace(KEEP, "") : whole,
  );
}

/** Removes a <style>, <script> or stylesheet link that is empty, for whatever reason. */
export function dropIfEmpty(element: Element): void {
  const { tag, attributes } = element;
  const keep = ["kit:keep", "eleventy:keep"].find((name) => name in attributes);
  if (keep) return void element.unset(keep);
  const isEmpty =
    tag === "link"
      ? attributes.rel === "stylesheet" && !attributes.href?.trim()
      : !element.inner && (tag === "style" || (tag === "script" && !attributes.src?.trim()));
  if (isEmpty) element.replace("");
}
