import { KitError, type Plugin, readOptions } from "@kit/core";
import { HOSTS, type Host } from "./hosts.ts";
import { Publisher } from "./publish.ts";
import { type Rule, readRules } from "./rules.ts";

export type {} from "@kit/contracts";

export type { Rule };

export interface Options {
  /** Where each old URL leads. Both are written without the path prefix. */
  rules?: Record<string, string | Rule>;
  /** The file that lists the redirects for hosts such as Netlify and Cloudflare Pages, or `false` for none. */
  file?: string | false;
  /** The site's host, if it is one of these. By default the output is right on both, and on hosts with no rules. */
  host?: "cloudflare" | "netlify";
}

const defaults = {
  rules: {} as NonNullable<Options["rules"]>,
  file: "_redirects" as string | false,
  host: undefined as Host | undefined,
};

/** Keeps old URLs working: those in pages' `aliases`, and those of `rules`. */
export default function redirects(given: Options = {}): Plugin {
  const options = readOptions("redirects", defaults, given, { file: ["string", "boolean"], host: ["string"] });
  const { host } = options;
  if (host !== undefined && !HOSTS.includes(host)) {
    const message = `The option "host" of redirects must be "cloudflare" or "netlify", not "${host}".`;
    throw new KitError("invalid-option", message, { hint: "For any other host, leave it out." });
  }
  const file = options.file && (typeof options.file === "string" ? options.file : "_redirects").replace(/^\/+/, "");
  const publisher = new Publisher(readRules(options.rules), file, host);
  return {
    name: "redirects",
    tracked: true,
    setup(core) {
      if (file)
        core.on("transform", (text, page) =>
          page.outputPath === file ? publisher.joined(text, page.build).text : text,
        );
      core.on("copy", ({ path, from }, build) =>
        path === file ? publisher.joined(build.files.text(from), build).text : undefined,
      );
      // Only at the end are all the files known that an old URL may clash with or lead to.
      core.on("finish", (build) => publisher.finish(build), {
        after: ["assets", "locale-yaml", "rss", "sitemap", "search"],
      });
      core.on("redirectTarget", (url, build) => publisher.table(build).targetOf(url));
    },
  };
}
