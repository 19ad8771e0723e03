import { after, type First, type Maybe, type Page, type Plugin, readOptions } from "@kit/core";
import { absoluteUrl } from "@kit/urls";
import { checkExtension, checkPlaceholders, routeOf } from "./route.ts";
import { checkSlugs, slugifier } from "./slugify.ts";
import { prefixUrl } from "./url.ts";

/** Gives a page another URL, or nothing to leave it. `urlStem` is the URL without `.html`. */
export type UrlTransform = (page: { url: string; urlStem: string }) => Maybe<string | undefined>;

declare module "@kit/core" {
  interface Hooks {
    /** What a page's `permalink` comes to, in place of the plugin's own answer: a path, `false`, or `null` for none. */
    permalink: First<unknown, [permalink: unknown, page: Page]>;
  }

  interface Core {
    /** Changes pages' URLs without moving their files. */
    addUrlTransform(transform: UrlTransform): void;
  }
}

export interface Options {
  /** Render template syntax in permalinks. A page's `dynamicPermalink` wins over this. */
  dynamic?: boolean;
  /** Read `%20` and the like in a permalink as the characters that they stand for. */
  decode?: boolean;
}

const defaults = { dynamic: true, decode: true };

/** Gives each page a folder of its own, or the path in its `permalink`. Adds `url`, `absoluteUrl` and `slugify`. */
export default function permalinks(given: Options = {}): Plugin {
  const options = readOptions("permalinks", defaults, given);
  return {
    name: "permalinks",
    tracked: true,
    setup(core) {
      core.on("route", (standing, page) => standing && routeOf(page, standing, options));
      core.on("url", (_, page) => void checkSlugs(page));
      core.on("check", checkExtension);
      core.on("check", checkPlaceholders);
      core.addFilter("slugify", slugifier());
      core.addFilter("url", function (url: unknown, prefix?: unknown) {
        if (typeof prefix === "string") return prefixUrl(url, prefix);
        const build = this?.kitPage?.build;
        return prefixUrl(url, (build ?? core).settings.pathPrefix, build);
      });
      core.addFilter("absoluteUrl", function (url: unknown, base?: unknown) {
        return absoluteUrl(url, this.kitPage, base);
      });
      core.extend({
        addUrlTransform(transform) {
          const change = (url: string, page: Page): Maybe<string | undefined> => {
            page.build.recheck();
            return after(transform({ url, urlStem: url.replace(/\.html$/, "") }), (changed) =>
              changed?.replace(/\/index(?:\.html|\/)?$/, "/"),
            );
          };
          this.on("url", change, { tracked: true });
        },
      });
    },
  };
}
