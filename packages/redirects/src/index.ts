import { type Build, type First, type Plugin, readOptions } from "@kit/core";
import { hostFile, joinHostFile } from "./host-file.ts";
import { redirectPage } from "./page.ts";
import { type Rule, readRules } from "./rules.ts";
import { Redirects } from "./table.ts";

declare module "@kit/core" {
  interface Hooks {
    /** Where an old URL leads in the end. Both are from the site's root, without the path prefix. Synchronous. */
    redirectTarget: First<string, [url: string, build: Build]>;
  }
}

export type { Rule };

export interface Options {
  /** Where each old URL leads. Both are written without the path prefix. */
  rules?: Record<string, string | Rule>;
  /** The file that lists the redirects for hosts such as Netlify and Cloudflare Pages, or `false` for none. */
  file?: string | false;
}

const defaults = { rules: {} as NonNullable<Options["rules"]>, file: "_redirects" as string | false };

/** Keeps old URLs working: those in pages' `aliases`, and those of `rules`. */
export default function redirects(given: Options = {}): Plugin {
  const options = readOptions("redirects", defaults, given, { file: ["string", "boolean"] });
  const rules = readRules(options.rules);
  const file = options.file && (typeof options.file === "string" ? options.file : "_redirects").replace(/^\/+/, "");
  const redirectsOf = (build: Build): Redirects =>
    build.value("the redirects", () => new Redirects(build, rules)).get();
  return {
    name: "redirects",
    setup(core) {
      const emit = (build: Build): void => {
        const table = redirectsOf(build);
        const { list, faults } = table;
        for (const fault of faults) build.fail(fault);
        // They are files and not pages, which keeps them out of collections, feeds, the sitemap and the search index.
        for (const each of list) if (each.path) build.emit({ path: each.path, content: redirectPage(each, build) });
        if (file && list.length > 0 && !build.outputAt(file))
          build.emit({ path: file, content: hostFile(list, build) });
        table.checkTargets();
      };
      // Only at the end are all the files known that an old URL may clash with or lead to.
      core.on("finish", emit, { after: ["rss", "sitemap", "search"] });
      if (file) joinHostFile(core, file, (build) => hostFile(redirectsOf(build).list, build));
      core.on("redirectTarget", (url, build) => redirectsOf(build).targetOf(url));
    },
  };
}
