import { type Data, type Maybe, overlay, type Page } from "@kit/core";
import { replay } from "@kit/replay";
import { type LibraryName, libraryOf } from "./library.ts";
import { raw, restoreRaw } from "./raw.ts";
import { rendering } from "./rendering.ts";

export type Component = (props: Data) => unknown;

/** The HTML of a page's or layout's component. */
export function renderPage(
  component: Component,
  data: Data,
  page: Page,
  chosen: LibraryName | undefined,
): Maybe<string> {
  return replay((calls) => {
    const { runtime, toHtml } = libraryOf(page.build, chosen);
    const filters = calls.functions(page, data, "jsx");
    const own: Data = "filters" in data ? {} : { filters };
    if ("content" in data && !("children" in data)) {
      Object.defineProperty(own, "children", { get: () => raw(data.content), enumerable: true, configurable: true });
    }
    const props = overlay(data, own);
    // The libraries copy an element's props, which would work out all of the page's data; so it is called directly.
    const isAsync = component.constructor.name === "AsyncFunction";
    const root = (): unknown => (isAsync ? calls.call("the page", [], () => component(props)) : component(props));
    const html = restoreRaw(rendering.run({ data: props, filters, calls }, () => toHtml(runtime.jsx(root, {}))));
    return /^<html[\s>]/.test(html) ? `<!doctype html>${html}` : html;
  });
}
