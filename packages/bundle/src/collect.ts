import { type Element, isPlainObject, type Page, Value } from "@kit/core";
import { add, stateOf } from "./blocks.ts";
import { bundlesOf } from "./bundles.ts";
import type { Rules } from "./rules.ts";

/** Moves what an element holds into a bundle. */
export function collectElement(element: Element, bundle: string, rules: Rules): void {
  const { attributes, inner } = element;
  const ignore = ["kit:ignore", "eleventy:ignore"].find((name) => name in attributes);
  if (ignore) return void element.unset(ignore);
  const code = inner && !inner.includes(rules.placeholders.sign) ? rules.collect(element) : undefined;
  if (code === undefined) return;
  // A feed runs the pass over other pages' content, and must not change their bundles.
  const reader = Value.current?.page;
  if (reader) {
    add(reader, bundle, code, attributes["kit:bucket"] ?? attributes["eleventy:bucket"]);
    if (reader.shown.size > 0) stateOf(reader).origins.push([code, element.origin]);
  }
  element.replace("");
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
