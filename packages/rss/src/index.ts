import { type Plugin, readOptions } from "@kit/core";
import { feedLinks } from "./discovery.ts";
import { addFilters } from "./filters.ts";
import { type FeedOptions, feedDefaults, feedTypes, resolveFeeds } from "./options.ts";
import { writeFeeds } from "./write.ts";
import { legalXml } from "./xml.ts";

export type {} from "@kit/contracts";

export type { Author, FeedOptions, Variant } from "./options.ts";
export type { PodcastOptions } from "./podcast-options.ts";

export interface Options extends FeedOptions {
  /** Several feeds. The other options are the defaults of each. */
  feeds?: FeedOptions[];
}

const defaults: Options = { ...feedDefaults, feeds: undefined };

/** Writes Atom, RSS, JSON and podcast feeds, and adds the filters for feeds that are written by hand. */
export default function rss(given: Options = {}): Plugin {
  const { feeds: listed, ...shared } = readOptions("rss", defaults, given, { ...feedTypes, feeds: ["array"] });
  const feeds = resolveFeeds(listed ?? (Object.keys(given).length > 0 ? [{}] : []), shared);
  return {
    name: "rss",
    tracked: true,
    needs: feeds.length > 0 ? ["@kit/collections"] : [],
    setup(core) {
      addFilters(core);
      core.addShortcode("feedLinks", function (tag?: unknown) {
        return feedLinks(feeds, this.kitPage, tag);
      });
      core.on(
        "transform",
        (text, page) => (/\.(?:xml|rss|atom)$/i.test(page.outputPath || "") ? legalXml(text) : text),
        {
          after: "bundle",
        },
      );
      if (feeds.length > 0) core.on("finish", (build) => writeFeeds(feeds, build));
    },
  };
}
