import { onDemand } from "@kit/contracts/on-demand";
import { type Plugin, readOptions } from "@kit/core";
import { checkTree } from "./configured.ts";
import { checkOrder } from "./entries.ts";
import { routeWithoutNumbers } from "./numbers.ts";
import { defaults, type Options, type TreeItem } from "./options.ts";
import { type Navigation, navigationOf } from "./variable.ts";

export type { Item, Link } from "./outline.ts";
export type { Navigation, Options, TreeItem };

/** Gives templates `navigation`: a tree of the site's pages, breadcrumbs, and the previous and next page. */
export default function navigation(given: Options = {}): Plugin {
  const settings = readOptions("navigation", defaults, given, { tree: ["array", "object"] });
  const { key, tree, versionTrees } = settings;
  for (const each of [tree ?? [], ...Object.values(versionTrees)]) checkTree(each);
  const addNavigation = onDemand(key, (page) => navigationOf(page, settings));
  return {
    name: "navigation",
    tracked: true,
    setup(core) {
      core.on("compute", addNavigation, { after: "data-cascade" });
      if (settings.numbered) core.on("route", routeWithoutNumbers, { after: ["permalinks", "locale-yaml"] });
      core.on("check", (page) => {
        checkOrder(page);
        if (page.given[key] === undefined) return;
        page.build.warn({
          code: "navigation-key-taken",
          message: `The site has data called "${key}", which the plugin's own hides.`,
          hint: 'Rename the data, or give the plugin another name: navigation({ key: "sidebar" }).',
          plugin: "navigation",
          ...page.placeOf(key),
        });
      });
    },
  };
}
