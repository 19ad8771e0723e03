import { isDeepStrictEqual } from "node:util";
import type { Build, BuildOptions, Page, Value } from "@kit/core";
import { type Effect, type Observer, unobserved, Workings } from "@kit/core/observer";
import type { Memory } from "../memory.ts";
import type { Follower, Recorder } from "../recorder.ts";
import { DataCopy } from "./changes.ts";
import { Facts } from "./facts.ts";
import { Graph } from "./graph.ts";
import { KeptNode } from "./kept.ts";
import { type Node, Phase, RebuildNode, StepNode } from "./nodes.ts";
import type { Plan } from "./opening.ts";
import { Pages } from "./pages.ts";
import { ContextGuard } from "./untracked.ts";
import { Watcher } from "./watched.ts";

/** A build that lives on after it has ended, with the graph of all that it has read. */
export class LiveSite implements Follower {
  readonly graph: Graph;
  readonly facts: Facts;
  readonly pages: Pages;
  readonly workings: Workings;
  /** Hears every read, and has all work done. The observer of each rebuild wraps it. */
  readonly observer: Observer;
  /** The plan of the output, from the last rebuild that gave every page its path. */
  plan: Plan | undefined;
  /** Why the graph is not to be trusted any more, once it is not. */
  refusal: string | undefined;
  /** Whether even the first build has gone wrong for being tracked. */
  mustRedo = false;
  /** That of the rebuild that is running, or that ran last. */
  recorder: Recorder | undefined;
  readonly #watcher: Watcher;
  readonly #memory: Memory;
  readonly #options: BuildOptions;
  #virtual: unknown;

  constructor(
    readonly build: Build,
    memory: Memory,
  ) {
    this.workings = new Workings(build);
    this.graph = new Graph({
      refuse: (...args) => this.refuse(...args),
      drop: (node) => this.#drop(node),
      expired: (name) => this.recorder?.now.delete(name),
    });
    this.facts = new Facts(build, this.graph);
    this.#watcher = new Watcher(this.graph);
    this.pages = new Pages(build, this.graph, this.#watcher, this.facts);
    this.#memory = memory;
    this.#options = build.options;
    this.observer = this.#observer();
  }

  refuse(reason: string, mustRedo = false): void {
    this.refusal ??= reason;
    this.mustRedo ||= mustRedo;
  }

  /** Whether a build with these options can start from this one. */
  suits(options: BuildOptions): boolean {
    const fixed = ({ mode, drafts, lazy, write, output, keepStale, flags }: BuildOptions): unknown[] => [
      mode,
      drafts,
      lazy,
      write,
      output,
      keepStale,
      flags,
    ];
    return !this.refusal && this.plan !== undefined && isDeepStrictEqual(fixed(options), fixed(this.#options));
  }

  /** Whether the hook `start` has added the same files as in the first build. */
  hasSameVirtualFiles(): boolean {
    const now = [[...this.workings.virtualFiles], [...this.workings.virtualData]];
    this.#virtual ??= now;
    return isDeepStrictEqual(now, this.#virtual);
  }

  /** The observer of one rebuild, around that which records pages and skips them. */
  around(recording: Observer): Observer {
    const loadSource: Observer["loadSource"] = (path, build) =>
      this.pages.loadSource(path, () => recording.loadSource(path, build));
    return { ...recording, loadSource, successor: this.observer };
  }

  /** Call as the build begins to run again. */
  begin(isRetry: boolean): void {
    this.#watcher.renewsObjects = this.graph.doubtful.size > 0;
    this.graph.beginRound(isRetry);
    // The site's own handler of `finish` may have sorted them.
    if (this.workings.untracked.some(({ name }) => name === "finish" || name === "done")) this.pages.restoreLists();
  }

  /** Follows the first build, which the core takes through its steps. */
  async prepareFirst(prepare: () => Promise<void>): Promise<void> {
    await prepare();
    this.graph.phase = Phase.expanded;
    this.pages.listPages();
    this.pages.added.clear();
    this.hasSameVirtualFiles();
    this.facts.inputIs(this.build.inputFiles);
    const hidden = this.pages.hidden;
    if (hidden) this.refuse(`the page ${hidden} is in a hidden folder`);
  }

  trusts(name: string): boolean {
    return this.graph.find(name)?.isRecorded === true;
  }

  standFor(name: string, check: Value<unknown>, page: Page | undefined): void {
    check.node = this.graph.named(name, page !== undefined);
  }

  pageById(id: string): Page | undefined {
    return this.pages.byId.get(id);
  }

  renders(name: string): void {
    this.graph.find(name)?.detach();
  }

  /** Call once all pages are rendered. A value may have emitted a file when it ran only to be compared or checked. */
  dropUnneededFiles(): void {
    const { emitted, early } = this.workings.output.plan;
    for (const [path, nodes] of this.graph.emitted)
      if (!early?.has(path) && !nodes.values().some(({ isInUse }) => isInUse)) emitted.delete(path);
  }

  /** Takes in what a rebuild has recorded. Those recordings hold until the graph says otherwise. */
  commit(isComplete: boolean): void {
    const { graph, workings } = this;
    for (const [name, { always, steps }] of this.recorder?.now ?? []) {
      const node = graph.find(name);
      if (!node?.isCurrent || node.isRecorded) continue;
      node.isRecorded = true;
      const mustRun = steps.some(([kind, filter]) => kind === "call" && !workings.replayedFilter(filter)?.tracked);
      if (always || mustRun) graph.volatile.add(node);
    }
    if (this.#watcher.leaves.takeChanged().length > 0) this.refuse("a date, map or set is changed in place");
    // No proxy can be cloned. The site's code may have caught that error and thrown another, so only the text tells.
    const cloning = this.build.errors.find(({ message }) => message.includes("could not be cloned"));
    if (cloning)
      this.refuse(`${cloning.file ?? "the config"} clones data, which cannot be done while that is tracked`, true);
    if (this.recorder?.orderMatters) this.refuse("a page changes data in place");
    this.#watcher.keySets.clear();
    if (!isComplete) return;
    for (const warning of [...graph.standingWarnings()]) this.build.warn(warning);
    graph.endRound();
  }

  #observer(): Observer {
    const { graph, facts, pages } = this;
    const guard = new ContextGuard((reason) => this.refuse(reason));
    const copies = new WeakMap<Node, DataCopy>();
    return {
      ...unobserved,
      nodeOf: (value, life) => graph.nodeOf(value, life),
      ask: (query, name, answer) => facts.ask(query, name, answer),
      readFile: (path, read) => facts.ask("file", path, read),
      readData: (page) => pages.data.of(page),
      callFunction: (name, item, context, args) => {
        if (!item.tracked) this.#caused({ doubtful: true });
        return item.run.apply(guard.contextFor(name, item, context), args);
      },
      caused: (effect) => this.#caused(effect),
      once: (_name, compute) => {
        this.#caused({ unseen: "it runs once in a build" });
        return compute();
      },
      unwatched: (list) => this.#watcher.unwatched(list),
      watch: <T>(data: T, isOwn: boolean): T => {
        const node = graph.current;
        if (!isOwn || !(node instanceof KeptNode)) return this.#watcher.wrap(data);
        node.isEager = true;
        return copies.getOrInsertComputed(node, () => new DataCopy(this.#watcher)).update(data) as T;
      },
    };
  }

  #caused(effect: Effect): void {
    const { graph } = this;
    const node = graph.current;
    if (!node || node instanceof StepNode) return;
    if ("unseen" in effect) graph.volatile.add(node);
    else if ("emitted" in effect) graph.emitted.getOrInsert(effect.emitted.path, new Set()).add(node);
    else if ("doubtful" in effect && node instanceof KeptNode) graph.doubtful.add(node);
    else if ("warned" in effect)
      graph.warnings.getOrInsert(node, new Map()).set(JSON.stringify(effect.warned), effect.warned);
  }

  #drop(node: Node): void {
    if (node instanceof KeptNode) this.workings.dropValue(node.value);
    else if (node instanceof RebuildNode) this.#memory.recordings.delete(node.name);
  }
}
