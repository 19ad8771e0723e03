import { EventEmitter } from "node:events";
import type { Readable } from "node:stream";
import { type Build, type BuildOptions, KitError, Reporter, type Result } from "@kit/core";
import { type Directories, resolveDirectories } from "./config/directories.ts";
import { Logger } from "./config/logger.ts";
import { openProject, type Request } from "./config/open.ts";
import type { Options, Project } from "./config/project.ts";
import type { Request as Development } from "./develop.ts";
import { announce, type PageResult, type Run, useEvents } from "./events.ts";
import { help } from "./flags.ts";
import { ELEVENTY_VERSION } from "./library.ts";
import { fillItems } from "./site/collections.ts";
import { assemble } from "./site/index.ts";

/** Builds the Eleventy site in the working directory, from a program. */
export class Eleventy {
  readonly logger = new Logger();
  readonly #options: Request;
  readonly #run: Run = {
    outputMode: "fs",
    incremental: false,
    wantsResults: true,
    results: [],
    copies: [],
    progress: new EventEmitter(),
  };
  #project: Promise<Project> | undefined;
  #directories: Directories | undefined;
  #watching: { stop: AbortController; ended: Promise<unknown> } | undefined;
  #silent = false;

  constructor(input?: string, output?: string, options: Options = {}) {
    this.#options = { ...options, folders: { input, output: output || undefined }, logger: this.logger };
    this.#run.wantsResults = options.source !== "cli";
  }

  static getVersion(): string {
    return ELEVENTY_VERSION;
  }

  getVersion(): string {
    return ELEVENTY_VERSION;
  }

  /** What `eleventy --help` prints. */
  getHelp(): string {
    return help();
  }

  /** The folders: as they were given, or once the config has run, as it left them. */
  get directories(): Directories {
    return this.#directories ?? resolveDirectories([this.#options.folders], this.#options.inputDir);
  }

  /** The input: a folder, or one file. */
  get input(): string {
    return this.inputFile ?? this.inputDir;
  }

  get inputFile(): string | undefined {
    return this.directories.inputFile;
  }

  get inputDir(): string {
    return this.directories.input;
  }

  get outputDir(): string {
    return this.directories.output;
  }

  get verboseMode(): boolean {
    return this.logger.isVerbose;
  }

  setFormats(formats: string | string[] | undefined): void {
    this.#options.formats = formats;
  }

  setPathPrefix(pathPrefix: string): void {
    this.#options.pathPrefix = pathPrefix;
  }

  setRunMode(runMode: Options["runMode"]): void {
    this.#options.runMode = runMode;
  }

  setDryRun(dryRun: boolean): void {
    this.#options.dryRun = dryRun;
  }

  setIsVerbose(verbose: boolean): void {
    this.#options.quietMode = !verbose;
    this.logger.isVerbose = verbose;
  }

  /** Has rebuilds skip the pages that nothing has changed for. */
  setIncrementalBuild(incremental: boolean): void {
    this.#options.incremental = Boolean(incremental);
    this.#run.incremental = Boolean(incremental);
  }

  disableLogger(): void {
    this.logger.overrideLogger(false);
    this.#silent = true;
  }

  /** Runs the config and its plugins. A build does so itself if need be. */
  async init(): Promise<void> {
    await this.open();
  }

  /** The same, with `overrides` laid over what the config returns. */
  async initializeConfig(overrides?: object): Promise<void> {
    this.#options.overrides = overrides;
    await this.open();
  }

  /** Gets ready for another build. Each of Kit's reads the site afresh, so nothing has to be forgotten. */
  async restart(): Promise<void> {
    await this.open();
  }

  /** Builds the site to disk. Gives what was copied, and the pages. */
  async write(): Promise<[copies: { count: number; map: Record<string, string> }[], pages: PageResult[]]> {
    const pages = await this.#succeed("fs");
    return [this.#run.copies, pages];
  }

  /** Builds the site in memory, and gives the pages. */
  toJSON(): Promise<PageResult[]> {
    return this.#succeed("json");
  }

  /** The same, as a stream with a line of JSON for each page. */
  async toNDJSON(): Promise<Readable> {
    const pages = await this.#succeed("ndjson");
    return (await import("node:stream")).Readable.from(pages.map((page) => `${JSON.stringify(page)}\n`));
  }

  /** Builds the site, and then rebuilds it after each change. */
  watch(): Promise<void> {
    return this.#keepBuilding("watch");
  }

  /** The same, with a server. */
  serve(port?: number): Promise<void> {
    return this.#keepBuilding("serve", port);
  }

  /** Stops watching and serving. */
  stopWatch(): Promise<void>;
  /** @deprecated The type that it had while it threw. */
  stopWatch(): never;
  async stopWatch(): Promise<void> {
    const { stop, ended } = this.#watching ?? {};
    this.#watching = undefined;
    stop?.abort();
    await ended;
  }

  /** Accepted: the next build has the pages that this file concerns, and all the others too. */
  setIncrementalFile(path: string): void;
  /** @deprecated The type that it had while it threw. */
  setIncrementalFile(): never;
  setIncrementalFile(): void {}

  /** Resolves once the site has been built, and any server listens. */
  async #keepBuilding(mode: "serve" | "watch", port?: number): Promise<void> {
    const stop = new AbortController();
    const { progress } = this.#run;
    const steps = mode === "serve" ? ["built", "listening"] : ["built"];
    const ready = Promise.all(steps.map((step) => new Promise((resolve) => progress.once(step, resolve))));
    const ended = this.stopWatch().then(() => this.develop(mode, { port, signal: stop.signal }));
    // Its failure is this call's, and not that of a later `stopWatch`.
    this.#watching = { stop, ended: ended.catch(() => {}) };
    await Promise.race([ready, ended]);
  }

  /** @internal Gives the exit code, once the process is told to stop. */
  async develop(mode: "serve" | "watch", how: Pick<Development, "port" | "environment" | "signal">): Promise<number> {
    const reopen = (): Promise<Project> => {
      this.#project = undefined;
      return this.open();
    };
    const { develop } = await import("./develop.ts");
    const { progress } = this.#run;
    return develop(await this.open(), {
      ...how,
      mode,
      reopen,
      progress,
      quiet: this.#silent,
      build: this.buildOptions,
    });
  }

  async #succeed(outputMode: Run["outputMode"]): Promise<PageResult[]> {
    const { result, pages } = await this.build(outputMode);
    const [first] = result.errors;
    if (!first) return pages;
    const { code, message, ...details } = first;
    throw new KitError(code, `${[first.file, first.line].filter(Boolean).join(":") || code}: ${message}`, details);
  }

  /** @internal */
  open(): Promise<Project> {
    const open = async (): Promise<Project> => {
      const project = await openProject(this.#options);
      this.#directories = project.config.directories;
      this.logger.isVerbose = !(this.#options.quietMode ?? project.config.quietMode);
      await announce(project, this.#run);
      assemble(project, (core) => useEvents(core, project, this.#run));
      return project;
    };
    this.#project ??= open();
    return this.#project;
  }

  /** @internal */
  get buildOptions(): BuildOptions {
    const { runMode: mode = "build", dryRun } = this.#options;
    const write = this.#run.outputMode === "fs" && !dryRun;
    return {
      mode,
      write,
      keepLineEnds: true,
      keepStale: true,
      nodeLoaders: true,
      contextData: ["eleventy"],
      emitFirst: true,
      onRouted: async (build) => fillItems(build, await this.open()),
    };
  }

  /** @internal Builds, and prints how that went. `vet` sees the errors first. */
  async build(
    outputMode: Run["outputMode"],
    { json, ...division }: Pick<BuildOptions, "jobs" | "verify"> & { json?: boolean } = {},
    vet?: (errors: Result["errors"]) => void,
  ): Promise<{ result: Result; pages: PageResult[] }> {
    const run = this.#run;
    run.outputMode = outputMode;
    run.wantsResults ||= outputMode !== "fs";
    const { core } = await this.open();
    const options = this.buildOptions;
    // Eleventy's quiet mode still prints its summary, which is all that Kit ever prints.
    const reporter = new Reporter({ quiet: outputMode !== "fs", json });
    const result = await core.build({
      ...options,
      ...division,
      onProgress: this.#silent ? undefined : reporter.progress,
    });
    vet?.(result.errors);
    if (!this.#silent) reporter.result(result, options.write ? core.settings.output : undefined);
    return { result, pages: run.results };
  }

  /** @internal A finished build with no pages, whose engines and global data can still be used. */
  async emptyBuild(): Promise<Build> {
    const { core } = await this.open();
    core.on("ignore", () => true, { before: "eleventy" });
    await core.build({ ...this.buildOptions, write: false });
    return this.#run.build as Build;
  }
}
