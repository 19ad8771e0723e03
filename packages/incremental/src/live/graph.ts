import { type Diagnostic, Value } from "@kit/core";
import type { Life } from "@kit/core/observer";
import { KeptNode } from "./kept.ts";
import { type Host, type Node, type NodeGraph, Phase, RebuildNode, StepNode } from "./nodes.ts";

/** Who has read what, over all the rebuilds of one `Build`. */
export class Graph implements NodeGraph {
  /** The number of the rebuild that is running, or that ran last. */
  round = 0;
  phase: Phase = Phase.data;
  /** For each phase, the values that must be worked out again to learn whether their readers must too. */
  readonly queues = [new Set<KeptNode>(), new Set<KeptNode>(), new Set<KeptNode>()] as const;
  /** Those that were still running when something that they had read changed. */
  readonly postponed = new Set<Node>();
  /** Those that are out of date in every rebuild: data functions, and whatever failed or says so. */
  readonly volatile = new Set<Node>();
  /** Those that run code of the site's own, and so are worked out again once the open page is served. */
  readonly doubtful = new Set<KeptNode>();
  /** Those that have emitted each file in this rebuild. */
  readonly emitted = new Map<string, Set<Node>>();
  readonly warnings = new Map<Node, Map<string, Diagnostic>>();
  /** Those that were last seen to have no reader. */
  readonly loose = new Set<Node>();
  /** Those that ran before all pages were known, and have lost a reader or have none. */
  readonly looseEarly = new Set<Node>();
  /** Those that have a value of this rebuild. */
  readonly running: RebuildNode[] = [];
  /** How many times something that a rebuild does not keep has gone out of date, such as a page or a shared value. */
  outdated = 0;
  readonly #named = new Map<string, RebuildNode>();

  constructor(readonly host: Host) {}

  /** The node of the calling code. */
  get current(): Node | undefined {
    const node = Value.current?.node as Node | undefined;
    return node?.graph === this ? node : undefined;
  }

  nodeOf(value: Value<unknown>, life: Life): Node {
    if (life === "rebuild") return this.named(value.name, value.page !== undefined);
    return life === "kept" ? new KeptNode(this, value) : new StepNode(this);
  }

  /** The node that all values of a name share, whichever rebuild they belong to. */
  named(name: string, belongsToPage: boolean): RebuildNode {
    return this.#named.get(name) ?? this.#named.getOrInsert(name, new RebuildNode(this, name, belongsToPage));
  }

  /** Notes that a node has lost a reader of some phase, or was asked for by none. */
  loosen(node: Node, phase: Phase): void {
    if (!node.isRead) this.loose.add(node);
    if (phase !== Phase.expanded) this.looseEarly.add(node);
  }

  find(name: string): RebuildNode | undefined {
    return this.#named.get(name);
  }

  /** Marks nodes as out of date, and their readers, as far as the first value that is worth comparing. */
  invalidate(nodes: Iterable<Node>, compare = false): void {
    const stack: Node[] = [];
    for (const node of [...nodes]) node.expire(compare, stack);
    for (let node = stack.pop(); node; node = stack.pop()) node.expire(false, stack);
  }

  /** With `isRetry`, the same edit is taken up again, so data functions need not run a second time. */
  beginRound(isRetry: boolean): void {
    this.round++;
    this.phase = Phase.data;
    this.#dropValues();
    // A kept value does not run again by itself, but this rebuild needs the files that it caused to be emitted.
    const emitters = new Set(this.emitted.values().flatMap((nodes) => nodes.values()));
    for (const node of emitters)
      if (node instanceof RebuildNode && !node.belongsToPage)
        for (const reader of node.readers.keys()) emitters.add(reader);
    this.emitted.clear();
    this.invalidate(emitters.values().filter((node) => node instanceof KeptNode));
    this.invalidate(this.volatile.values().filter((node) => !isRetry || node.belongsToPage));
  }

  /** The next value to work out in a phase. It gives none while an earlier phase has work. */
  next(phase: Phase): KeptNode | undefined {
    if (this.postponed.size > 0) {
      const postponed = [...this.postponed];
      this.postponed.clear();
      this.invalidate(postponed);
    }
    if (this.queues.findIndex(({ size }) => size > 0) !== phase) return undefined;
    for (const node of this.queues[phase]) {
      if (node.isAwaited) return node;
      this.queues[phase].delete(node);
    }
    return undefined;
  }

  get isSettled(): boolean {
    return this.postponed.size === 0 && this.queues.every(({ size }) => size === 0);
  }

  /** A value that was needed to find the pages, and is not any more, would now be worked out when they are all known. */
  deferUnneeded(): void {
    for (const node of this.looseEarly) {
      this.looseEarly.delete(node);
      if (node.phase === Phase.expanded || !(node instanceof KeptNode) || node.isNeededEarly) continue;
      node.detach();
      node.phase = Phase.expanded;
      this.invalidate([node]);
    }
  }

  /** Lets go of the values that nothing reads, and that the rebuild which has just ended had no use for. */
  endRound(): void {
    this.#dropValues();
    for (const node of this.loose) {
      if (!node.isRead && !node.isRoot && node.usedIn === this.round) continue;
      this.loose.delete(node);
      if (node.isRead || node.isRoot) continue;
      node.release();
      if (node instanceof RebuildNode) this.#named.delete(node.name);
      this.host.drop(node);
    }
  }

  #dropValues(): void {
    for (const node of this.running) node.values.length = 0;
    this.running.length = 0;
  }

  /** The warnings of the values that are up to date, and that a clean build would work out. */
  *standingWarnings(): Iterable<Diagnostic> {
    for (const [node, warnings] of this.warnings) if (node.isInUse) yield* warnings.values();
  }
}
