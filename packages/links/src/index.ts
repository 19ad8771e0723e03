import { KitError, type Plugin, readOptions } from "@kit/core";
import { STYLE_ELEMENTS, URL_ELEMENTS } from "@kit/urls";
import { checkLinks, type Ignore } from "./check.ts";
import { Headings } from "./headings.ts";
import { headingSlug } from "./ids.ts";
import { takeNotes } from "./notes.ts";
import { Resolvers } from "./resolvers.ts";
import { isCss, prefixedStylesheet } from "./stylesheets.ts";

export type {} from "@kit/contracts";

export type { Heading } from "./outline.ts";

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

/** These make or change URLs, which are then resolved like any other. */
const AFTER = { after: ["assets", "bundle", "image"] };
/** These may emit files as they finish. */
const LAST = { after: ["assets", "bundle", "redirects", "rss", "search", "sitemap"] };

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
  const slug = headingIds === true ? headingSlug : headingIds || undefined;
  const headings = new Headings(slug);
  const isChecked = deadLinks !== "ignore";
  const resolvers = new Resolvers({ publishes: publishFiles, isChecked });
  return {
    name: "links",
    tracked: true,
    setup(core) {
      core.addFilter("headings", function (markup: unknown) {
        return headings.of(String(markup ?? ""), this.kitPage);
      });
      core.on("render", (text, page) => headings.settle(text, page), { after: ["bundle", "layouts"] });
      core.html("[id], [name]", (element, page) => resolvers.ofPass(element, page).found.ids.keep(element), AFTER);
      if (slug) {
        const select = "h1, h2, h3, h4, h5, h6";
        core.html(select, (heading, page) => resolvers.ofPass(heading, page).found.ids.give(heading, slug), AFTER);
      }
      core.html(URL_ELEMENTS, (element, page) => resolvers.ofPass(element, page).attributesOf(element), AFTER);
      core.html(STYLE_ELEMENTS, (element, page) => resolvers.ofPass(element, page).stylesOf(element), AFTER);
      core.on(
        "bundled",
        (code, { extension, folder, originOf }, page) =>
          extension === "css" ? resolvers.ofPage(page).css(code, originOf, folder) : code,
        AFTER,
      );
      core.on(
        "transform",
        (given, page) => {
          const text = isCss(page.outputPath) ? resolvers.ofPage(page).css(given, () => page) : given;
          takeNotes(page, resolvers.close(page), text, isChecked);
          return text;
        },
        AFTER,
      );
      core.on("copy", ({ path, from }, build) => (isCss(path) ? prefixedStylesheet(from, build) : undefined));
      core.on("checksLinks", () => true);
      core.on("finish", (build) => checkLinks(build, deadLinks, [ignore].flat(), publishFiles), LAST);
    },
  };
}
