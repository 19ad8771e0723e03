import { posix } from "node:path";
import collections, { type CollectionApi, type Item } from "@kit/collections";
import { after, attempt, type Build, type Core, type Data, inTurn, type Maybe, Page } from "@kit/core";
import type { Project } from "../config/project.ts";
import { globMatcher } from "../paths.ts";
import { readContent, renderContents } from "./contents.ts";
import { contentMapOf, layoutMapOf } from "./maps.ts";
import { orderOf } from "./order.ts";

/** Collections, made and filled in Eleventy's order. */
export function useCollections(core: Core, project: Project): void {
  const { config } = project;
  core.use(collections);
  core.on("collectionOrder", (build) => orderOf(build, project));
  core.on("collectionItem", equip);
  core.on("collections", (recipes) => {
    const own = Object.entries(config.collections).map(([name, make]) => [
      name,
      (api: CollectionApi) => make(widen(api)),
    ]);
    return { ...recipes, ...Object.fromEntries(own) };
  });
  core.on("routed", async (build) => {
    const emit = (name: string, make: (build: Build) => unknown): unknown =>
      config.events.listenerCount(name) > 0 &&
      after(
        attempt(() => make(build)),
        (map) => config.emit(name, map),
      );
    await makeCollections(build, project);
    await emit("eleventy.contentMap", contentMapOf);
    // An incremental rebuild renders only what has changed, so there the order cannot be kept.
    if (!project.incremental) await renderContents(build, project);
    await emit("eleventy.layouts", layoutMapOf);
  });
}

/** Sites use custom collections to change their items, for previous and next links say, so all run, read or not. */
function makeCollections(build: Build, project: Project): Maybe<void> {
  const custom = project.config.collections;
  const made = build.pages[0]?.data.collections as Data | undefined;
  if (!made || Object.keys(custom).length === 0) return;
  const names = orderOf(build, project).filter((step) => typeof step === "string" && Object.hasOwn(custom, step));
  return inTurn(names, (name) => attempt(() => void made[name as string]));
}

/** The API with the members that Eleventy has beside the documented ones, and with its reading of globs. */
function widen(api: CollectionApi): CollectionApi {
  let items: Item[] | undefined;
  return Object.create(api, {
    items: { get: () => (items ??= api.getAll()) },
    length: { get: () => api.getAll().length },
    getSortedByDate: { value: () => api.getAll().sort((a, b) => Number(a.date) - Number(b.date)) },
    getFilteredByGlob: {
      value(globs: string | string[]) {
        const matches = globMatcher([globs].flat());
        return api.getAllSorted().filter((item) => matches(item.inputPath));
      },
    },
  });
}

const CONTENT: PropertyDescriptor = {
  enumerable: true,
  get() {
    return readContent(Page.of(this) as Page);
  },
};
const TEMPLATE: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get() {
    return templateOf(Page.of(this) as Page);
  },
};

/** In Eleventy a copy of an item has its content. */
function equip(item: Item, page: Page): void {
  Object.defineProperty(item, "templateContent", CONTENT);
  Object.defineProperty(item, "content", CONTENT);
  Object.defineProperty(item, "template", TEMPLATE);
  const pagination = page.given.pagination as Data | undefined;
  if (pagination) Object.assign(item, { pageNumber: pagination.pageNumber });
}

/** `item.template` is not documented, but sites read a page's source through it. */
function templateOf({ source, data, build }: Page): Data {
  const { inputPath, fileSlug, filePathStem, excerpt } = data.page as Record<string, string>;
  const read = { content: source.body, data: source.data, excerpt };
  return {
    inputPath,
    filePathStem,
    fileSlugStr: fileSlug,
    parsed: posix.parse(inputPath as string),
    read: async () => read,
    getFrontMatterData: async () => read,
    getInputContent: async () => build.files.text(source.path),
    get inputContent() {
      return Promise.resolve(build.files.text(source.path));
    },
  };
}
