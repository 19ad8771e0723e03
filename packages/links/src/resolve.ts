import { posix } from "node:path";
import type { Build, Element, Page } from "@kit/core";
import { decodePath, findFile, isExternal, publishFile, splitUrl } from "@kit/urls";
import { entry, type Found } from "./notes.ts";

/** Stands in for the site's host while URLs are resolved. */
const HOST = "https://site.invalid";

/** What a URL in an element becomes. It is noted in `found`, to be checked once all pages are known. */
export function resolveLink(
  written: string,
  attribute: string,
  element: Element,
  page: Page,
  found: Found,
  publish: boolean,
): string {
  const { build } = page;
  const { tag } = element;
  if (tag === "base") found.base ??= written;
  if (isExternal(written)) return written;
  // Browsers skip these, and notes are split at them.
  const url = /[\t\n\r]/.test(written) ? written.replace(/[\t\n\r]/g, "") : written;
  const isAnchor = tag === "a" || tag === "area";
  const fromRoot = url.startsWith("/");
  let target: string | undefined;
  if (fromRoot) target = fromSiteRoot(url, page);
  else if (found.base === undefined) target = fromSource(url, element, page, publish, isAnchor);
  else return written;
  // Forms are answered by servers, not by files.
  if (tag !== "base" && attribute !== "action" && attribute !== "formaction") {
    const noted = isAnchor ? (target ?? url) : splitUrl(target ?? url)[0];
    if (noted) found.links.push(entry(noted, url));
  }
  const { pathPrefix } = build.settings;
  if (target === undefined || (target === url && pathPrefix === "/")) return written;
  const whole = pathPrefix + target.slice(1);
  return !fromRoot && decodePath(followFrom(url, page)) === decodePath(whole) ? written : whole;
}

/** Where a URL that starts with a slash leads, without the path prefix. */
function fromSiteRoot(written: string, page: Page): string {
  const { build } = page;
  const url = build.settings.pathPrefix === "/" ? written : withoutPrefix(written, build);
  if (!url.includes(".")) return url;
  const [path, rest] = splitUrl(url);
  if (!build.templates.match(path)) return url;
  const file = findFile(build, path, ".");
  const found = file && urlOfSource(file, page);
  return found ? found + rest : url;
}

function withoutPrefix(url: string, build: Build): string {
  const { pathPrefix } = build.settings;
  const [path, rest] = splitUrl(url);
  if (!`${path}/`.startsWith(pathPrefix)) return url;
  const bare = `/${path.slice(pathPrefix.length)}`;
  // A site served under /blog/ may have a folder called blog too, whose pages only seem to have the prefix.
  const isPage = (each: string): boolean =>
    build.outputAt(decodePath(each).replace(/\/$/, "/index.html").slice(1))?.page !== undefined;
  return isPage(path) && !isPage(bare) ? url : bare + rest;
}

/** Where a relative URL leads from the source that it was written in, unless that is where a browser would take it. */
function fromSource(
  url: string,
  element: Element,
  page: Page,
  publish: boolean,
  isAnchor: boolean,
): string | undefined {
  const [path, rest] = splitUrl(url);
  if (!path && !isAnchor) return undefined;
  const { build } = page;
  const { origin } = element;
  const file = path && !path.endsWith("/") && findFile(build, path, posix.dirname(origin.source.path));
  if (file && build.templates.match(file)) {
    const found = urlOfSource(file, page);
    if (found) return found + rest;
  } else if (file && publish && isPublic(file, build)) {
    // Styles and scripts name other files by their own path, so they keep it.
    return publishFile(build, file, element.tag === "link" || element.tag === "script" ? undefined : origin) + rest;
  }
  return origin === page || !origin.url ? undefined : resolveFrom(url, origin.url);
}

/** The URL of a source's page: of several, the first one in the reader's locale. */
function urlOfSource(file: string, reader: Page): string | false | undefined {
  const pages = reader.build.pagesOf(file);
  return ((pages.length > 1 && pages.find(({ data }) => data.locale === reader.data.locale)) || pages[0])?.url;
}

/** Ignored and hidden files stay private, whatever links to them. */
function isPublic(file: string, build: Build): boolean {
  if (/(?:^|\/)\./.test(build.files.inside(build.settings.input, file) as string)) return false;
  return build.isInput(file);
}

function resolveFrom(url: string, base: string): string {
  return URL.canParse(url, HOST) ? new URL(url, HOST + base).href.slice(HOST.length) : url;
}

/** Where a browser takes a relative URL in a page, from the root of the host. */
export function followFrom(url: string, page: Page): string {
  return page.url ? resolveFrom(url, page.build.settings.pathPrefix + page.url.slice(1)) : url;
}
