import { type Element, isPlainObject, type Page, Value } from "@kit/core";
import { bundlesOf, type Rules } from "./bundles.ts";
import { add } from "./pieces.ts";
import { placeholdersFor } from "./placeholder.ts";

/** Moves what an element holds into a bundle. */
export function collectElement(element: Element, bundle: string, rules: Rules): void {
  const { attributes, inner } = element;
  const ignore = ["kit:ignore", "eleventy:ignore"].find((name) => name in attributes);
  if (ignore) return void element.unset(ignore);
  if (!inner || inner.includes(placeholdersFor(rules).sign)) return;
  if (rules.compatible ? element.children.length > 0 : mustStay(element)) return;
  const media = element.tag === "style" && !rules.compatible && attributes.media;
  const code = media ? `@media ${media} {\n${inner.trim()}\n}` : inner;
  // A feed runs the pass over other pages' content, and must not change their bundles.
  const reader = Value.current?.page;
  if (reader) add(reader, bundle, code, attributes["kit:bucket"] ?? attributes["eleventy:bucket"]);
  element.replace("");
}

/** Whether an element would mean something else in a bundle: data in a <script>, or styles for a shadow root. */
function mustStay(element: Element): boolean {
  const { src, type = "" } = element.attributes;
  if (element.tag === "script" && (src || !/^(?:module|(?:text|application)\/javascript)?$/i.test(type))) return true;
  for (let holder = element.parent; holder; holder = holder.parent) {
    if (holder.tag === "template" || holder.tag === "noscript") return true;
  }
  return false;
}

/** Adds what a JavaScript template exports: code, or code by bundle, or code by bundle and bucket. */
export function collectExports(page: Page, read: (key: string) => unknown): void {
  for (const { name, bundleExportKey } of bundlesOf(page.build).values()) {
    const exported = bundleExportKey && read(bundleExportKey);
    const own = isPlainObject(exported) ? exported[name] : exported;
    if (typeof own === "string") add(page, name, own);
    else if (isPlainObject(own)) for (const [bucket, code] of Object.entries(own)) add(page, name, code, bucket);
  }
}
