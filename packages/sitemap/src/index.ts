import { type Data, KitError, type Plugin, readOptions } from "@kit/core";
import { siteAddress } from "@kit/urls";
import { entriesOf } from "./entries.ts";
import { readMarkup } from "./indexing.ts";
import { MOST_URLS, sitemapFiles } from "./xml.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** Where the sitemap goes, or its index once it is split. */
  path?: string;
  /** Says from a page's data whether to list it. */
  filter?: (data: Data) => boolean;
  /** The most URLs in one file. */
  limit?: number;
  /** With `false`, a site with no `url` gets no sitemap, and no error. */
  requireUrl?: boolean;
}

const defaults = { path: "/sitemap.xml", filter: undefined as Options["filter"], limit: MOST_URLS, requireUrl: true };

/** Lists every HTML page for search engines, with its translations. */
export default function sitemap(given: Options = {}): Plugin {
  const { path, filter, limit, requireUrl } = readOptions("sitemap", defaults, given, { filter: ["function"] });
  if (!Number.isInteger(limit) || limit < 1 || limit > MOST_URLS) {
    throw new KitError("invalid-option", `The option "limit" of sitemap must be from 1 to ${MOST_URLS}, not ${limit}.`);
  }
  return {
    name: "sitemap",
    tracked: true,
    setup(core) {
      core.on("transform", readMarkup, { after: "meta" });
      core.on("finish", (build) => {
        if (!requireUrl && !build.settings.url) return;
        const site = siteAddress(build.settings, "A sitemap");
        for (const file of sitemapFiles(entriesOf(build, site, filter), path, site, limit)) build.emit(file);
      });
    },
  };
}
