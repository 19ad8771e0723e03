import type { Build, Plugin } from "@kit/core";
import { addOfflineFlag } from "@kit/download";
import { fetchCommand } from "./command.ts";
import { type Options, readSources } from "./options.ts";
import { listsIn, localise, readAll, type SiteData, withSourceOrigin } from "./site-data.ts";
import { Sources } from "./sources.ts";

export type {} from "@kit/contracts";

export type { Options, Source } from "./options.ts";

/** Puts the content of a CMS, or of any JSON API, in the global data. Adds `kit fetch`, `--offline` and `--no-fetch`. */
export default function remote(given: Options = {}): Plugin {
  const { sources: declared, concurrency } = readSources(given);
  const sites = new WeakMap<Build, SiteData>();
  const dataOf = (build: Build): SiteData => sites.get(build) ?? new Map();
  return {
    name: "remote",
    tracked: true,
    needs: ["@kit/data-cascade"],
    setup(core) {
      core.on(
        "start",
        async (build) => {
          sites.set(build, await readAll(declared, new Sources(build, concurrency), build));
        },
        { order: "first" },
      );
      core.on("globalData", (entries, build) => [
        ...Array.from(dataOf(build), ([{ name }, byLocale]) => ({ name, value: byLocale.values().next().value })),
        ...entries,
      ]);
      if (declared.some(({ perLocale }) => perLocale)) {
        const between = { after: "locale-yaml", before: "pagination" };
        core.on("data", (page) => localise(page, dataOf), between);
        core.on(
          "expand",
          (pages) => {
            for (const page of pages) localise(page, dataOf);
            return pages;
          },
          between,
        );
        core.on("localeLists", (lists, build) => ({ ...lists, ...listsIn(dataOf(build)) }));
      }
      core.on("origins", (origins, page, keys) => withSourceOrigin(origins, page, keys, dataOf(page.build)));
      core.on("dataSchemas", (schemas) => ({
        ...schemas,
        ...Object.fromEntries(declared.flatMap(({ name, schema }) => (schema ? [[name, schema]] : []))),
      }));
      core.on("refresh", async (hasChanged, build) => {
        const sources = new Sources(build, concurrency);
        return (await Promise.all(declared.map((source) => sources.refresh(source)))).includes(true) || hasChanged;
      });
      core.addCommand("fetch", fetchCommand(declared.map(({ name }) => name)));
      core.addFlag("no-fetch", { summary: "Use the sources' last answers, but download images" });
      addOfflineFlag(core);
    },
  };
}
