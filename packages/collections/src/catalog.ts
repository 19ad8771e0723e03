import { mapPages } from "@kit/contracts/map-pages";
import { type Build, type Data, explaining, isNotReady, KitError, type Page, Value } from "@kit/core";
import { apiOver, type CollectionApi } from "./api.ts";
import { type Entry, entryOf } from "./entries.ts";
import { byDate, type Item, itemsIn, sorted } from "./item.ts";
import { FixedOrder } from "./order.ts";
import { type SourceFacts, sourcesOf } from "./sources.ts";

export type Recipe = (api: CollectionApi) => unknown;

/**
 * What a source needs before it can be turned into pages. A collection that is read that early can only hold pages
 * whose sources need less than it.
 */
const NEEDS = { nothing: 0, tag: 1, custom: 2, everything: 3 };

/** The collections of one build. Each is worked out when first read. */
export class Catalog {
  /** What templates know as `collections`. */
  readonly collections: Data;
  readonly #build: Build;
  readonly #order: FixedOrder | undefined;
  /** The name of each custom collection, by the value that makes it. */
  readonly #makers = new Map<unknown, string>();

  /** The sources whose pagination has a `before` function, and whether that has been seen to read collections. */
  readonly #callbacks = new Map<Page, { facts: SourceFacts; readsOthers: boolean }>();

  constructor(build: Build) {
    this.#build = build;
    this.#order = build.hooks.has("collectionOrder") ? new FixedOrder(build) : undefined;
    const has = (set: Data, name: string | symbol): boolean =>
      name in set || (typeof name === "string" && this.#has(name));
    const get = (set: Data, name: string | symbol): unknown =>
      Object.hasOwn(set, name) || typeof name !== "string" || !this.#has(name) ? set[name as string] : this.#get(name);
    this.collections = new Proxy({} as Data, {
      get,
      has,
      set: (set, name, value) => Reflect.set(set, name, value),
      // As in any object, names that are numbers, such as years, come first and in order.
      ownKeys: (set) =>
        Reflect.ownKeys(Object.fromEntries([...this.#names(), ...Reflect.ownKeys(set)].map((name) => [name, true]))),
      getOwnPropertyDescriptor: (set, name) =>
        Reflect.getOwnPropertyDescriptor(set, name) ??
        (typeof name === "string" && this.#has(name)
          ? { enumerable: true, configurable: true, get: () => get(set, name) }
          : undefined),
    });
  }

  /** Only running a `before` function shows whether it reads collections, so those sources are expanded first. */
  runCallbacks(): void {
    if (this.#order) return;
    this.#callbacks.clear();
    const find = (): SourceFacts[] => sourcesOf(this.#build).filter(({ hasCallback }) => hasCallback);
    for (const facts of this.#build.kept("the sources with a callback", find)) {
      if (this.#needsOf(facts) < NEEDS.custom) this.#callbacks.set(facts.source, { facts, readsOthers: false });
    }
    this.#awaitCallbacks();
  }

  #awaitCallbacks(): void {
    for (const [source, { readsOthers }] of this.#callbacks) {
      const pages = this.#build.expand(source);
      try {
        if (!readsOthers && !pages.waitsForCaller()) pages.get();
      } catch (error) {
        // A failure is reported when that source's turn comes.
        if (isNotReady(error)) throw error;
      }
    }
  }

  /** Notes which `before` functions are reading a collection, other than the one that their source is paged through. */
  #noteRead(name?: string): void {
    if (this.#build.expanded) return;
    for (const [source, callback] of this.#callbacks) {
      const isOwn = name !== undefined && name === callback.facts.paged?.collection;
      if (!isOwn && this.#build.expand(source).waitsForCaller()) callback.readsOthers = true;
    }
  }

  get #custom(): Record<string, Recipe> {
    const build = this.#build;
    return build.kept("the custom collections", () => {
      if (build.hooks.has("collections")) build.recheck();
      return build.hooks.pipe("collections", {}, build);
    });
  }

  #has(name: string): boolean {
    this.#noteRead(name);
    if (this.#order) return this.#order.has(name) && name !== this.#makers.get(Value.current);
    return name === "all" || Object.hasOwn(this.#custom, name) || this.#ofTag(name).length > 0;
  }

  #names(): string[] {
    if (this.#order) return this.#order.names(this.#makers.get(Value.current));
    this.#noteRead();
    this.#awaitCallbacks();
    const build = this.#build;
    const tags = build.expanded
      ? build.kept("the names of tags", () => [...this.#byTag().keys()])
      : build.kept("the names of tags, so far", () => [...tagsIn(this.#upTo(NEEDS.tag))]);
    const custom = this.#custom;
    return [...tags.filter((tag) => !Object.hasOwn(custom, tag)), ...Object.keys(custom), "all"];
  }

  #get(name: string): unknown {
    const build = this.#build;
    // These two hold the pages of every source that does not need them, so it must be known which do.
    if (!build.expanded && (name === "all" || Object.hasOwn(this.#custom, name))) this.#awaitCallbacks();
    if (Object.hasOwn(this.#custom, name))
      return build.dataValue(`the collection ${name}`, () => this.#make(name)).get();
    if (this.#order) return this.#order.collection(name);
    if (name !== "all") return this.#ofTag(name);
    const all = (): Item[] => sorted(itemsIn(build.expanded ? this.#all() : this.#upTo(NEEDS.custom)));
    return build.dataValue(`the collection all${build.expanded ? "" : ", so far"}`, all).get();
  }

  #make(name: string): unknown {
    const [build, order] = [this.#build, this.#order];
    if (order) this.#makers.set(Value.current, name);
    build.recheck();
    // A collection that some page is paged through is made before that page, and others like it, exist.
    const isLate = build.expanded;
    order?.settleTagsBefore(name, this.#custom);
    const items = (): Item[] => (isLate ? this.#all() : this.#upTo(NEEDS.tag)).map(({ item }) => build.watched(item));
    const api = order ? apiOver(() => order.itemsBefore(name), order.tagsOf) : apiOver(items);
    return explaining(
      () => this.#custom[name]?.(api),
      (error) => {
        if (error instanceof KitError) return error;
        return new KitError("collection-failed", `The collection "${name}" failed: ${KitError.from(error).message}`, {
          cause: error,
        });
      },
    );
  }

  #all(): Entry[] {
    const build = this.#build;
    return build.dataValue("the items of all pages", () => mapPages("the items of pages", build.pages, entryOf)).get();
  }

  #ofTag(tag: string): Item[] {
    const build = this.#build;
    if (build.expanded) return build.kept(`the pages with the tag ${tag}`, () => this.#byTag().get(tag) ?? []);
    const find = (): Item[] => {
      const sources = build.kept(`the sources with the tag ${tag}`, () => {
        const { byTag, unknown } = this.#sourcesByTag();
        return [...(byTag.get(tag) ?? []), ...unknown];
      });
      const isTagged = ({ tags }: Entry): boolean => tags.includes(tag);
      const entries = mapPages(`the items with the tag ${tag}`, sources, (source) =>
        this.#entriesOf(source).filter(isTagged),
      );
      return itemsIn(entries.sort(byDate));
    };
    return build.dataValue(`the collection ${tag}, so far`, find).get();
  }

  #byTag(): Map<string, Item[]> {
    const build = this.#build;
    return build.kept("the collections of tags", () => {
      // Not the entries that are known already, since a custom collection may have changed its items' tags and dates.
      const entries = mapPages("the tags of pages", build.pages, entryOf);
      const byTag = new Map(Array.from(tagsIn(entries), (tag) => [tag, [] as Item[]]));
      for (const { item, tags } of entries.sort(byDate)) for (const tag of tags) byTag.get(tag)?.push(item);
      return byTag;
    });
  }

  /** The sources that are given each tag, and those whose tags are computed. */
  #sourcesByTag(): { byTag: Map<string, Page[]>; unknown: Page[] } {
    return this.#build.kept("the sources of each tag", () => {
      const byTag = new Map<string, Page[]>();
      const unknown: Page[] = [];
      for (const facts of sourcesOf(this.#build)) {
        const { source } = facts;
        if (facts.hasComputedTags && this.#needsOf(facts) === NEEDS.nothing) unknown.push(source);
        else for (const tag of facts.tags) byTag.get(tag)?.push(source) ?? byTag.set(tag, [source]);
      }
      return { byTag, unknown };
    });
  }

  /** The entries of the sources that need no more than `most`. */
  #upTo(most: number): Entry[] {
    const build = this.#build;
    const entriesOf = (source: Page): Entry[] => (build.expand(source).waitsForCaller() ? [] : this.#entriesOf(source));
    const find = (): Entry[] => {
      const byNeeds = Object.values(NEEDS).map((): Page[] => []);
      for (const facts of sourcesOf(build)) {
        const needs = this.#needsOf(facts);
        if (needs !== NEEDS.tag || !this.#makesNoPages(facts)) byNeeds[needs]?.push(facts.source);
      }
      const sources = ([] as Page[]).concat(...byNeeds.slice(0, most + 1));
      return mapPages(`the items that early collections hold (${most})`, sources, entriesOf);
    };
    return build.dataValue(`the pages that early collections hold (${most})`, find).get();
  }

  /** A series over a tag that no page has asks for all names, to suggest one. So it must not be asked for its pages. */
  #makesNoPages({ paged }: SourceFacts): boolean {
    const tag = paged?.needsItems ? paged.collection : undefined;
    return tag !== undefined && !this.#sourcesByTag().byTag.has(tag) && this.#ofTag(tag).length === 0;
  }

  #needsOf({ source, paged }: SourceFacts): number {
    if (!paged) return NEEDS.nothing;
    const { collection, isComputed } = paged;
    const readsOthers = this.#callbacks.get(source)?.readsOthers;
    if (collection === undefined) return readsOthers || isComputed ? NEEDS.custom : NEEDS.nothing;
    if (Object.hasOwn(this.#custom, collection)) return NEEDS.custom;
    if (collection === "all") return NEEDS.everything;
    return readsOthers ? NEEDS.custom : NEEDS.tag;
  }

  #entriesOf(source: Page): Entry[] {
    return this.#build
      .expand(source)
      .get()
      .flatMap((page) => entryOf(page) ?? []);
  }
}

/** In the order that they first occur. */
function tagsIn(entries: readonly Entry[]): Set<string> {
  const lists = new Set<string[]>();
  for (const { tags } of entries) lists.add(tags);
  return new Set([...lists].flat());
}
