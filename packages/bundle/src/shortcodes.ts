import { type Build, type Context, type Page, type TemplateFunction, Value } from "@kit/core";
import { add, bucketsIn, openNotes, stateOf } from "./blocks.ts";
import { bundleNamed } from "./bundles.ts";
import type { Request } from "./placeholder.ts";
import type { Rules } from "./rules.ts";

/** Programs call shortcodes too, and not always with a context. */
const pageOf = (context: Context | undefined): Page | undefined => context?.kitPage ?? Value.current?.page;

/** `{% css "bucket" %}…{% endcss %}`. A program may name another page, by its URL. */
export function adder(bundle: string): TemplateFunction {
  return function (code: unknown, bucket?: unknown, url?: unknown) {
    const own = pageOf(this);
    const page = own && typeof url === "string" && url && url !== own.url ? pageAt(url, own.build) : own;
    if (page) add(page, bundle, code, bucket);
    return "";
  };
}

function pageAt(url: string, build: Build): Page | undefined {
  const index = (): Map<unknown, Page> => new Map(build.pages.map((page) => [page.url, page]));
  return build.value("the pages that bundles name by URL", index).get().get(url);
}

/** `{% getBundle "css", "bucket" %}` and `{% getBundleFileUrl "css", "bucket" %}`. */
export function getter(kind: Request["kind"], rules: Rules): TemplateFunction {
  const written = new Map<string, string>();
  return function (name: unknown, bucket?: unknown) {
    const page = pageOf(this);
    if (page) bundleNamed(name, page.build);
    const buckets = bucketsIn(bucket).join() || "default";
    const key = `${name}:${buckets}`;
    const placeholder = written.get(key) ?? rules.placeholders.write({ kind, name: String(name), buckets });
    written.set(key, placeholder);
    if (page) stateOf(page).asked.add(placeholder);
    // A rebuild would otherwise take content that left no notes from the last build, with none of this done.
    if (page?.contentValue.waitsForCaller()) openNotes(page);
    return placeholder;
  };
}
