import check from "@kit/check";
import collections from "@kit/collections";
import copy from "@kit/copy";
import { type Plugin, readOptions } from "@kit/core";
import dataCascade from "@kit/data-cascade";
import devServer from "@kit/dev-server";
import incremental from "@kit/incremental";
import javascript from "@kit/javascript";
import jobs from "@kit/jobs";
import layouts from "@kit/layouts";
import liquid from "@kit/liquid";
import markdown from "@kit/markdown";
import nunjucks from "@kit/nunjucks";
import pagination from "@kit/pagination";
import permalinks from "@kit/permalinks";

// Named here so that a site can set their options without installing each one, and so that their types come along.
export {
  check,
  collections,
  copy,
  dataCascade,
  devServer,
  javascript,
  layouts,
  liquid,
  markdown,
  nunjucks,
  pagination,
  permalinks,
};

/** The plugins that most sites want. To set one's options, `use` it again. */
export default function preset(given: Record<string, never> = {}): Plugin {
  readOptions("preset", {}, given);
  return {
    name: "preset",
    tracked: true,
    setup(core) {
      core.use(dataCascade);
      core.use(permalinks);
      core.use(collections);
      core.use(pagination);
      core.use(layouts);
      core.use(markdown);
      core.use(liquid);
      core.use(nunjucks);
      core.use(javascript);
      core.use(copy);
      core.use(incremental);
      core.use(jobs);
      core.use(devServer);
      core.use(check);
    },
  };
}
