import { posix } from "node:path";
import type { Build, Page } from "@kit/core";
import { decodePath, hostRedirects, splitUrl } from "@kit/urls";
import { markupOf, selecting } from "./markup.ts";

const anchorsIn = selecting("[id], [name]");

/** Fragments that browsers or scripts give a meaning of their own. */
const NO_ANCHOR = /^(?:top|0|[!/:].*)?$|=/i;
/** What hosts answer themselves. */
const OF_HOSTS = /^\/(?:\.netlify|_vercel|cdn-cgi)\//;

/** What links can lead to. */
export class Targets {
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
