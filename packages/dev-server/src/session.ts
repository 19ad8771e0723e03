import { EventEmitter } from "node:events";
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Build, Core, Diagnostic, History, OutputFile, Settings } from "@kit/core";
import type { Development } from "./develop.ts";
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
  readonly #development: Development;
  readonly #history: History;
  readonly #watcher: Watcher;
  #core: Core;
  #round = new Round();
  /** The last build that ran to its end, and the files that have changed since it began. */
  #last: Build | undefined;
  readonly #changed = new Set<string>();
  #needsReload = false;
  #restarts = 0;
  #stopped = false;

  constructor(development: Development, history: History, watcher: Watcher) {
    super();
    this.#development = development;
    this.#history = history;
    this.#watcher = watcher;
    this.#core = development.core;
  }

  get settings(): Settings {
    return this.#core.settings;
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
    const relevant = paths.filter((path) => this.#history.roleOf(path) ?? this.#mayMatter(path));
    if (relevant.length === 0) return;
    for (const path of relevant) this.#changed.add(path);
    this.#rebuild();
  }

  /** The first of some paths that the site has a file at, as it is after every change that has been seen. */
  async open(paths: string[]): Promise<OutputFile | undefined> {
    for (;;) {
      const round = this.#round;
      const preview = (await round.previews.promise).find(({ path }) => path === paths[0]);
      // A preview rests on the last build's site-wide values, so the new build has the last word.
      if (preview && !round.over) return preview;
      const build = await round.routed.promise;
      // Files that pages emit, and that no page may have asked for yet, are known only at the end.
      if (this.#history.orderMatters || !paths.some((path) => build?.outputAt(path))) await round.done.promise;
      if (round !== this.#round) continue;
      const path = paths.find((each) => build?.outputAt(each));
      if (!build || path === undefined) return undefined;
      round.jumped ||= build !== this.#last;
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

  /** Editors write a file under another name first, which is gone again by now. */
  #mayMatter(path: string): boolean {
    const there = statSync(resolve(this.settings.root, path), { throwIfNoEntry: false }) !== undefined;
    return there || this.#last === undefined || this.errors.length > 0 || this.#last.files.kind(path) !== undefined;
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
      round.previews.resolve([]);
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
    }
    const [only, second] = paths;
    if (!only || second || this.errors.length > 0 || history.orderMatters || !this.#last?.options.lazy) return;
    const previews = await this.#last.preview(only);
    round.previews.resolve(previews);
    if (previews.length > 0) await sleep(PREVIEW_LEAD);
  }

  async #build(round: Round, paths: string[], isRebuild: boolean): Promise<void> {
    const { mode, reporter, verbose, build: options } = this.#development;
    const history = this.#history;
    let build: Build | undefined;
    const onRouted = (routed: Build): void => {
      build = routed;
      round.routed.resolve(routed);
    };
    const { signal } = round.controller;
    const result = await this.#core.build({ lazy: mode === "serve", ...options, mode, history, signal, onRouted });
    if (round === this.#round) this.#changed.clear();
    this.#last = build;
    this.errors = result.errors;
    if (verbose && isRebuild) this.#sayWhy();
    reporter.result(result, this.settings.output);
    await this.#watcher.follow(this.settings, history.elsewhere);

    // A file that no build reads may still be read by the site's own code, and nothing tells by which part.
    const unseen = result.ok && !this.#development.redoAll ? paths.filter((path) => this.#isUnseen(path, build)) : [];
    if (unseen.length > 0 && verbose) reporter.say(`Kit does not read ${unseen[0]}, so every page is rendered again.`);
    if (unseen.length > 0) this.#needsReload = true;
    if (round.jumped && history.orderMatters) history.forget();
    if (unseen.length > 0 || (round.jumped && history.orderMatters)) this.#rebuild();
  }

  #isUnseen(path: string, build: Build | undefined): boolean {
    if (!build || this.#history.roleOf(path) || build.files.kind(path) !== "file") return false;
    return !build.templates.match(path) && !this.#watcher.isIgnoredByGit(path);
  }

  #sayWhy(): void {
    const { reporter } = this.#development;
    const reasons = [...this.#history.reasons];
    for (const [page, reason] of reasons.slice(0, MOST_REASONS)) reporter.say(`  ${page}: ${reason}`);
    if (reasons.length > MOST_REASONS) reporter.say(`  and ${reasons.length - MOST_REASONS} more`);
  }
}
