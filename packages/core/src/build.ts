import { posix } from "node:path";
import { Bus } from "./bus.ts";
import { Cache } from "./cache.ts";
import type { Registrations } from "./core.ts";
import { Diagnostics, diagnose } from "./diagnostics.ts";
import { type Diagnostic, KitError } from "./error.ts";
import { Files } from "./files.ts";
import { Functions } from "./functions.ts";
import { HtmlPass, type Visitor } from "./html.ts";
import { variablesIn } from "./imports.ts";
import { after, type Maybe } from "./maybe.ts";
import type { Data } from "./objects.ts";
import { type EmittedFile, Output, type OutputFile } from "./output.ts";
import { Page, type Source } from "./page.ts";
import { Profile, type Timings } from "./profile.ts";
import type { History } from "./rebuild/history.ts";
import type { Recorder } from "./rebuild/recorder.ts";
import type { Question } from "./rebuild/trace.ts";
import { Renderer } from "./renderer.ts";
import { scanInput } from "./scan.ts";
import { isReserved, projectPath, type Settings } from "./settings.ts";
import { Templates } from "./templates.ts";
import { Value } from "./value.ts";

export interface BuildOptions {
  /** `false` keeps the files in the result and writes nothing. */
  write?: boolean;
  /** Build drafts too. Default: only when serving or watching. */
  drafts?: boolean;
  /** Why the build runs. Default: `build` */
  mode?: "build" | "serve" | "watch";
  /** The command's flags, for the plugins that added some. */
  flags?: Readonly<Record<string, string | boolean | undefined>>;
  /** Told how far long work has come. */
  onProgress?: (label: string, done: number, total: number) => void;
  /** Skip the pages whose reads are as they were in the last such build, which is recorded in the cache. */
  incremental?: boolean;
  /** Skip the pages whose reads are as they were in the last build that was given this. See `createHistory`. */
  history?: History;
  /** Put copies, and files that are costly to make, out only when `open` asks for them. */
  lazy?: boolean;
  /** Called once every page has its path, before the first is rendered. From then on `build.open` works. */
  onRouted?: (build: Build) => Maybe<void>;
  /** `false` ends the build after `onRouted`, for a command that only looks at the site. Use it with `write: false`. */
  render?: boolean;
  /** Ends the build early, which then rejects. A build that has one also lets the process do other work as it goes. */
  signal?: AbortSignal;
  /** Measure where the time goes, for the result's `profile`. */
  profile?: boolean;
  /** Leave CRLF and CR in files as they are. */
  keepLineEnds?: boolean;
  /** Remove no stale file, but warn of them. The output folder may then hold the input folder. */
  keepStale?: boolean;
  /** The keys of a page's data that are also on `this` in filters and shortcodes, beside `page`. Default: `kit` */
  contextData?: string[];
  /** Try TypeScript and JSX with Node's own `import` first, for a site that registers a loader such as tsx. */
  nodeLoaders?: boolean;
  /** The folder that this build writes to, in place of the `output` setting. Neither is then input. */
  output?: string;
}

export interface Result {
  /** Whether there were no errors. */
  ok: boolean;
  errors: Diagnostic[];
  warnings: Diagnostic[];
  /** The pages that have a file. `input` is from the project's folder, and `output` from the output folder. */
  pages: { input: string; output: string; url: string }[];
  /** With `write: false`, every file of the site, by its path from the output folder. */
  files: Map<string, OutputFile>;
  counts: { pages: number; rendered: number; files: number; written: number; unchanged: number; removed: number };
  milliseconds: number;
  /** With `profile: true`, where the time went. */
  profile?: Timings;
  /** With `profile: true`, what plugins counted with `build.count`. */
  tallies?: Record<string, number>;
}

/** One build of a site: what plugins work with. Nothing in it outlives the build. */
export class Build {
  readonly settings: Settings;
  /** @internal */ readonly configuredOutput: string;
  readonly hooks: Bus;
  readonly files: Files;
  readonly templates: Templates;
  readonly functions: Functions;
  readonly cache: Cache;
  /** The page of each source, before any is expanded. It is complete once the `data` stage is over. */
  readonly sourcePages: Page[] = [];
  /** Whether the `expand` stage is over. */
  expanded = false;
  /** @internal */ readonly allPages: Page[] = [];
  /** @internal */ readonly profile: Profile | undefined;
  /** @internal */ readonly output: Output;
  /** @internal */ readonly renderer = new Renderer(this);
  /** @internal Set while a build that records its reads runs. */ recorder: Recorder | undefined;
  readonly #registrations: Registrations;
  readonly #values = new Map<string, Value<unknown>>();
  readonly #expansions = new Map<Page, Value<Page[]>>();
  readonly #virtualData = new Map<string, Data>();
  readonly #errors: Diagnostics;
  readonly #warnings: Diagnostics;
  readonly #html: HtmlPass;

  /** @internal */
  constructor(
    configured: Settings,
    readonly options: Readonly<BuildOptions>,
    registrations: Registrations,
  ) {
    const output = projectPath(configured.root, options.output ?? configured.output);
    const settings = { ...configured, output };
    this.settings = settings;
    this.configuredOutput = configured.output;
    this.#registrations = registrations;
    this.#errors = new Diagnostics(settings.root);
    this.#warnings = new Diagnostics(settings.root);
    this.profile = options.profile ? new Profile() : undefined;
    this.hooks = new Bus(registrations.handlers, this.profile);
    this.files = new Files(this, registrations);
    this.templates = new Templates(this, registrations.engines);
    this.functions = new Functions(this, registrations.functions);
    this.cache = new Cache(settings.root, options.write === false);
    this.output = new Output(this);
    const visitors = registrations.visitors.inOrder().map(({ item, owner }) => ({ ...item, plugin: owner.plugin }));
    this.#html = new HtmlPass(this, visitors);
  }

  /** Every page of the site. It is complete once the `expand` stage is over. */
  get pages(): Page[] {
    this.recorder?.read("pages");
    return this.allPages;
  }

  /** The pages that a source has become. Ask only once the `expand` stage is over. */
  pagesOf(source: string): readonly Page[] {
    const group = (): Map<string, Page[]> => {
      const bySource = new Map<string, Page[]>();
      for (const page of this.allPages)
        bySource.get(page.source.path)?.push(page) ?? bySource.set(page.source.path, [page]);
      return bySource;
    };
    return this.#ask("pages", source, () => this.dataValue("the pages of each source", group).get().get(source) ?? []);
  }

  get errors(): readonly Diagnostic[] {
    return this.#errors.list;
  }

  get warnings(): readonly Diagnostic[] {
    return this.#warnings.list;
  }

  /** Every file of the input folder that is not ignored, whether or not it is a page. */
  get inputFiles(): readonly string[] {
    const patterns = (): string[] => this.#registrations.ignores.inOrder().map(({ item }) => item);
    return this.value("the input files", () => scanInput(this, patterns())).get();
  }

  /** Whether a file is one of `inputFiles`. A page that asks does not depend on the others. */
  isInput(path: string): boolean {
    const all = this.dataValue("the set of input files", () => new Set(this.inputFiles));
    return this.#ask("input", path, () => all.get().has(path));
  }

  /** Whether a file lies among the includes, layouts or global data, and so is neither a page nor for visitors. */
  isReserved(path: string): boolean {
    return isReserved(this.settings, path);
  }

  /** Has the page that is being rendered depend on the environment variables that a piece of JavaScript names. */
  dependOnCode(code: string): void {
    if (this.recorder) for (const name of variablesIn(code)) this.recorder.read("variable", name);
  }

  /** Adds to a count that `kit build --profile` prints, such as how many documents took a fast path. */
  count(name: string, amount = 1): void {
    this.profile?.count(name, amount);
  }

  #ask<T>(kind: Question, name: string, answer: () => T): T {
    return this.recorder ? this.recorder.ask(kind, name, answer) : answer();
  }

  /**
   * The value of this name, which `compute` works out when it is first asked for. The name says what it is. A page that
   * reads it depends on all that it read.
   */
  value<T>(name: string, compute: () => Maybe<T>): Value<T> {
    const known = this.#values.get(name) as Value<T> | undefined;
    if (known) return known;
    return this.dataValue(name, () => {
      this.recorder?.begin();
      return compute();
    });
  }

  /** Like `value`, for a result that pages reach only through their data, and so depend on only as far as they read it. */
  dataValue<T>(name: string, compute: () => Maybe<T>): Value<T> {
    let value = this.#values.get(name);
    if (!value) {
      value = new Value(name, compute);
      this.#values.set(name, value);
    }
    return value as Value<T>;
  }

  /** The pages that the page of one source turns into. */
  expand(page: Page): Value<Page[]> {
    let value = this.#expansions.get(page);
    if (!value) {
      value = new Value(`the pages of ${page.id}`, () => this.hooks.pipe("expand", [page], this));
      this.#expansions.set(page, value);
    }
    return value;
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
      if (source.virtual) source.data = { ...source.data, ...this.#virtualData.get(path) };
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
    this.#virtualData.set(file, data);
  }

  /** A page that is no part of the site, on whose behalf text can be rendered. */
  detachedPage(path: string, data: Data = {}): Page {
    const engine = this.templates.match(path)?.[1] ?? "html";
    return new Page(this, { path, engine, stem: path, virtual: true, data, body: "", line: 1 });
  }

  /** Adds a file to the output. Emitting the same file again is fine. */
  emit(file: EmittedFile): void {
    const emitted = this.output.emit(file);
    this.recorder?.emitted(emitted);
  }

  /** The file at a path of the output, made now if its turn has not come. Call it once pages are routed. */
  open(path: string): Promise<OutputFile | undefined> {
    return this.renderer.open(path);
  }

  /**
   * After the build: the pages of a source as they would be now, if only its body has been edited since. Nothing is
   * written. It gives none if only a new build can tell.
   */
  preview(path: string): Promise<OutputFile[]> {
    return import("./rebuild/preview.ts").then(({ preview }) => preview(this, path));
  }

  /** Has the page that is being rendered rendered in every rebuild, since it reads something that Kit cannot see. */
  alwaysRun(reason = "a function says that it must always run"): void {
    const trace = Value.current?.trace;
    if (trace) trace.always ??= reason;
  }

  /** The page or emitted file that has a path of the output. What pages emit is all there only in `finish`. */
  outputAt(path: string): Readonly<EmittedFile & { page?: Page }> | undefined {
    this.recorder?.read("output", path);
    const page = this.output.pages.get(path);
    return page ? { path, page } : this.output.emitted.get(path);
  }

  /** Runs the HTML pass over markup, as if it stood in `page`: with the site's visitors, or with just those given. */
  html(markup: string, page: Page, visitors?: Visitor[]): Maybe<string> {
    return (visitors ? new HtmlPass(this, visitors) : this.#html).run(markup, page);
  }

  /** A URL from the site's root, with the path prefix in front once. Other URLs come back as they are. */
  prefixed(url: string): string {
    const { pathPrefix } = this.settings;
    if (!url.startsWith("/") || url.startsWith("//") || `${url}/`.startsWith(pathPrefix)) return url;
    return pathPrefix + url.slice(1);
  }

  /** Reports something that is probably a mistake. */
  warn(warning: Diagnostic): void {
    const page = Value.current?.page?.source.path;
    const placed = { page, ...warning, file: warning.file ?? page };
    this.recorder?.warned(placed);
    this.#warnings.add(placed);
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
