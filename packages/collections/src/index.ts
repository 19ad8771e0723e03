import { type All, type Build, type Page, type Pipe, type Plugin, readOptions } from "@kit/core";
import type { CollectionApi } from "./api.ts";
import { Catalog, type Recipe } from "./catalog.ts";
import type { Item } from "./item.ts";
import { indexOf, neighbour } from "./neighbours.ts";

export type {} from "@kit/contracts";

export type { CollectionApi, Item };

declare module "@kit/core" {
  interface Hooks {
    /** The custom collections, by name. */
    collections: Pipe<Record<string, Recipe>, [build: Build]>;
    /** A page became an item of collections: add members to it. Synchronous. */
    collectionItem: All<[item: Item, page: Page]>;
  }

  interface Core {
    /** Adds a collection: whatever the function gives, perhaps asynchronously. */
    addCollection(name: string, make: (api: CollectionApi) => unknown): void;
  }
}

/** Gives templates `collections`: `all`, one for each tag, and custom ones. Adds the filters for previous and next. */
export default function collections(given: Record<string, never> = {}): Plugin {
  readOptions("collections", {}, given);
  const catalogs = new WeakMap<Build, Catalog>();
  return {
    name: "collections",
    tracked: true,
    needs: ["@kit/data-cascade"],
    setup(core) {
      core.on("start", (build) => void catalogs.getOrInsertComputed(build, () => new Catalog(build)));
      core.on("loaded", (build) => catalogs.get(build)?.runCallbacks());
      core.on("compute", (data, page) => {
        data.collections = catalogs.get(page.build)?.collections;
      });
      const offsets = { getPreviousCollectionItem: -1, getCollectionItem: 0, getNextCollectionItem: 1 };
      for (const [name, offset] of Object.entries(offsets)) {
        core.addFilter(
          name,
          function (collection: unknown, page?: unknown) {
            const build = this?.kitPage?.build;
            const list = listIn(collection, build);
            const found = neighbour(list, page ?? this.page, offset);
            return list === collection ? found : build.watched(found);
          },
          { replay: true },
        );
      }
      core.addFilter(
        "getCollectionItemIndex",
        function (collection: unknown, page?: unknown) {
          return indexOf(listIn(collection, this?.kitPage?.build), page ?? this.page);
        },
        { replay: true },
      );
      core.extend({
        addCollection(name, make) {
          this.on("collections", (recipes) => ({ ...recipes, [name]: make }));
        },
      });
    },
  };
}

/** The list itself stays the same object from rebuild to rebuild, so the index of its items is kept. */
function listIn(collection: unknown, build: Build | undefined): unknown {
  return build && Array.isArray(collection) ? build.unwatched(collection) : collection;
}
