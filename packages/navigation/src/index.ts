import { type Plugin, readOptions } from "@kit/core";
import { checkTree, type TreeItem, type TreeOption } from "./configured.ts";
import { checkOrder } from "./entries.ts";
import { addNavigation, type Navigation } from "./variable.ts";

export type { Item, Link } from "./outline.ts";
export type { Navigation, TreeItem };

export interface Options {
  /** A tree of your own in place of the folders': one for all locales, or one for each by its tag. */
  tree?: TreeOption;
  /** The name that templates know the navigation by. */
  key?: string;
}

const defaults = { tree: undefined as Options["tree"], key: "navigation" };

/** Gives templates `navigation`: a tree of the site's pages, breadcrumbs, and the previous and next page. */
export default function navigation(given: Options = {}): Plugin {
  const { tree, key } = readOptions("navigation", defaults, given, { tree: ["array", "object"] });
  if (tree) checkTree(tree);
  return {
    name: "navigation",
    setup(core) {
      core.on("compute", addNavigation(key, tree), { after: "data-cascade" });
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
