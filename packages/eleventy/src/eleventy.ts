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

  /** Only tells listeners so: Kit's rebuilds are always incremental, and a first build is always whole. */
  setIncrementalBuild(incremental: boolean): void {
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

  /** @internal Builds, and prints how that went. */
  async build(outputMode: Run["outputMode"]): Promise<{ result: Result; pages: PageResult[] }> {
    const run = this.#run;
    run.outputMode = outputMode;
    run.wantsResults ||= outputMode !== "fs";
    const { core } = await this.open();
    const options = this.buildOptions;
    // Eleventy's quiet mode still prints its summary, which is all that Kit ever prints.
    const reporter = new Reporter({ quiet: outputMode !== "fs" });
    const result = await core.build({ ...options, onProgress: this.#silent ? undefined : reporter.progress });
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
