import type { Readable } from "node:stream";
import { type Build, type BuildOptions, KitError, Reporter, type Result } from "@kit/core";
import { Logger } from "./config/logger.ts";
import { type Options, openProject, type Project } from "./config/project.ts";
import { announce, type PageResult, type Run, useEvents } from "./events.ts";
import { ELEVENTY_VERSION } from "./library.ts";
import { assemble } from "./site/index.ts";

/** Builds the Eleventy site in the working directory, from a program. */
export class Eleventy {
  readonly logger = new Logger();
  readonly #options: Parameters<typeof openProject>[0];
  readonly #run: Run = { outputMode: "fs", incremental: false, wantsResults: true, results: [], copies: {} };
  #project: Promise<Project> | undefined;
  #watching: NodeJS.Immediate | undefined;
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

  /** Builds the site to disk. Gives what was copied, and the pages. */
  async write(): Promise<[copies: { count: number; map: Record<string, string> }[], pages: PageResult[]]> {
    const pages = await this.#succeed("fs");
    const map = this.#run.copies;
    return [[{ count: Object.keys(map).length, map }], pages];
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

  /** Starts to build the site, and to rebuild it after each change, until the process is told to stop. */
  async watch(): Promise<void> {
    // `serve` is called next if it is wanted, and takes over.
    this.#watching ??= setImmediate(() => this.#developAlone("watch"));
  }

  /** The same, with a server. */
  async serve(port?: number): Promise<void> {
    clearImmediate(this.#watching);
    this.#developAlone("serve", port);
  }

  stopWatch(): never {
    throw new KitError("unsupported", "stopWatch is not supported: Kit watches until the process is told to stop.");
  }

  setIncrementalFile(): never {
    throw new KitError("unsupported", "setIncrementalFile is not supported: Kit finds what has changed by itself.");
  }

  #developAlone(mode: "serve" | "watch", port?: number): void {
    this.develop(mode, port).catch((error) => {
      new Reporter().thrown(error);
      process.exitCode = 1;
    });
  }

  /** @internal Gives the exit code, once the process is told to stop. */
  async develop(mode: "serve" | "watch", port?: number): Promise<number> {
    const reopen = (): Promise<Project> => {
      this.#project = undefined;
      return this.open();
    };
    const { develop } = await import("./develop.ts");
    return develop(await this.open(), { mode, port, reopen, build: this.buildOptions });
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
    return { mode, write, keepLineEnds: true, keepStale: true, contextData: ["eleventy"] };
  }

  /** @internal Builds, and prints how that went. `vet` sees the errors first. */
  async build(
    outputMode: Run["outputMode"],
    vet?: (errors: Result["errors"]) => void,
  ): Promise<{ result: Result; pages: PageResult[] }> {
    const run = this.#run;
    run.outputMode = outputMode;
    run.wantsResults ||= outputMode !== "fs";
    const { core } = await this.open();
    const options = this.buildOptions;
    // Eleventy's quiet mode still prints its summary, which is all that Kit ever prints.
    const reporter = new Reporter({ quiet: outputMode !== "fs" });
    const result = await core.build({ ...options, onProgress: this.#silent ? undefined : reporter.progress });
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
