import { posix } from "node:path";
import collections, { type CollectionApi, type Item } from "@kit/collections";
import { after, attempt, type Build, type Core, type Data, inTurn, isPromise, type Maybe, Page } from "@kit/core";
import type { Project } from "../config/project.ts";
import { globMatcher } from "../paths.ts";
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

/**
 * Eleventy computes all data, and renders every page's content, before any layout. That shows when the site's code
 * keeps state or sorts a collection in place. Plain Markdown can do neither, so it is left until it is wanted.
 */
function renderContents(build: Build, project: Project): Maybe<void> {
  const { libraryOverrides, libraryAmendments } = project.config;
  const isStock = !libraryOverrides.md && !libraryAmendments.md;
  const runsCode = ({ engines, source }: Page): boolean =>
    engines.some((name) =>
      name === "md" ? !isStock : build.templates.engine(name).hasSyntax?.(source.body, build) !== false,
    );
  // A page's failure is kept with its value, and reported when the page is built.
  const quietly = (work: () => unknown): unknown => {
    try {
      const result = attempt(work);
      return isPromise(result) ? result.catch(() => {}) : undefined;
    } catch {}
  };
  const computed = inTurn(build.pages, ({ given, data }) =>
    inTurn(Object.keys(given.eleventyComputed ?? {}), (key) => quietly(() => void data[key])),
  );
  const wanted = new Set(build.pages.filter(runsCode));
  return after(computed, () => {
    const sources = wanted.size > 1 ? orderOf(build, project).filter((step) => typeof step !== "string") : [];
    const pages = wanted.size > 1 ? sources.flatMap((source) => pagesOf(source)) : [...wanted];
    return inTurn(pages, (page) => wanted.has(page) && quietly(() => page.contentValue.wait()));
  });
}

function pagesOf(source: Page): Page[] {
  try {
    return source.build.expand(source).get();
  } catch {
    return [];
  }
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

const ENUMERABLE = { enumerable: true };
const TEMPLATE: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get() {
    return templateOf(Page.of(this) as Page);
  },
};

/** In Eleventy a copy of an item has its content. */
function equip(item: Item, page: Page): void {
  Object.defineProperty(item, "templateContent", ENUMERABLE);
  Object.defineProperty(item, "content", ENUMERABLE);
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
