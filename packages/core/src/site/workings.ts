import type { Maybe } from "../base/maybe.ts";
import type { Source } from "../base/source.ts";
import type { Value } from "../bus/value.ts";
import type { Folders } from "../input/folders.ts";
import type { OutputFile } from "../output/output.ts";
import type { EmittedFile, OutputPlan } from "../output/plan.ts";
import type { Registered } from "../templates/functions.ts";
import type { Build } from "./build.ts";
import type { BuildOptions, Result } from "./build-options.ts";
import type { Observer } from "./observer.ts";
import { Page } from "./page.ts";
import { pagePaths, scanFiles } from "./page-files.ts";
import { runPipeline } from "./pipeline.ts";
import { renderPage } from "./renderer.ts";

/** What has each path of the output, and the ways to send a file there. `Output` says what each member does. */
interface OutputParts {
  plan: OutputPlan;
  readonly held: unknown;
  readonly folder: { open(): Promise<void>; has(path: string): boolean } | undefined;
  make(file: EmittedFile): Promise<OutputFile>;
  send(file: OutputFile): Maybe<void>;
  put(file: OutputFile): void;
  keep(path: string): void;
}

/**
 * The inside of a build, for a plugin that observes it. Other plugins use the `Build` itself, which tells the observer
 * what they ask and do. Nothing here does.
 */
export class Workings {
  readonly #build: Build;

  constructor(build: Build) {
    this.#build = build;
  }

  /** Another can take its place while the build runs. */
  get observer(): Observer {
    return this.#build.observer;
  }

  set observer(observer: Observer) {
    this.#build.observer = observer;
  }

  /** What the config did: when it began to run, the paths that it gave `core.dependOn`, and who registered what. */
  get config(): { since: number; dependencies: string[]; registrations: string[][] } {
    const { since, dependencies, handlers, visitors, functions, engines } = this.#build.registered;
    const registrations = [handlers, visitors, functions, engines].map((registry) => registry.names());
    return { since, dependencies: dependencies.inOrder().map(({ item }) => item), registrations };
  }

  /** The files that exist only in this build: their text, or what a module would export. */
  get virtualFiles(): ReadonlyMap<string, unknown> {
    return this.#build.files.virtual;
  }

  /** The data that was given with each of those. */
  get virtualData(): ReadonlyMap<string, unknown> {
    return this.#build.virtualData;
  }

  /** The handlers, visitors and engines that do not say that rebuilds can track them. */
  get untracked(): { kind: "handler" | "visitor" | "engine"; name: string; plugin?: string }[] {
    const { handlers, visitors, engines } = this.#build.registered;
    const registries = [
      ["handler", handlers],
      ["visitor", visitors],
      ["engine", engines],
    ] as const;
    return registries.flatMap(([kind, each]) =>
      each.untracked().map(({ name, owner }) => ({ kind, name, plugin: owner.plugin })),
    );
  }

  /** What is known of the folders that have been listed. */
  get folders(): Folders {
    return this.#build.files.folders;
  }

  get output(): OutputParts {
    return this.#build.output;
  }

  /** Runs the build again, with its pages and `dataValue`s as they are. Its observer must bring those up to date. */
  runAgain(options: BuildOptions): Promise<Result> {
    this.#build.begin(options);
    this.#build.output.held = new Map();
    return runPipeline(this.#build);
  }

  /** Runs a step of the build, which can read values. */
  step<T>(name: string, work: () => Maybe<T>): Maybe<T> {
    return this.#build.step(name, work);
  }

  /** The paths that the hook `scan` starts from. With `leavesOut`, only part of the input is searched, and afresh. */
  pagePaths(leavesOut?: (path: string) => boolean): string[] {
    return pagePaths(this.#build, leavesOut && scanFiles(this.#build, leavesOut));
  }

  /** Whether a file of the input lies in a hidden folder. */
  isHidden(path: string): boolean {
    return this.#build.scanned.hidden.has(path);
  }

  /** Has a page's data made again when it is next read. */
  dropData(page: Page): void {
    page.dropData();
  }

  /** Lets go of a `dataValue`. */
  dropValue(value: Value<unknown>): void {
    const { dataValues } = this.#build;
    if (dataValues.get(value.name) === value) dataValues.delete(value.name);
  }

  get pages(): Page[] {
    return this.#build.allPages;
  }

  /** A new page, with no data yet, for a source that has been edited since the build. */
  editedPage(source: Source): Page {
    this.#build.templates.forget(source.path);
    return new Page(this.#build, source);
  }

  /** Takes a page through its layouts, the HTML pass and transforms. It sends nothing. */
  render(page: Page): Maybe<OutputFile | undefined> {
    return renderPage(page);
  }

  /** Lets go of a page's content, as far as that can be had again. */
  release(page: Page): void {
    page.release();
  }

  /** The filter of a name, if it was added with `replay: true`. */
  replayedFilter(name: string): Registered | undefined {
    return this.#build.functions.replayed(name);
  }

  /** Forgets all but the first so many warnings. */
  keepWarnings(count: number): void {
    this.#build.warned.keepFirst(count);
  }

  /** Emits a file. With `earlier`, it has no content: a page that is now skipped made it, and can make it again. */
  emit(file: EmittedFile, earlier?: { skippedPage: Page; onDisk: boolean }): void {
    this.#build.output.plan.emit({ ...file, ...earlier });
  }
}
