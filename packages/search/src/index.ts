import { type Build, type Data, KitError, type Plugin, readOptions, Value } from "@kit/core";
import { searchBox } from "./box.ts";
import { FOLDER, indexFiles } from "./indexing.ts";
import { checkLabels, type Labels } from "./labels.ts";

export type {} from "@kit/contracts";

export type { Labels };

export interface Options {
  /** Says from a page's data whether to index it. */
  filter?: (data: Data) => boolean;
  /** CSS selectors of the parts of pages to leave out. */
  exclude?: string[];
  /** The words of the search box, by language tag, over Kit's own. */
  labels?: Record<string, Partial<Labels>>;
  /** Have a result lead to the last element with an `id` before the match, such as a tab, and not only to a heading. */
  anchors?: boolean;
}

const defaults = {
  filter: undefined as Options["filter"],
  exclude: [] as string[],
  labels: {} as NonNullable<Options["labels"]>,
  anchors: false,
};

/** Indexes the site with Pagefind, and adds the shortcode `search`, which prints a search box. */
export default function search(given: Options = {}): Plugin {
  const options = readOptions("search", defaults, given, { filter: ["function"] });
  checkLabels(options.labels);
  if (options.exclude.some((selector) => typeof selector !== "string")) {
    throw new KitError("invalid-option", 'The option "exclude" of search must be a list of CSS selectors.');
  }
  const indexes = new WeakMap<object, Value<Awaited<ReturnType<typeof indexFiles>>>>();
  const filesOf = (build: Build) =>
    indexes
      .getOrInsertComputed(build.key, () => new Value("the search index", () => indexFiles(build, options)))
      .wait();
  return {
    name: "search",
    tracked: true,
    setup(core) {
      core.addShortcode("search", function () {
        return searchBox(this.kitPage, options.labels, options.anchors);
      });
      core.on("finish", async (build) => {
        // While serving, the index waits until someone searches, so that it slows no rebuild.
        if (build.options.lazy) return;
        for (const [path, content] of await filesOf(build)) build.emit({ path, content });
      });
      core.on("fileOnRequest", async (path, build) =>
        path.startsWith(FOLDER) ? (await filesOf(build)).get(path) : undefined,
      );
    },
  };
}
