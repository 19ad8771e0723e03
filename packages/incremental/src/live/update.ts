import { setImmediate } from "node:timers/promises";
import { type Build, isPromise } from "@kit/core";
import { Phase } from "./nodes.ts";
import { Opening, type Plan } from "./opening.ts";
import type { LiveSite } from "./site.ts";
import { moveSources, scanned, takeChanges } from "./sources.ts";

/** For how many milliseconds an update works before it lets the event loop turn. */
const TURN = { beforeServing: 100, after: 4 };

/** What an update needs of the rebuild that it is part of. */
export interface Attempt {
  /** Whether this is the first try at bringing the site up to date after an edit. */
  isFirst: boolean;
  /** Ends this try, so that another can start from what it has found. */
  again(): never;
  /** Ends it, so that a whole build can take its place. */
  giveUp(): never;
  /** Whether the config and the installed packages are as they were. */
  hasSameSetup(): boolean;
  /** The names of the recordings that have emitted a file which is no longer to be had. */
  lostFiles(): Iterable<string>;
}

/** Brings the pages of a live site up to date after an edit. The core then routes, renders and finishes as in any build. */
export class Update {
  readonly #site: LiveSite;
  readonly #build: Build;
  readonly #attempt: Attempt;
  readonly #opening: Opening;
  /** Taken now, since an update that was given up for being stuck may go on when the build has other options. */
  readonly #signal: AbortSignal | undefined;
  #turnBegan = performance.now();
  #turn = TURN.beforeServing;

  constructor(site: LiveSite, attempt: Attempt) {
    this.#site = site;
    this.#build = site.build;
    this.#attempt = attempt;
    this.#signal = site.build.options.signal;
    this.#opening = new Opening(site.build, site.plan as Plan, (page) => site.pages.includes(page));
  }

  async prepare(): Promise<void> {
    const [site, build, attempt] = [this.#site, this.#build, this.#attempt];
    const { graph, facts, pages, workings } = site;
    site.begin(!attempt.isFirst);
    const moves = takeChanges(attempt.isFirst ? (build.options.changed ?? []) : [], build, facts);
    if (!moves) for (const step of await this.#sweep()) step();
    await workings.step("starting", () => build.hooks.all("start", build));
    this.#signal?.throwIfAborted();
    if (!site.hasSameVirtualFiles()) attempt.giveUp();
    await (moves ? moveSources(moves, build, pages) : this.#scan());
    // The site's own handler may have emptied something that its functions fill, and that its filters read.
    if (workings.untracked.some(({ name }) => name === "start")) this.#recheck();
    await this.#settle();
    await this.#placeAdded();

    let missed: (() => void)[];
    try {
      await this.#opening.open();
      this.#turn = TURN.after;
      missed = await this.#sweep();
    } finally {
      await this.#opening.close();
    }
    if (!attempt.hasSameSetup()) attempt.giveUp();
    const { outdated } = graph;
    for (const step of missed) step();
    await this.#scan();
    graph.invalidate([...attempt.lostFiles()].flatMap((name) => graph.find(name) ?? []));
    if (attempt.isFirst) this.#recheck();
    if (!pages.isListed) attempt.again();
    if (!graph.isSettled) await this.#settle();
    // This rebuild has hashes and verdicts from before those changes.
    if (graph.outdated > outdated) attempt.again();
    this.#opening.lend(false);
    await workings.output.folder?.open();
  }

  /** Call once every page has its path. */
  routed(): void {
    const { graph, facts, workings } = this.#site;
    const { outdated } = graph;
    // What two pages with one path are told hangs on the order in which their paths were worked out.
    if (this.#build.errors.length > 0) this.#attempt.giveUp();
    facts.outputChanged();
    if (graph.outdated > outdated || !graph.isSettled) this.#attempt.again();
    for (const file of this.#opening.emitted) workings.emit(file);
  }

  /** Has the values that ran the site's own functions worked out again, unless this rebuild has done so. */
  #recheck(): void {
    const { graph } = this.#site;
    graph.invalidate(
      graph.doubtful.values().filter(({ ranIn }) => ranIn < graph.round),
      true,
    );
  }

  /** Works out again what has gone out of date, in the order of a build, until all that is left can wait. */
  async #settle(): Promise<void> {
    const [build, { graph, pages, workings }] = [this.#build, this.#site];
    const warnings = build.warnings.length;
    do {
      // What still runs from an earlier rebuild may be stuck for good.
      if (graph.next(Phase.data) === undefined && graph.postponed.size > 0) this.#attempt.giveUp();
      if (!(await this.#run(Phase.data))) continue;
      pages.listSources();
      graph.phase = Phase.expanding;
      await workings.step("loading", () => build.hooks.all("loaded", build));
      if (!(await this.#run(Phase.expanding))) continue;
      pages.listPages();
      graph.deferUnneeded();
      if (await this.#run(Phase.expanded)) await workings.step("expanding", () => build.hooks.all("expanded", build));
    } while (!graph.isSettled || !pages.isListed || graph.phase !== Phase.expanded);
    // A whole build reports these in their order, and knows which pages to go on without.
    if (build.errors.length > 0 || this.#site.refusal) this.#attempt.giveUp();
    // A value may have run on data that was yet to change. The graph has the warnings that still stand.
    workings.keepWarnings(warnings);
  }

  /** Works through the queue of a phase. It gives `false` if an earlier phase has work again. */
  async #run(phase: Phase): Promise<boolean> {
    const { graph } = this.#site;
    graph.phase = phase;
    this.#build.expanded = phase === Phase.expanded;
    this.#opening.lend(phase === Phase.expanded);
    for (let node = graph.next(phase); node; node = graph.next(phase)) {
      const { usedIn } = node;
      try {
        const result = node.value.wait();
        // Being compared is no use of it.
        node.usedIn = usedIn;
        if (isPromise(result)) await result;
      } catch {
        // Any other value's failure is reported by its readers.
        if (node.isRoot) this.#attempt.giveUp();
      }
      if (this.#isTurnOver) await this.#nextTurn();
    }
    return graph.queues.slice(0, phase + 1).every(({ size }) => size === 0);
  }

  /** Gives a few new pages their paths at once, so that a link to one is right on the first page that is served. */
  async #placeAdded(): Promise<void> {
    const { pages, facts, graph } = this.#site;
    const added = [...pages.added].filter(({ secondary }) => !secondary).slice(0, 20);
    pages.added.clear();
    for (const page of added) {
      const path = await this.#opening.place(page).catch(() => false as const);
      if (path) facts.changed("output", path);
    }
    if (!graph.isSettled) await this.#settle();
  }

  /** Looks at all that has been read, in case the watcher has missed a change. It gives the steps to take for those. */
  async #sweep(): Promise<(() => void)[]> {
    const steps: (() => void)[] = [];
    for (const step of this.#site.facts.sweep()) {
      if (step) steps.push(step);
      if (this.#isTurnOver) await this.#nextTurn();
    }
    return steps;
  }

  async #scan(): Promise<void> {
    const [build, { facts, pages }] = [this.#build, this.#site];
    const paths = await Promise.resolve(scanned(build)).catch(() => this.#attempt.giveUp());
    facts.inputIs(build.inputFiles);
    const isSame = paths.length === pages.paths.length && paths.every((path, index) => path === pages.paths[index]);
    if (!isSame) pages.setPaths(paths);
    if (pages.hidden) this.#attempt.giveUp();
  }

  get #isTurnOver(): boolean {
    return performance.now() - this.#turnBegan > this.#turn;
  }

  async #nextTurn(): Promise<void> {
    await setImmediate();
    this.#signal?.throwIfAborted();
    this.#turnBegan = performance.now();
  }
}
