import type { Element } from "@kit/core";

/** Stands where an empty bundle was printed, until `dropEmptied` has run. A wide character would double the page's size. */
export const EMPTY = "\x00\x1e\x00";

const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^'">])*`;
const HOLDER = new RegExp(String.raw`<(link|style|script)(?=[\s>])(${ATTRIBUTES})>((?:\s|${EMPTY})*</\1\s*>)?`, "gi");
const EMPTY_URL = new RegExp(String.raw`\s(?:href|src)\s*=\s*(?:["'][^"']*|[^\s"']*)${EMPTY}`, "i");
const KEEP = /\s+(?:kit|eleventy):keep(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/i;

/**
 * Removes the elements that an empty bundle has left with nothing to do. The HTML pass cannot: a delayed bundle is
 * printed after it, and asking it for every <style> would have it read pages that need no reading.
 */
export function dropEmptied(markup: string): string {
  if (!markup.includes(EMPTY)) return markup;
  const pruned = markup.replace(HOLDER, (whole, tag: string, attributes: string, emptyRest = "") => {
    if (KEEP.test(attributes)) return whole;
    if (EMPTY_URL.test(attributes)) return emptyRest || tag.toLowerCase() === "link" ? "" : whole;
    return emptyRest.includes(EMPTY) && !/\ssrc\s*=/i.test(attributes) ? "" : whole;
  });
  return pruned.replaceAll(EMPTY, "");
}

/** Takes off the attribute that kept elements from `dropEmptied`. */
export function dropKeepMarks(markup: string): string {
  return markup.includes(":keep") ? markup.replace(HOLDER, (whole) => whole.replace(KEEP, "")) : markup;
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
