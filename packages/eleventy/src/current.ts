import { KitError, type Page, Value } from "@kit/core";
import type { Callback } from "./library.ts";

/** The page that the calling code works for. Eleventy's plugins call each other's functions with any `this`. */
export function currentPage(what: string): Page {
  const page = Value.current?.page;
  if (page) return page;
  throw new KitError("no-page", `"${what}" can only be used while a page is being built.`);
}

/** Stands in `eleventyConfig` for a filter or shortcode that one of Kit's plugins gives to every engine. */
export function kitFunction(name: string): Callback {
  const run = (...args: unknown[]): unknown => {
    const page = currentPage(name);
    const { functions } = page.build;
    return functions.all()[name]?.apply(functions.context(page), args);
  };
  return Object.assign(run, { kitName: name });
}
