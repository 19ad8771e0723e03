import { posix } from "node:path";
import type { Build, Diagnostic, Page } from "@kit/core";
import { decodePath, hostRedirects, isExternal, mapUrls, splitUrl } from "@kit/urls";
import { literally, markupOf, selecting } from "./markup.ts";
import { metOn, type Scope } from "./scope.ts";

/** Forms and `<meta>` are left out: they often name what only the host has. */
const linksIn = selecting("a, area, base, link, img, script, source, video, audio, track, iframe");
const anchorsIn = selecting("[id], [name]");

/** Fragments that browsers or scripts give a meaning of their own. */
const NO_ANCHOR = /^(?:top|0|[!/:].*)?$|=/i;
/** What hosts answer themselves. */
const OF_HOSTS = /^\/(?:\.netlify|_vercel|cdn-cgi)\//;

interface Link {
  /** As the first page has it. */
  written: string;
  pages: Set<Page>;
}

/** Each target that is no file or no id, once. A site with @kit/links gets these from that. */
export async function deadLinks({ build, pages, sources }: Scope): Promise<Diagnostic[]> {
  // What is missing may be a page that failed.
  if (build.errors.length > 0 || pages.some(({ notes }) => notes.links !== undefined)) return [];
  const site = new Targets(build);
  const dead = new Map<string, Link & { code: string; cause: string }>();
  for (const [url, link] of await linksOf(pages, build)) {
    const [code, cause] = (await site.faultOf(url)) ?? [];
    if (!code || !cause) continue;
    const target = code === "dead-link" ? splitUrl(url)[0].replace(/\/$/, "") : url;
    const known = dead.get(target) ?? { ...link, code, cause };
    for (const page of link.pages) known.pages.add(page);
    dead.set(target, known);
  }
  return Array.from(dead.values(), ({ written, code, cause, pages: on }) => {
    const text = `(?:${literally(written)}|${literally(decodePath(written))})(?![\\w/-])`;
    const patterns = [String.raw`(?<=\w=["']?|\]\()`, String.raw`(?<![\w/.-])`].map((lead) => new RegExp(lead + text));
    const isSource = /\.(?:md|markdown)$/.test(splitUrl(written)[0]);
    const hint = isSource ? "@kit/links turns links to source files into URLs." : undefined;
    const message = `The link to ${decodePath(written)} ${cause}.`;
    return { code, message, hint, ...sources.find(patterns, [...on][0] as Page), ...metOn(on) };
  });
}

/** The links of some pages into the site, by their path and fragment from the host's root. */
async function linksOf(pages: Page[], build: Build): Promise<Map<string, Link>> {
  const links = new Map<string, Link>();
  for (const page of pages) {
    const elements = linksIn(await markupOf(page, build), page);
    // It changes what the links mean.
    if (elements.some((element) => element.tag === "base" && element.get("href"))) continue;
    for (const element of elements) {
      mapUrls(element, (written) => {
        const url = targetOf(written, page, build);
        if (url) links.get(url)?.pages.add(page) ?? links.set(url, { written, pages: new Set([page]) });
        return written;
      });
    }
  }
  return links;
}

function targetOf(written: string, page: Page, { settings }: Build): string | undefined {
  if (/^\/[\w-][\w/-]*$/.test(written)) return written;
  const base = `https://site${settings.pathPrefix}${String(page.url).slice(1)}`;
  if (isExternal(written) || !URL.canParse(written, base)) return undefined;
  const { pathname, hash } = new URL(written, base);
  return pathname + hash;
}

/** What links can lead to. */
class Targets {
  readonly #build: Build;
  readonly #ids = new Map<Page, Set<string | undefined>>();
  #redirects: ((url: string) => boolean) | undefined;

  constructor(build: Build) {
    this.#build = build;
  }

  async faultOf(url: string): Promise<[code: string, cause: string] | undefined> {
    const build = this.#build;
    const { pathPrefix } = build.settings;
    const [pathname, hash] = splitUrl(url);
    const whole = decodePath(pathname).normalize("NFC");
    if (OF_HOSTS.test(whole)) return undefined;
    if (!`${whole}/`.startsWith(pathPrefix)) return ["dead-link", `lacks the path prefix ${pathPrefix}`];
    const path = whole.slice(pathPrefix.length);
    const paths = [posix.join(".", path, "index.html"), path, `${path}.html`];
    const found = paths.map((each) => build.outputAt(each)).find(Boolean);
    if (!found) return (await this.#isElsewhere(path, paths)) ? undefined : ["dead-link", "leads to no page or file"];
    if (!found.page || NO_ANCHOR.test(hash.slice(1))) return undefined;
    return (await this.#hasAnchor(found.page, hash.slice(1))) ? undefined : ["dead-anchor", "names no id in its page"];
  }

  /** The host may redirect it, a plugin may make it on request, or another tool, such as Tailwind, may have written it. */
  async #isElsewhere(path: string, paths: string[]): Promise<boolean> {
    const build = this.#build;
    const { output } = build.settings;
    const isForeign = (each: string): boolean =>
      build.files.kind(posix.join(output, each)) === "file" && !build.wrote(output, each);
    this.#redirects ??= hostRedirects(build);
    if (this.#redirects(`/${path}`) || paths.some(isForeign)) return true;
    return (await build.hooks.first("fileOnRequest", path, build)) !== undefined;
  }

  async #hasAnchor(page: Page, id: string): Promise<boolean> {
    let ids = this.#ids.get(page);
    if (!ids) {
      const markup = await markupOf(page, this.#build);
      if (!markup || markup.includes(` id="${id}"`)) return true;
      ids = new Set(
        anchorsIn(markup, page).flatMap((each) => [each.get("id"), each.tag === "a" ? each.get("name") : ""]),
      );
      this.#ids.set(page, ids);
    }
    return ids.has(id) || ids.has(decodePath(id));
  }
}
