import { type Element, KitError, type Page, type Plugin, readOptions, Value } from "@kit/core";
import { mapUrls, URL_ELEMENTS } from "@kit/urls";
import { checkLinks, type Ignore } from "./check.ts";
import { headingSlug, Ids } from "./ids.ts";
import { type Found, takeNotes } from "./notes.ts";
import { resolveLink } from "./resolve.ts";

export interface Options {
  /** What a dead link or anchor is: a warning, an error that fails the build, or nothing. */
  deadLinks?: "warn" | "error" | "ignore";
  /** Links that are not checked: the starts of URLs from the site's root, patterns, or functions. */
  ignore?: Ignore | Ignore[];
  /** Give headings an `id`. A function makes it from the heading's text. */
  headingIds?: boolean | ((text: string) => string);
  /** Publish the files that relative links name. */
  publishFiles?: boolean;
}

const defaults: Required<Options> = { deadLinks: "warn", ignore: [], headingIds: true, publishFiles: true };

/** Kept on the pass itself: in a WeakMap, every page's elements would outlive it until a full collection. */
const FOUND = Symbol("found");

const AFTER = { after: ["bundle", "image"] };

/** Turns links to source files into URLs, applies the path prefix, gives headings ids, and reports dead links. */
export default function links(given: Options = {}): Plugin {
  const { deadLinks, ignore, headingIds, publishFiles } = readOptions("links", defaults, given, {
    deadLinks: [],
    ignore: ["string", "object", "function", "array"],
    headingIds: ["boolean", "function"],
  });
  if (!["warn", "error", "ignore"].includes(deadLinks)) {
    const message = `The option "deadLinks" of links must be "warn", "error" or "ignore", not ${JSON.stringify(deadLinks)}.`;
    throw new KitError("invalid-option", message);
  }
  const slug = typeof headingIds === "function" ? headingIds : headingSlug;
  const ofPage = new WeakMap<Page, Found>();
  const foundIn = (element: Element, page: Page): Found => {
    const pass: { [FOUND]?: Found } = element.pass;
    if (pass[FOUND]) return pass[FOUND];
    const found: Found = { ids: new Ids(), links: [], base: undefined };
    pass[FOUND] = found;
    // A feed runs the pass on a post's behalf, and what it finds says nothing of the post's own file.
    if (Value.current?.page === page) ofPage.set(page, found);
    return found;
  };
  return {
    name: "links",
    setup(core) {
      core.html("[id], [name]", (element, page) => foundIn(element, page).ids.keep(element), AFTER);
      if (headingIds) {
        core.html("h1, h2, h3, h4, h5, h6", (heading, page) => foundIn(heading, page).ids.give(heading, slug), AFTER);
      }
      core.html(
        URL_ELEMENTS,
        (element, page) => {
          const found = foundIn(element, page);
          mapUrls(element, (url, attribute) => resolveLink(url, attribute, element, page, found, publishFiles));
        },
        AFTER,
      );
      if (deadLinks === "ignore") return;
      core.on(
        "transform",
        (text, page) => {
          takeNotes(page, ofPage.get(page), text);
          ofPage.delete(page);
          return text;
        },
        AFTER,
      );
      core.on("finish", (build) => checkLinks(build, deadLinks, [ignore].flat()), {
        after: ["bundle", "image", "rss", "sitemap"],
      });
    },
  };
}
