import { posix } from "node:path";
import { type Build, KitError, type Page } from "@kit/core";
import { addressOf, siteAddress } from "./address.ts";
import { isExternal, splitUrl } from "./parts.ts";
import { withoutPrefix } from "./prefix.ts";
import { findFile, isPublic, publishFile } from "./publish.ts";

/**
 * The `absoluteUrl` filter: a URL as seen from `base`, or with none, from the page. Then a relative path that names a
 * file beside the page's source publishes that file.
 */
export function absoluteUrl(given: unknown, page: Page, base?: unknown): string {
  const { build } = page;
  const url = String(given || "");
  const from = baseAddress(base, page);
  const [path, rest] = splitUrl(url);
  const isRelative = !base && path !== "" && !path.startsWith("/") && !isExternal(path);
  const file = isRelative && findFile(build, path, posix.dirname(page.source.path));
  if (!file || build.templates.match(file) || !isPublic(file, build)) return resolveUrl(url, from, build);
  return addressOf(publishFile(build, file, page) + rest, siteAddress(build.settings, "An absolute URL"));
}

/** The base that a filter was given, checked; or with none, the page's address. */
export function baseAddress(given: unknown, page: Page): string {
  if (!given) return addressOf(page.url || "/", siteAddress(page.build.settings, "An absolute URL"));
  if (URL.canParse(String(given))) return String(given);
  throw new KitError("invalid-url", `The base of an absolute URL must be like https://example.com, not "${given}".`);
}

/** A URL as seen from `base`. If that is in the site, a URL from the site's root gets the path prefix once. */
export function resolveUrl(url: string, base: string, build: Build): string {
  if ((isExternal(url) && !url.startsWith("//")) || !URL.canParse(url, base)) return url;
  const { url: site, pathPrefix } = build.settings;
  if (!url.startsWith("/") || url.startsWith("//") || (site && new URL(site).host !== new URL(base).host)) {
    return new URL(url, base).href;
  }
  // The site's address may have a path of its own, in front of the prefix.
  const root = site ? new URL(siteAddress(build.settings, "An absolute URL")).pathname : pathPrefix;
  const isWhole = root !== pathPrefix && url.startsWith(root);
  return new URL(isWhole ? url : root + withoutPrefix(url, build).slice(1), base).href;
}
