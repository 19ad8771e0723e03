import { posix } from "node:path";
import { KitError, Value } from "@kit/core";
import { prefixUrl } from "../config/built-in.ts";
import type { UserConfig } from "../config/user-config.ts";
import { isFullUrl } from "../paths.ts";
import { changeUrls } from "./html-transformer.ts";
import { unique } from "./identity.ts";

interface Options {
  /** A path or a full URL. Default: the path prefix. */
  baseHref?: string;
  /** The extensions of the files to change, between commas. */
  extensions?: string;
}

function withPrefix(url: URL, pathPrefix: string | undefined): string {
  if (pathPrefix) url.pathname = posix.join(pathPrefix, url.pathname);
  return url.href;
}

function applyBaseToUrl(url: string, base: string, from: { pathPrefix?: string; pageUrl?: string } = {}): string {
  if ((url as unknown) === false) {
    const hint = "Does it link to a page with permalink: false?";
    throw new KitError("invalid-url", "The base plugin was given false in place of a URL.", { hint });
  }
  if (isFullUrl(url)) return url;
  if (!isFullUrl(base)) return prefixUrl(url, base);
  const inPage = from.pageUrl && !url.startsWith("/") && new URL(url, `http://site.invalid${from.pageUrl}`);
  return withPrefix(new URL(inPage ? inPage.pathname + inPage.hash : url, base), from.pathPrefix);
}

function htmlBase(config: UserConfig, options: Options = {}): void {
  const { pathPrefix } = config;
  const { baseHref = pathPrefix ?? "/", extensions = "html" } = options;
  const folder = posix.join("/", pathPrefix ?? "/", "/");

  config.addFilter("addPathPrefixToFullUrl", (url) => withPrefix(new URL(url), pathPrefix));
  config.addFilter("htmlBaseUrl", function (url, given, pageUrl) {
    const base = given || baseHref;
    return base === "/" ? url : applyBaseToUrl(url, base, { pathPrefix, pageUrl: pageUrl || this?.page?.url });
  });
  config.addAsyncFilter("transformWithHtmlBase", function (markup, given, pageUrl) {
    const base = given || baseHref;
    const from = { pathPrefix, pageUrl: pageUrl || this?.page?.url };
    return base === "/" ? markup : changeUrls(markup, (url) => applyBaseToUrl(url.trim(), base, from));
  });
  config.htmlTransformer.addUrlTransform(
    extensions,
    function (url: string) {
      const changed = applyBaseToUrl(url.trim(), this.baseHref || baseHref, { pathPrefix, pageUrl: this.url });
      if (folder !== "/" && changed.startsWith(folder + folder.slice(1))) warnOfDouble(folder);
      return changed;
    },
    // Last, so that other transforms see URLs as they were written.
    { priority: -2, enabled: (context) => Boolean(context.baseHref) || baseHref !== "/" },
  );
}

function warnOfDouble(prefix: string): void {
  const message = `As in Eleventy, a link here gets the path prefix twice: ${prefix}${prefix.slice(1)}`;
  const hint = "The base plugin adds it to every link, so drop the url filter.";
  Value.current?.page?.build.warn({ code: "prefix-twice", message, hint });
}

/** Puts the path prefix, or a whole base URL, in front of the URLs in pages. */
export const HtmlBasePlugin = unique(
  "html-base-plugin",
  Object.assign(htmlBase, { default: htmlBase, applyBaseToUrl }),
);
