import type { Build, Data, Element } from "@kit/core";
import type { Buckets } from "./blocks.ts";
import type { Bundle } from "./bundles.ts";
import { codeToCollect } from "./elements.ts";
import { hoist } from "./hoist.ts";
import { joinBlocks } from "./join.ts";
import { opaque, type Placeholders, type Request } from "./placeholder.ts";

/** The decisions in which Eleventy differs from Kit. */
export interface Rules {
  placeholders: Placeholders;
  /** The bundles that are printed after the HTML pass unless their options say otherwise. */
  delayed: string[];
  /** Whether a page that is no HTML prints the bundles in the content it shows. */
  printsInFeeds: boolean;
  /** What a JavaScript template exports under a key. `template` is what the engine made of its exports. */
  exported(key: string, exports: Data, template: Data): unknown;
  /** What an element adds to a bundle, or nothing if it stays in the page. */
  collect(element: Element): string | undefined;
  hoist(buckets: Buckets, requests: Request[]): void;
  join(blocks: string[], bundle: Bundle, build: Build): string;
  /** The code for a transform's result that is neither text nor bytes. */
  fromOtherResult(result: unknown): string;
  /** The URL that a template gets for a bundle's file. */
  fileUrl(path: string, build: Build): string;
}

/** How the plugin behaves, whichever the bundle. */
export interface Behaviour extends Rules {
  followContent: boolean;
  prune: boolean | string;
}

export const kitRules: Rules = {
  placeholders: opaque,
  // They hold nothing for the HTML pass, which is quicker without them.
  delayed: ["css", "js"],
  printsInFeeds: false,
  exported: (key, exports, template) => template[key] ?? exports[key],
  collect: codeToCollect,
  hoist,
  join: joinBlocks,
  fromOtherResult() {
    throw new Error("It returned no text.");
  },
  fileUrl: (path, build) => build.settings.pathPrefix + path.slice(1),
};
