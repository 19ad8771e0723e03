import { posix } from "node:path";
import { variablesIn } from "@kit/modules";
import { type Diagnostic, KitError } from "../base/error.ts";
import { after, type Maybe } from "../base/maybe.ts";
import type { Data } from "../base/objects.ts";
import { projectPath } from "../base/paths.ts";
import type { Profile } from "../base/profile.ts";
import type { Source } from "../base/source.ts";
import type { Bus } from "../bus/bus.ts";
import { type Life, type Once, Value } from "../bus/value.ts";
import { HtmlPass, type Visitor } from "../html/pass.ts";
import { Diagnostics, diagnose } from "../input/diagnostics.ts";
import { Files } from "../input/files.ts";
import type { Scanned } from "../input/scan.ts";
import { BuiltFolders } from "../output/built.ts";
import type { Cache } from "../output/cache.ts";
import type { Output, OutputFile } from "../output/output.ts";
import type { EmittedFile } from "../output/plan.ts";
import { withPrefix } from "../output/prefix.ts";
import { isKits } from "../output/stale.ts";
import { WrittenList } from "../output/written.ts";
import type { Functions } from "../templates/functions.ts";
import type { Templates } from "../templates/templates.ts";
import type { BuildOptions } from "./build-options.ts";
import { unobserved } from "./observer.ts";
import { Page } from "./page.ts";
import { scanFiles } from "./page-files.ts";
import { partsOf } from "./parts.ts";
import type { Registrations } from "./registrations.ts";
import type { Renderer } from "./renderer.ts";
import { isReserved, type Settings } from "./settings.ts";

/** A build of a site: what plugins work with. While serving or watching, it may be run again after an edit. */
export class Build {
  readonly settings: Settings;
  readonly options!: Readonly<BuildOptions>;
  readonly hooks!: Bus;
  readonly files: Files;
  readonly templates!: Templates;
  readonly functions!: Functions;
  readonly cache!: Cache;
  /** A key for a `WeakMap` of what lasts for one build. A rebuild may keep this object, but gives it a new key. */
  readonly key!: object;
  /** The page of each source, before any is expanded. It is complete once the `data` stage is over. */
  readonly sourcePages: Page[] = [];
  /** Whether the `expand` stage is over. */
  expanded = false;
  /** @internal */ readonly allPages: Page[] = [];
  /** @internal */ readonly profile: Profile | undefined;
  /** @internal */ readonly output!: Output;
  /** @internal */ readonly warned!: Diagnostics;
  /** @internal */ readonly renderer!: Renderer;
  /** @internal */ readonly registered: Registrations;
  /** @internal Hears what the build reads, from its start until it has written all. */ observer = unobserved;
  /** @internal */ readonly dataValues = new Map<string, Value<unknown>>();
  /** @internal */ readonly virtualData = new Map<string, Data>();
  /** @internal The pages that hold something from being rendered in this run. */ readonly rendering: Page[] = [];
  readonly #values = new Map<string, Value<unknown>>();
  readonly #expansions = new WeakMap<Page, Value<Page[]>>();
  readonly #once: Once = (name, compute) => this.value(name, compute).get();
  readonly #outputs: string[];
  #built!: BuiltFolders;
  #errors!: Diagnostics;
  #html!: HtmlPass;

  /** @internal */
  constructor(configured: Settings, options: BuildOptions, registered: Registrations) {
    const { root } = configured;
    const { keepLineEnds, nodeLoaders } = options;
    const { scriptsRun } = registered;
    this.settings = { ...configured, output: projectPath(root, options.output ?? configured.output) };
    this.registered = registered;
    this.#outputs = [this.settings.output, configured.output];
    this.files = new Files({
      root,
      keepLineEnds,
      nodeLoaders,
      scriptsRun,
      built: { has: (real) => this.#built.has(real) },
      once: this.#once,
      warn: (warning) => this.warn(warning),
      observer: () => this.observer,
    });
    this.begin(options);
  }

  /** @internal Makes all that lasts for one run. What stays is the pages, the `dataValue`s and what is known of folders. */
  begin(options: BuildOptions): void {
    const { registered, settings } = this;
    const parts = partsOf(this, options, this.#once);
    Object.assign(this, parts);
    for (const map of [this.#values, this.virtualData, this.files.virtual]) map.clear();
    for (const page of this.rendering.splice(0)) page.dropRendering();
    this.expanded = false;
    this.#built = new BuiltFolders(settings.root, this.#outputs, !options.keepStale);
    this.#errors = new Diagnostics(settings.root);
    const visitors = registered.visitors.inOrder().map(({ item, owner }) => ({ ...item, plugin: owner.plugin }));
    this.#html = new HtmlPass(visitors, parts.hooks.run);
  }

  /** Every page of the site. It is complete once the `expand` stage is over. */
  get pages(): Page[] {
    return this.observer.ask("pages", "", () => this.allPages);
  }

  /** The pages that a source has become. Ask only once the `expand` stage is over. */
  pagesOf(source: string): readonly Page[] {
    const group = (): Map<string, Page[]> => Map.groupBy(this.pages, (page) => page.source.path);
    return this.observer.ask(
      "pages",
      source,
      () => this.dataValue("the pages of each source", group).get().get(source) ?? [],
    );
  }

  /** Whether other processes render some of the pages, or all. Work done ahead for every page would then be wasted. */
  get isDivided(): boolean {
    return this.options.sharesPages === true;
  }

  get errors(): readonly Diagnostic[] {
    return this.#errors.list;
  }

  get warnings(): readonly Diagnostic[] {
    return this.warned.list;
  }

  /** Every file of the input folder that is not ignored, whether or not it is a page. */
  get inputFiles(): readonly string[] {
    return this.scanned.paths;
  }

  /** @internal */
  get scanned(): Scanned {
    return this.observer.ask("input", "", () => this.dataValue("the input files", () => scanFiles(this)).get());
  }

  /** Whether a file is one of `inputFiles`. A page that asks does not depend on the others. */
  isInput(path: string): boolean {
    const all = this.dataValue("the set of input files", () => new Set(this.inputFiles));
    return this.observer.ask("input", path, () => all.get().has(path));
  }

  /** Whether a file lies among the includes, layouts or global data, and so is neither a page nor for visitors. */
  isReserved(path: string): boolean {
    return isReserved(this.settings, path);
  }

  /** Has the page that is being rendered depend on the environment variables that a piece of JavaScript names. */
  dependOnCode(code: string): void {
    for (const name of variablesIn(code)) this.observer.ask("variable", name, () => {});
  }

  /** Adds to a count that `kit build --profile` prints, such as how many documents took a fast path. */
  count(name: string, amount = 1): void {
    this.profile?.count(name, amount);
  }

  /**
   * The value of this name, which `compute` works out when it is first asked for. The name says what it is. A page that
   * reads it depends on all that it read.
   */
  value<T>(name: string, compute: () => Maybe<T>): Value<T> {
    const known = this.#values.get(name) as Value<T> | undefined;
    if (known) return known;
    const value = this.newValue("rebuild", name, () => {
      this.observer.beginShared();
      return compute();
    });
    this.#values.set(name, value);
    return value;
  }

  /**
   * Like `value`, for a result that pages reach only through their data, and so depend on only as far as they read it.
   * A rebuild may keep it until something that it read changes, and then runs the same `compute` again.
   */
  dataValue<T>(name: string, compute: () => Maybe<T>): Value<T> {
    const { dataValues } = this;
    return (dataValues.get(name) ?? dataValues.getOrInsert(name, this.newValue("kept", name, compute))) as Value<T>;
  }

  /** The result of a `dataValue`, which a plugin may also ask for while a page renders. Use it in place of a private cache. */
  kept<T>(name: string, compute: () => Maybe<T>): T {
    const value = this.dataValue(name, compute);
    return this.observer.unrecorded(() => value.get());
  }

  /** Like `kept`, for the content of a data file or the like. After a change, only the readers of the changed keys run again. */
  keptData<T>(name: string, read: () => Maybe<T>): T {
    return this.kept(name, () => after(read(), (data) => this.observer.watch(data, true)));
  }

  /** An object as a page's data would give it. Hand the site's own functions this, so that rebuilds see what they change. */
  watched<T>(object: T): T {
    return this.observer.watch(object, false);
  }

  /** A long list from a page's data, for a plugin to read quickly. Its items are not `watched`. */
  unwatched<T>(list: readonly T[]): readonly T[] {
    return this.observer.unwatched(list);
  }

  /** Has every rebuild work out the calling `dataValue` again, once the open page is served. It may read what Kit cannot see. */
  recheck(): void {
    this.observer.caused({ doubtful: true });
  }

  /** @internal */
  newValue<T>(life: Life, name: string, compute: () => Maybe<T>, page?: Page): Value<T> {
    const value = new Value(name, compute, page);
    value.node = this.observer.nodeOf(value, life);
    return value;
  }

  /** @internal Runs a step of the build as a value of its own, so that it can read others. */
  step<T>(name: string, work: () => Maybe<T>): Maybe<T> {
    return this.newValue("step", name, work).wait();
  }

  /**
   * Runs work that must happen once, or whose result must be the same for every page, such as reading the clock or the
   * network. With `--jobs`, one process runs it and hands the result to the others. Call it before pages render.
   */
  once<T>(name: string, compute: () => Maybe<T>): Maybe<T> {
    return this.observer.once(name, compute);
  }

  /** The pages that the page of one source turns into. */
  expand(page: Page): Value<Page[]> {
    const expand = (): Maybe<Page[]> => this.hooks.pipe("expand", [page], this);
    return this.#expansions.getOrInsertComputed(page, () => new Value(`the pages of ${page.id}`, expand));
  }

  /** A template that pages share, such as a layout, read once and split from its data. */
  load(path: string): Source {
    return this.value(`the file ${path}`, () => this.read(path)).get();
  }

  /** @internal */
  read(path: string): Maybe<Source> {
    const { files, templates, settings } = this;
    const [extension, engine] = templates.match(path) ?? [posix.extname(path), "html"];
    const inInput = files.inside(settings.input, path) ?? path;
    const stem = inInput.slice(0, inInput.length - extension.length);
    const body = templates.engine(engine).read === false ? "" : files.text(path);
    const source: Source = { path, engine, stem, virtual: files.virtual.has(path), data: {}, body, line: 1 };
    return after(this.hooks.all("load", source, this), () => {
      if (source.virtual) source.data = { ...source.data, ...this.virtualData.get(path) };
      return source;
    });
  }

  /**
   * Adds a file that is not on disk, at a path from the input folder: a page, or under the includes folder a layout.
   * `content` is its text, or for a JavaScript template what the file would export. Call it in `start`.
   */
  addPage(path: string, content: unknown, data: Data = {}): void {
    const file = this.files.path(this.settings.input, path);
    if (this.files.kind(file)) {
      throw new KitError("virtual-conflict", `The virtual page ${path} has the path of another file.`, { file });
    }
    if (!this.templates.match(file)) {
      throw new KitError("unknown-engine", `No template engine takes the extension of the virtual page ${path}.`);
    }
    this.files.virtual.set(file, content);
    this.virtualData.set(file, data);
  }

  /** A page that is no part of the site, on whose behalf text can be rendered. */
  detachedPage(path: string, data: Data = {}): Page {
    const engine = this.templates.match(path)?.[1] ?? "html";
    return new Page(this, { path, engine, stem: path, virtual: true, data, body: "", line: 1 });
  }

  /** Adds a file to the output. Emitting the same file again is fine. */
  emit(file: EmittedFile): void {
    this.observer.caused({ emitted: this.output.plan.emit(file) });
  }

  /** The file at a path of the output, made now if its turn has not come. Call it once pages are routed. */
  open(path: string): Promise<OutputFile | undefined> {
    return this.renderer.open(path);
  }

  /**
   * After the build: the pages of a source as they would be now, if only its body has been edited since. Nothing is
   * written. It gives none if only a new build can tell.
   */
  async preview(path: string): Promise<OutputFile[]> {
    return (await this.hooks.first("previewSource", path, this)) ?? [];
  }

  /** Has the page that is being rendered rendered in every rebuild, since it reads something that Kit cannot see. */
  alwaysRun(reason = "a function says that it must always run"): void {
    this.observer.caused({ unseen: reason });
  }

  /** The page or emitted file that has a path of the output. What pages emit is all there only in `finish`. */
  outputAt(path: string): Readonly<EmittedFile & { page?: Page }> | undefined {
    return this.observer.ask("output", path, () => this.output.plan.at(path));
  }

  /**
   * The paths of the output's pages and files, which are all there only in `finish`. With `early`, only those that were
   * known before the first page rendered. A page that asks is rendered in every rebuild.
   */
  outputPaths(early = false): string[] {
    const { plan } = this.output;
    if (Value.current?.page) this.alwaysRun("it lists the output");
    return [...new Set([...plan.pages.keys(), ...((early && plan.early) || plan.emitted).keys()])];
  }

  /** Runs the HTML pass over markup, as if it stood in `page`: with the site's visitors, or with just those given. */
  html(markup: string, page: Page, visitors?: Visitor[]): Maybe<string> {
    return (visitors ? new HtmlPass(visitors, this.hooks.run) : this.#html).run(markup, page);
  }

  /** A URL from the site's root, with the path prefix in front once. Other URLs come back as they are. */
  prefixed(url: string): string;
  /** `bare` says that the URL has no prefix yet, as `page.url` has none, even if it starts like one. */
  prefixed(url: string, bare: boolean): string;
  prefixed(url: string, bare = false): string {
    const { plan } = this.output;
    const exists = (path: string): boolean => this.observer.ask("output", path, () => plan.hasEarly(path));
    return withPrefix(url, this.settings.pathPrefix, bare, exists);
  }

  /** Whether the file at a path of some output folder is one that Kit wrote there. */
  wrote(folder: string, path: string): boolean {
    const read = (): WrittenList => new WrittenList(this.settings.root, folder).read();
    return isKits(this.value(`the list of the files written to ${folder}`, read).get(), path);
  }

  /** Reports something that is probably a mistake. */
  warn(warning: Diagnostic): void {
    const page = Value.current?.page?.source.path;
    const placed = { page, ...warning, file: warning.file ?? page };
    this.observer.caused({ warned: placed });
    this.warned.add(placed);
  }

  /** Reports an error, which fails the build but does not stop it. */
  fail(error: unknown, page?: Page | string): void {
    this.alwaysRun("it had an error");
    this.#errors.add(diagnose(error, this.settings.root, typeof page === "object" ? page.source.path : page));
  }

  /** Says how far long work has come. */
  progress(label: string, done: number, total: number): void {
    this.options.onProgress?.(label, done, total);
  }
}

declare module "../base/defined.ts" {
  interface Defined {
    Build: Build;
  }
}
