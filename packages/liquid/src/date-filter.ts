import { createRequire } from "node:module";
import type { Plugin } from "@kit/core";

const require = createRequire(import.meta.url);

/** Tells engines to keep a `date` that they have already, be it Liquid's own, a site's Nunjucks filter or a WebC prop. */
const YIELDS = { engine: undefined, yields: true };

/** Gives every other language Liquid's `date` filter. As a plugin's plugin, it gives way to any other of that name. */
export function dateFilter(): Plugin {
  return {
    name: "date-filter",
    tracked: true,
    setup(core) {
      core.addFilter(
        "date",
        function (date: unknown, format?: unknown, timeZone?: unknown) {
          const { build } = this.kitPage;
          // Not with import(), since scripts call filters without waiting for them.
          const open = () => (require("./dates.js") as typeof import("./dates.ts")).dateFormatter(build);
          return build.value("the date filter", open).get()(date, format, timeZone, this.kitPlace);
        },
        YIELDS,
      );
    },
  };
}
