import { after, type Build, type Data, type Maybe, type Page, type Source, Value } from "@kit/core";
import { Workings } from "@kit/core/observer";
import { nameOfContent, nameOfPage } from "../skipper.ts";
import { repoint } from "./changes.ts";
import type { Facts } from "./facts.ts";
import type { Graph } from "./graph.ts";
import { KeptNode } from "./kept.ts";
import { type Node, Phase } from "./nodes.ts";
import { PageData } from "./page-data.ts";
import { Watched, type Watcher, watchedBy } from "./watched.ts";

/** A file that becomes pages. */
interface Entry {
  /** Reads the file, and runs the hook `data`. */
  loading: KeptNode;
  source?: Watched;
  page?: Page;
  /** Runs the hook `expand`. */
  expansion?: KeptNode;
  /** What that gave. A single page stands by itself, since that makes listing a large site's several times as quick. */
  made?: Page | Page[];
}

/**
 * The pages of a build that lives on. A page stays the same object after an edit, and so do its `source`, `given` and
 * `data`. So the collections and lists that hold it stay as they are, unless they have read a key that changed.
 */
export class Pages {
  readonly byId = new Map<string, Page>();
  /** The paths of the sources, in the order that a scan finds them. */
  paths: string[] = [];
  /** The pages that have come since this was last emptied. */
  readonly added = new Set<Page>();
  readonly data: PageData;
  readonly #build: Build;
  readonly #workings: Workings;
  readonly #graph: Graph;
  readonly #watcher: Watcher;
  readonly #facts: Facts;
  readonly #entries = new Map<string, Entry>();
  /** The same, in the order of `paths`. */
  #inOrder: Entry[] = [];
  readonly #sourcePages: Page[];
  readonly #sourceList = { readers: new Map<Node, unknown>() };
  #isListed = { sources: true, pages: true };

  constructor(build: Build, graph: Graph, watcher: Watcher, facts: Facts) {
    this.#build = build;
    this.#workings = new Workings(build);
    this.#graph = graph;
    this.#watcher = watcher;
    this.#facts = facts;
    this.data = new PageData(this.#workings, watcher);
    this.#sourcePages = build.sourcePages;
    const get = (): Page[] => {
      graph.current?.follow(this.#sourceList);
      return this.#sourcePages;
    };
    Object.defineProperty(build, "sourcePages", { get });
  }

  /** A source in a hidden folder. Whether that is part of the site hangs on all the others. */
  get hidden(): string | undefined {
    return this.#entries.keys().find((path) => this.#workings.isHidden(path));
  }

  has(path: string): boolean {
    return this.#entries.has(path);
  }

  /** Whether a page is one of the site's. A source's own is not, if it has been turned into others. */
  includes(page: Page): boolean {
    const { page: source, made = [] } = this.#entries.get(page.source.path) ?? {};
    return page === source ? [made].flat().includes(page) : this.byId.get(page.id) === page;
  }

  /** Has `load` read a source, and gives the object that stands for it from now on. */
  loadSource(path: string, load: () => Maybe<Source>): Maybe<Source> {
    const entry = this.#entryOf(path);
    const value = Value.current as Value<unknown>;
    // In the first build, the core's own step does the work of the entry's value.
    if (value.node !== entry.loading) {
      value.node = entry.loading;
      entry.loading.started(value);
    }
    return after(this.#facts.ask("file", path, load), (source) => {
      if (entry.source) repoint(entry.source, source);
      entry.source ??= new Watched(this.#watcher, source, "shallow");
      return entry.source.proxy as Source;
    });
  }

  /** Takes in the source pages that the core has made in the first build. */
  takeOver(): void {
    for (const page of this.#sourcePages) this.#enter(this.#entryOf(page.source.path), page);
    this.paths = this.#sourcePages.map(({ source }) => source.path);
    this.#inOrder = this.paths.map((path) => this.#entryOf(path));
    this.#graph.phase = Phase.expanding;
  }

  /** Makes these the site's sources. */
  setPaths(paths: string[]): void {
    const wanted = new Set(paths);
    for (const path of this.paths) if (!wanted.has(path)) this.#drop(path);
    this.paths = paths;
    this.#inOrder = paths.map((path) => this.#entries.get(path) ?? this.#queued(path));
    this.#isListed = { sources: false, pages: false };
  }

  /** Adds one source at a place in `paths`. */
  addPath(path: string, index: number): void {
    this.paths.splice(index, 0, path);
    this.#inOrder.splice(index, 0, this.#queued(path));
    this.#isListed = { sources: false, pages: false };
  }

  removePath(path: string): void {
    const index = this.paths.indexOf(path);
    this.paths.splice(index, 1);
    this.#inOrder.splice(index, 1);
    this.#drop(path);
    this.#isListed = { sources: false, pages: false };
  }

  get isListed(): boolean {
    return this.#isListed.sources && this.#isListed.pages;
  }

  /** Brings `build.sourcePages` up to date. */
  listSources(): void {
    if (this.#isListed.sources) return;
    this.#isListed.sources = true;
    this.#fillSources();
    this.#graph.invalidate(this.#sourceList.readers.keys());
  }

  /** Brings `build.pages` up to date. */
  listPages(): void {
    if (this.#isListed.pages) return;
    this.#isListed.pages = true;
    this.#fillPages();
    this.#facts.changed("pages", "");
  }

  /** Makes both lists what their readers have seen. */
  restoreLists(): void {
    this.#fillSources();
    this.#fillPages();
  }

  #fillSources(): void {
    this.#sourcePages.length = 0;
    for (const { page } of this.#inOrder) if (page) this.#sourcePages.push(page);
  }

  #fillPages(): void {
    const { pages } = this.#workings;
    pages.length = 0;
    for (const { made } of this.#inOrder) {
      if (Array.isArray(made)) for (const page of made) pages.push(page);
      else if (made) pages.push(made);
    }
  }

  #entryOf(path: string): Entry {
    return this.#entries.getOrInsertComputed(path, () => {
      const loading = new KeptNode(this.#graph, new Value(`reading ${path}`, () => this.#load(entry, path)), () => {});
      loading.isRoot = true;
      loading.phase = Phase.data;
      const entry: Entry = { loading, source: undefined, page: undefined, expansion: undefined, made: undefined };
      return entry;
    });
  }

  #queued(path: string): Entry {
    const entry = this.#entryOf(path);
    this.#graph.queues[Phase.data].add(entry.loading);
    return entry;
  }

  #load(entry: Entry, path: string): Maybe<void> {
    const build = this.#build;
    return after(this.#workings.observer.loadSource(path, build), (source) => {
      const page = entry.page ?? this.#workings.editedPage(source);
      const { given, engines } = page;
      Object.assign(page, { given: source.data, engines: build.templates.chain(source.engine) });
      return after(build.hooks.all("data", page), () => {
        if (!entry.page) return void this.#graph.queues[Phase.expanding].add(this.#enter(entry, page));
        if (String(engines) !== String(page.engines)) this.#graph.host.refuse(`${path} has other engines than before`);
        repoint(watchedBy(given) as Watched, page.given);
        page.given = given;
      });
    });
  }

  /** Makes a page its source's, and gives the node that expands it. */
  #enter(entry: Entry, page: Page): KeptNode {
    this.#watchGiven(page);
    this.byId.set(page.id, page);
    const revise = (made: Page[], before: Page[] = []): Page[] => {
      // A list that is itself out of date may still ask for the pages of a source that is gone.
      if (this.#entries.get(page.source.path) !== entry) return made;
      const pages = this.#revise(page, made, before);
      entry.made = pages.length === 1 ? pages[0] : pages;
      return pages;
    };
    entry.page = page;
    entry.expansion = new KeptNode(this.#graph, this.#build.expand(page), revise);
    return Object.assign(entry.expansion, { isRoot: true, phase: Phase.expanding });
  }

  /** Where an expansion has made a page again, the earlier object takes its data and stands in for it. */
  #revise(source: Page, made: Page[], before: Page[]): Page[] {
    const earlier = new Map(before.map((page) => [page.id, page]));
    const pages = made.map((page) => {
      const old = earlier.get(page.id);
      const isTaken = old === page || (old !== undefined && page !== source && this.#takeData(old, page));
      if (isTaken) earlier.delete(page.id);
      return isTaken ? old : page;
    });
    for (const page of earlier.values()) if (page !== source) this.#forget(page);
    for (const page of pages) if (this.byId.get(page.id) !== page || before.length === 0) this.#welcome(page);
    if (pages.length === before.length && pages.every((page, index) => page === before[index])) return pages;
    this.#isListed.pages = false;
    this.#facts.changed("pages", source.source.path);
    return pages;
  }

  #takeData(old: Page, page: Page): boolean {
    const given = watchedBy(old.given);
    if (!given || old.secondary !== page.secondary || String(old.engines) !== String(page.engines)) return false;
    // Nothing lists a later page of a series, so its data can wait until the page is wanted.
    if (old.secondary) this.data.forget(old);
    repoint(given, page.given);
    return true;
  }

  #welcome(page: Page): void {
    // If its data has been made already, nothing would tell that of a change to `given`. Such a page is made anew.
    if (!this.data.has(page)) this.#watchGiven(page);
    this.byId.set(page.id, page);
    this.added.add(page);
  }

  #watchGiven(page: Page): void {
    if (!watchedBy(page.given)) page.given = new Watched(this.#watcher, page.given, "shallow").proxy as Data;
  }

  #drop(path: string): void {
    const { loading, expansion, page, made, source } = this.#entries.get(path) as Entry;
    this.#entries.delete(path);
    for (const each of new Set([page ?? [], made ?? []].flat())) this.#forget(each);
    source?.changed();
    this.#facts.changed("pages", path);
    for (const node of expansion ? [loading, expansion] : [loading]) node.retire();
  }

  /** Tells all who have read anything of a page that it is gone. */
  #forget(page: Page): void {
    if (this.byId.get(page.id) === page) this.byId.delete(page.id);
    this.added.delete(page);
    this.data.forget(page);
    watchedBy(page.given)?.changed();
    (page.route.node as Node | undefined)?.retire();
    const names = [nameOfPage(page), nameOfContent(page)];
    this.#graph.invalidate(names.flatMap((name) => this.#graph.find(name) ?? []));
  }
}
