import { posix } from "node:path";
import { type Build, KitError, type Page, suggest } from "@kit/core";
import { decodePath, findFile, splitUrl } from "@kit/urls";
import { Locator } from "./locate.ts";
import type { Notes } from "./notes.ts";
import { followFrom } from "./resolve.ts";

export type Ignore = string | RegExp | ((url: string) => boolean);

interface Fault {
  code: "dead-link" | "dead-anchor";
  /** What is wrong, as the end of a sentence about the link. */
  cause: string;
  hint?: string;
}

const OUTSIDE: Fault = { code: "dead-link", cause: "climbs out of the path prefix" };

/** Fragments that need no id: the top of a page, quoted text, and the routes of scripts. */
const NO_ID = /^(?:$|top$|:~:|[/!])/i;

/** Finding a near URL looks at every page, so only the first few dead links get one. */
const MOST_SUGGESTIONS = 20;

/** Reports the links in the pages' notes that lead to no file or to no id. */
export function checkLinks(build: Build, level: "warn" | "error", ignore: Ignore[]): void {
  const site = new Site(build);
  const locator = new Locator(build);
  // What is missing may be a page that failed, or a feed that waits on one.
  const isWhole = build.errors.length === 0;
  const root = encodeURI(decodePath(build.settings.pathPrefix));
  for (const page of site.pages.values()) {
    const [links = "", , shown = ""] = (page.notes.links ?? []) as Partial<Notes>;
    for (const link of links.split("\n")) {
      if (link === "" || site.pages.has(link)) continue;
      const [target = "", written = target] = link.split("\t");
      const followed = target.startsWith("/") ? undefined : followFrom(target, page);
      const inSite = followed?.startsWith(root) ?? true;
      const url = followed?.slice(inSite ? root.length - 1 : 0) ?? target;
      const fault = inSite ? site.faultOf(url) : OUTSIDE;
      if (!fault || (fault.code === "dead-link" && !isWhole) || ignore.some((rule) => matches(rule, url))) continue;
      const message = `The link to ${decodePath(written)} ${target.startsWith("#") ? "names no id in its page" : fault.cause}.`;
      const hint = explain(build, page, written) ?? fault.hint;
      for (const place of locator.find(written, page, shown.split("\n").filter(Boolean))) {
        const details = { ...place, hint, plugin: "links", page: page.source.path };
        if (level === "error") build.fail(new KitError(fault.code, message, details), page);
        else build.warn({ code: fault.code, message, ...details });
      }
    }
  }
}

function matches(rule: Ignore, url: string): boolean {
  if (typeof rule === "function") return rule(url);
  return typeof rule === "string" ? decodePath(url).startsWith(decodePath(rule)) : url.search(rule) >= 0;
}

/** Why a file that a link names is not in the site, if it is in the input. */
function explain(build: Build, page: Page, written: string): string | undefined {
  const [path] = splitUrl(written);
  const file = findFile(build, path, posix.dirname(page.source.path));
  if (!file || build.pages.some((each) => each.source.path === file && each.url)) return undefined;
  if (build.templates.match(file)) return `${file} makes no page: it may be a draft, or have no permalink.`;
  return `${file} is not published. Copy it with core.addPassthroughCopy().`;
}

/** What a visitor can reach. */
class Site {
  readonly pages = new Map<string, Page>();
  readonly #build: Build;
  readonly #faults = new Map<string, Fault | undefined>();
  #byPath: Map<string | false, Page> | undefined;
  #suggestions = 0;

  constructor(build: Build) {
    this.#build = build;
    for (const page of build.pages) {
      const url = urlOf(page);
      if (url) this.pages.set(url, page);
    }
  }

  faultOf(url: string): Fault | undefined {
    if (!this.#faults.has(url)) this.#faults.set(url, this.#follow(url));
    return this.#faults.get(url);
  }

  #follow(url: string): Fault | undefined {
    const [written, rest] = splitUrl(url);
    const path = written.includes("/.") ? posix.normalize(written) : written;
    const target = this.pages.get(path) ?? this.#fileAt(decodePath(path).slice(1));
    if (!target) return { code: "dead-link", cause: "leads to no page or file", hint: this.#nearUrl(path) };
    const fragment = rest.includes("#") ? rest.slice(rest.indexOf("#") + 1) : "";
    if (target === true || NO_ID.test(fragment)) return undefined;
    // A page that failed, or that is no HTML, has no notes.
    const ids = (target.notes.links as Notes | undefined)?.[1];
    const id = decodePath(fragment);
    if (ids === undefined || ids.includes(`\n${id}\n`) || ids.includes(`\n${fragment}\n`)) return undefined;
    const hint = suggest(
      `#${id}`,
      Array.from(ids.match(/.+/g) ?? [], (each) => `#${each}`),
    );
    return { code: "dead-anchor", cause: `names no id in ${target.source.path}`, hint };
  }

  /** The page that a static host would serve for a path, or `true` for another file. */
  #fileAt(path: string): Page | true | undefined {
    const tries =
      path === "" || path.endsWith("/") ? [`${path}index.html`] : [path, `${path}/index.html`, `${path}.html`];
    const found = tries.flatMap((each) => [each, each.normalize("NFC")]).find((each) => this.#build.outputAt(each));
    if (!found) return undefined;
    this.#byPath ??= new Map(Array.from(this.pages.values(), (page) => [page.outputPath, page]));
    return this.#byPath.get(found) ?? true;
  }

  #nearUrl(path: string): string | undefined {
    if (this.#suggestions++ >= MOST_SUGGESTIONS) return undefined;
    const half = path.length >> 1;
    const isNear = (url: string): boolean =>
      Math.abs(url.length - path.length) <= 2 &&
      (url.startsWith(path.slice(0, half)) || url.endsWith(path.slice(half)));
    return suggest(path, [...this.pages.keys()].filter(isNear));
  }
}

/** A page whose route failed has been reported already. */
function urlOf(page: Page): string | false {
  try {
    return page.url;
  } catch {
    return false;
  }
}
