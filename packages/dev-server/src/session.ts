import { EventEmitter } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Build, Core, Diagnostic, History, OutputFile, Result, Settings } from "@kit/core";
import type { Development } from "./development.ts";
import { Destination } from "./drafts.ts";
import { Round } from "./round.ts";
import type { Watcher } from "./watcher.ts";

/** How many milliseconds to leave the process free for the browser to fetch a preview. */
const PREVIEW_LEAD = 30;
/** A build that changes its own sources would otherwise be cut short for ever. */
const MOST_RESTARTS = 10;
const MOST_REASONS = 50;

/** Keeps a site built. It emits `begin` when the site starts to change, and `end` when it is up to date. */
export class Session extends EventEmitter<{ begin: []; end: [] }> {
  /** The errors of the last build. */
  errors: Diagnostic[] = [];
  /** Resolves once the site has been built, or has failed to build, for the first time. */
  readonly firstBuild = new Promise<void>((resolve) => this.once("end", resolve));
  readonly #development: Development;
  readonly #history: History;
  readonly #watcher: Watcher;
  readonly #destination: Destination;
  #core: Core;
  #round = new Round();
  /** The last build that ran to its end, and the files that have changed since it began. */
  #last: Build | undefined;
  readonly #changed = new Set<string>();
  #needsReload = false;
  #restarts = 0;
  #stopped = false;

  constructor(development: Development, history: History, watcher: Watcher, draftsOutput: string) {
    super();
    this.#development = development;
    this.#history = history;
    this.#watcher = watcher;
    this.#destination = new Destination(draftsOutput, development.reporter);
    this.#core = development.core;
  }

  get settings(): Settings {
    return this.#core.settings;
  }

  /** Whether all of the site is put on disk, for others to read there. */
  get writesAll(): boolean {
    return this.#development.build?.lazy === false;
  }

  /** The last build that ran to its end. */
  get last(): Build | undefined {
    return this.#last;
  }

  /** That build, if nothing has changed since it began. */
  get settled(): Build | undefined {
    return this.#round.over && this.#changed.size === 0 ? this.#last : undefined;
  }

  /** The folder that builds write to now. */
  get output(): string {
    return this.#destination.folder ?? this.settings.output;
  }

  start(): void {
    void this.#run(this.#round, undefined);
  }

  stop(): Promise<void> {
    this.#stopped = true;
    this.#round.controller.abort();
    return this.#round.done.promise;
  }

  changed(paths: string[]): void {
    for (const path of paths) this.#changed.add(path);
    this.#rebuild();
  }

  /** The first of some paths that the site has a file at, as it is after every change that has been seen. */
  async open(paths: string[]): Promise<OutputFile | undefined> {
    for (;;) {
      const round = this.#round;
      const preview = (await round.previews.promise).find(({ path }) => path === paths[0]);
      // A preview rests on the last build's site-wide values, so the new build has the last word.
      if (preview && !round.over) return preview;
      await round.ready.promise;
      const early = round === this.#round ? await round.openEarly?.(paths) : undefined;
      if (early && round === this.#round) return early;
      await round.routed.promise;
      // Files that pages emit, and that no page may have asked for yet, are known only at the end.
      if (this.#history.orderMatters || !paths.some((path) => round.build?.outputAt(path))) await round.done.promise;
      if (round !== this.#round) continue;
      const { build } = round;
      const path = paths.find((each) => build?.outputAt(each));
      if (!build || path === undefined) return undefined;
      round.jumped ||= !round.over;
      try {
        return await build.open(path);
      } catch (error) {
        await round.done.promise;
        if (round !== this.#round) continue;
        if (this.errors.length === 0) throw error;
        return undefined;
      }
    }
  }

  /** The first of some paths that a plugin makes a file for only when it is asked to. */
  async openOnRequest(paths: string[]): Promise<OutputFile | undefined> {
    const [build, round] = [this.#last, this.#round];
    for (const path of paths) {
      const content = await build?.hooks.first("fileOnRequest", path, build);
      // The build may have begun to run again while the file was made from it.
      if (content !== undefined && (round !== this.#round || !round.over)) {
        await this.#round.done.promise;
        return this.openOnRequest(paths);
      }
      if (content !== undefined) return { path, content };
    }
    return undefined;
  }

  #rebuild(): void {
    if (this.#stopped) return;
    const earlier = this.#round;
    if (this.#restarts++ < MOST_RESTARTS) earlier.controller.abort();
    this.#round = new Round();
    void this.#run(this.#round, earlier);
    this.emit("begin");
  }

  async #run(round: Round, earlier: Round | undefined): Promise<void> {
    const { signal } = round.controller;
    await earlier?.done.promise;
    // Of the rounds that queue up behind a build, only the last is needed.
    if (round !== this.#round || signal.aborted) return round.end();
    const paths = [...this.#changed];
    try {
      if (earlier) await this.#prepare(round, paths);
      round.offer([]);
      await this.#build(round, paths, earlier !== undefined);
    } catch (error) {
      if (signal.aborted) return round.end();
      const diagnostic = this.#development.reporter.thrown(error, this.settings.root);
      this.errors = [diagnostic];
    }
    this.#restarts = 0;
    round.end();
    if (round === this.#round) this.emit("end");
  }

  async #prepare(round: Round, paths: string[]): Promise<void> {
    const { reload, redoAll, beforeRebuild } = this.#development;
    const history = this.#history;
    this.#needsReload ||= paths.some((path) => history.roleOf(path) === "setup");
    if ((await beforeRebuild?.(paths)) === true) this.#needsReload = true;
    if (redoAll || this.#needsReload) history.forget();
    if (this.#needsReload) {
      this.#last = undefined;
      this.#core = await reload();
      this.#needsReload = false;
      round.reloaded = true;
    }
    const last = this.#last;
    if (!last?.options.lazy) return;
    const [only, second] = paths;
    const canPreview = only && !second && this.errors.length === 0 && !history.orderMatters && !history.isTracked;
    const pages = canPreview ? await round.unlessAbandoned(last.preview(only)) : [];
    const previews = await last.hooks.pipe("preview", pages, paths, last);
    round.offer(previews);
    if (previews.length > 0) await sleep(PREVIEW_LEAD);
  }

  async #build(round: Round, paths: string[], isRebuild: boolean): Promise<void> {
    const { reporter, verbose } = this.#development;
    const history = this.#history;
    const began = Date.now();
    const [result, build] = await this.#buildOnce(round, paths);
    if (round === this.#round) this.#changed.clear();
    this.#last = build;
    this.errors = result.errors;
    this.#watcher.follow(this.settings, history.elsewhere, began);
    if (verbose && isRebuild) this.#sayWhy();
    reporter.result(result, this.output);

    // A file that no build reads may still be read by the site's own code, and nothing tells by which part.
    const unseen = result.ok && !this.#development.redoAll ? paths.filter((path) => this.#isUnseen(path, build)) : [];
    if (unseen.length > 0 && verbose) reporter.say(`Kit does not read ${unseen[0]}, so every page is rendered again.`);
    // A new file in a folder that the config names is known to be part of the setup only now.
    const joinedSetup = !round.reloaded && paths.some((path) => history.roleOf(path) === "setup");
    const outOfOrder = round.jumped && history.orderMatters;
    this.#needsReload ||= unseen.length > 0 || joinedSetup;
    if (outOfOrder) history.forget();
    if (this.#needsReload || outOfOrder) this.#rebuild();
  }

  async #buildOnce(round: Round, changed: string[]): Promise<[Result, Build | undefined]> {
    const { mode, build: given } = this.#development;
    const onRouted = async (routed: Build): Promise<void> => {
      await given?.onRouted?.(routed);
      [round.build, round.openEarly] = [routed, undefined];
      round.ready.resolve();
      round.routed.resolve();
    };
    const onReady = (open: Round["openEarly"]): void => {
      round.openEarly = open;
      round.ready.resolve();
    };
    const { signal } = round.controller;
    const options = { lazy: mode === "serve", ...given, mode, history: this.#history, signal, onRouted };
    const quick = this.#development.redoAll ? {} : { changed, ...(mode === "serve" && { onReady }) };
    return [await this.#destination.build(this.#core, { ...options, ...quick }), round.build];
  }

  #isUnseen(path: string, build: Build | undefined): boolean {
    if (!build || this.#history.roleOf(path) || build.files.kind(path) !== "file") return false;
    return !build.templates.match(path) && !this.#watcher.isIgnoredByGit(path);
  }

  #sayWhy(): void {
    const { reporter } = this.#development;
    const { whyUntracked } = this.#history;
    if (whyUntracked) reporter.say(`Every page is checked, since ${whyUntracked}.`);
    const reasons = [...this.#history.reasons];
    for (const [page, reason] of reasons.slice(0, MOST_REASONS)) reporter.say(`  ${page}: ${reason}`);
    if (reasons.length > MOST_REASONS) reporter.say(`  and ${reasons.length - MOST_REASONS} more`);
  }
}
