import { posix } from "node:path";
import type { Build, Element, Page } from "@kit/core";
import {
  addressOf,
  decodePath,
  filesAt,
  findFile,
  isExternal,
  isOfHost,
  isPublic,
  mapCssUrls,
  mapStyleUrls,
  mapUrls,
  publishFile,
  resolveFrom,
  siteAddress,
  splitUrl,
  withoutPrefix,
} from "@kit/urls";
import { warnIfUncompiled } from "./compiled.ts";
import { entry, type Found } from "./notes.ts";
import { sourceNamed, standInFor, urlOfSource } from "./sources.ts";

/** What holds a URL: an element, or with the tag `css`, a style. */
type Holder = Pick<Element, "tag" | "origin"> & Partial<Pick<Element, "get">>;

export interface Duties {
  /** Publish the files that relative links name. */
  publishes: boolean;
  /** Without the check, only the links to stylesheets are noted, whose own URLs may name files to publish. */
  isChecked: boolean;
}

/** Works out what the URLs of one page become, and notes them in `found` to be checked once all pages are known. */
export class Resolver {
  constructor(
    readonly page: Page,
    readonly found: Found,
    readonly duties: Duties,
  ) {}

  attributesOf(element: Element): void {
    mapUrls(element, (url, attribute) => {
      if (element.tag === "script" || element.tag === "link") warnIfUncompiled(url, element, this.page);
      return this.#resolve(url, element, attribute);
    });
  }

  stylesOf(element: Element): void {
    mapStyleUrls(element, (url) => this.#resolve(url, new InCss(() => element.origin)));
  }

  /** `folder` is where a browser reads a relative URL from, if that is not the page: the folder of a bundle's file. */
  css(code: string, originOf: (url: string) => Page, folder?: string): string {
    return mapCssUrls(code, (url) => this.#resolve(url, new InCss(() => originOf(url)), undefined, folder));
  }

  #resolve(written: string, holder: Holder, attribute?: string, folder?: string): string {
    const { page, found } = this;
    const { build } = page;
    const { tag } = holder;
    if (tag === "base") found.base ??= written;
    const url = /[\t\n\r\\]/.test(written) ? asBrowsersRead(written) : written;
    if (isExternal(url)) return tag === "meta" && this.duties.publishes ? socialFile(written, page) : written;
    if (isOfHost(url) && !isInSite(url, build)) return written;
    const fromRoot = url.startsWith("/");
    let target: string | undefined;
    if (fromRoot) target = this.#fromRoot(url, holder);
    else if (folder) target = this.#fromBundle(url, holder, folder);
    else if (found.base === undefined) target = this.#fromSource(url, holder);
    else return written;
    // Forms are answered by servers, not by files.
    const isNoted = this.duties.isChecked || /\.css(?:[?#]|$)/i.test(target ?? url);
    if (isNoted && tag !== "base" && attribute !== "action" && attribute !== "formaction") {
      const noted = isAnchor(tag) ? (target ?? url) : splitUrl(target ?? url)[0];
      if (noted) found.links.push(entry(noted, url, tag));
    }
    const { pathPrefix } = build.settings;
    if (target === undefined || (target === url && pathPrefix === "/")) return written;
    if (fromRoot) return build.prefixed(target, true);
    const isThere = decodePath(followFrom(url, folder ?? page.url, build)) === decodePath(pathPrefix + target.slice(1));
    return isThere ? written : build.prefixed(target, true);
  }

  /** Where a URL that starts with a slash leads, without the path prefix. */
  #fromRoot(written: string, holder: Holder): string {
    const { build } = this.page;
    const url = withoutPrefix(written, build);
    if (!url.includes(".")) return url;
    const [path, rest] = splitUrl(url);
    if (!build.templates.match(path)) return url;
    const file = findFile(build, path, ".");
    return (file && this.#toPage(file, rest, holder)) || url;
  }

  /** Where a relative URL leads from the source that it was written in, unless that is where a browser would take it. */
  #fromSource(url: string, holder: Holder): string | undefined {
    const { page } = this;
    const { build } = page;
    const [path, rest] = splitUrl(url);
    const { tag } = holder;
    if (!path && !isAnchor(tag)) return undefined;
    const { origin } = holder;
    const seen = (): string | undefined => (origin.url ? resolveFrom(url, origin.url) : undefined);
    if (path && !(tag === "css" && isInSite(seen(), build))) {
      const folder = posix.dirname(origin.source.path);
      const file = path.endsWith("/") ? undefined : findFile(build, path, folder);
      const source = !file && isAnchor(tag) && !isInSite(seen(), build) ? sourceNamed(path, folder, build) : undefined;
      const found = file ? this.#toFile(file, rest, holder) : source && this.#toPage(source, rest, holder);
      if (found) return found;
      const standIn = file || source || isInSite(seen(), build) ? undefined : standInFor(path, origin, isAnchor(tag));
      const instead = standIn && this.#toFile(standIn, rest, holder);
      if (instead) return instead;
    }
    return origin === page ? undefined : seen();
  }

  /** A bundle's file has no source: a URL in it is read from its folder, or from the page that added the code. */
  #fromBundle(url: string, holder: Holder, folder: string): string {
    const { build } = this.page;
    const seen = resolveFrom(url, folder);
    if (isInSite(seen, build)) return seen;
    const [path, rest] = splitUrl(url);
    const file =
      findFile(build, path, posix.dirname(holder.origin.source.path)) ?? findFile(build, splitUrl(seen)[0], ".");
    return (file && this.#toFile(file, rest, holder, false)) || seen;
  }

  #toFile(file: string, rest: string, holder: Holder, mayMove = true): string | undefined {
    const { build } = this.page;
    if (build.templates.match(file)) return this.#toPage(file, rest, holder);
    if (!this.duties.publishes || !isPublic(file, build)) return undefined;
    // Styles and scripts name other files by their own path, so they keep it.
    const stays = holder.tag === "link" || holder.tag === "script" || (holder.tag === "css" && /\.css$/i.test(file));
    return publishFile(build, file, stays || !mayMove ? undefined : holder.origin) + rest;
  }

  #toPage(file: string, rest: string, holder: Holder): string | undefined {
    const url = urlOfSource(file, this.page, holder.get?.("hreflang"), rest.includes("#"));
    return url && url + rest;
  }
}

/**
 * The origin is found only if it is needed, since that means searching the contents that the page shows. This is a
 * class because V8 keeps the getter of an object literal, and so here the whole page, until a full collection.
 */
class InCss implements Holder {
  readonly tag = "css";

  constructor(readonly findOrigin: () => Page) {}

  get origin(): Page {
    return this.findOrigin();
  }
}

const isAnchor = (tag: string): boolean => tag === "a" || tag === "area";

/** Browsers skip tabs and line ends, at which notes are split too, and take a backslash in a path for a slash. */
function asBrowsersRead(url: string): string {
  const [path, rest] = splitUrl(url.replace(/[\t\n\r]/g, ""));
  return path.replaceAll("\\", "/") + rest;
}

/** Social tags need whole addresses. One that leads into the page's folder may name a file beside its source. */
function socialFile(address: string, page: Page): string {
  const { build, url } = page;
  if (!url || !build.settings.url || !URL.canParse(address)) return address;
  const site = siteAddress(build.settings, "A social tag");
  const folder = addressOf(url.replace(/[^/]*$/, ""), site);
  const { href } = new URL(address);
  const [path, rest] = splitUrl(href.startsWith(folder) ? href.slice(folder.length) : "");
  if (!path || isInSite(href.slice(site.length - 1), build)) return address;
  const file = findFile(build, path, posix.dirname(page.source.path));
  if (!file || build.templates.match(file) || !isPublic(file, build)) return address;
  const published = addressOf(publishFile(build, file, page) + rest, site);
  return published === href ? address : published;
}

/** Whether a URL leads to a page or a copy. What other pages publish does not count, since that hangs on their order. */
function isInSite(url: string | undefined, build: Build): boolean {
  if (url === undefined) return false;
  return filesAt(url).some((path) => {
    const file = build.outputAt(path);
    return file !== undefined && !file.yields;
  });
}

/** Where a browser takes a relative URL from a URL of the site, from the root of the host. */
function followFrom(url: string, base: string | false, { settings }: Build): string {
  return base ? resolveFrom(url, settings.pathPrefix + base.slice(1)) : url;
}
