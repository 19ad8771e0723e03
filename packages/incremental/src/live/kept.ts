import type { Page, Value } from "@kit/core";
import type { ValueNode } from "@kit/core/observer";
import { Node, type NodeGraph, Phase, StepNode } from "./nodes.ts";
import { same } from "./same.ts";

/** Checking this many pages is no more work than comparing the value that they read. */
const FEW_READERS = 8;

/** A value whose result is kept until something that it read changes: a URL, a collection, a page's data. */
export class KeptNode extends Node {
  /** Its last result, if it had one. */
  result: unknown;
  /** The last round in which it was worked out. */
  ranIn = -1;
  /** Whether it is always worked out again at once, since that tells others what has changed. */
  isEager = false;
  #hasResult = false;
  #isCompared = false;
  #earlyStepIn = -1;

  constructor(
    graph: NodeGraph,
    readonly value: Value<unknown>,
    /** Is given each new result, with the one before, and gives the one to go on with. */
    readonly revise?: (result: never, before: never) => unknown,
  ) {
    super(graph);
    value.node = this;
  }

  /** Whether anything waits to hear if it has changed. A reader that is out of date too will ask for it, or do without. */
  get isAwaited(): boolean {
    return this.isRoot || this.isEager || this.readers.keys().some(({ isCurrent }) => isCurrent);
  }

  /** Whether something asks for it before all pages are known. */
  get isNeededEarly(): boolean {
    if (this.isRoot || !this.isCurrent || this.#earlyStepIn === this.graph.round) return true;
    return this.readers.keys().some(({ isCurrent, phase }) => isCurrent && phase < Phase.expanded);
  }

  override readBy(reader: ValueNode | undefined): void {
    const { graph } = this;
    if (graph.phase < Phase.expanded) {
      if (reader instanceof StepNode) this.#earlyStepIn = graph.round;
      // A clean build would work it out now, when it may come out differently.
      if (this.phase === Phase.expanded && this.runs === 0) graph.invalidate([this], true);
    }
    super.readBy(reader);
  }

  override started(value: Value<unknown>): void {
    const { graph } = this;
    graph.queues[this.phase].delete(this);
    graph.doubtful.delete(this);
    this.ranIn = graph.round;
    super.started(value);
  }

  override settled(given: unknown, failed: boolean): unknown {
    super.settled(given, failed);
    const result = failed || !this.revise ? given : this.revise(given as never, this.result as never);
    const isCompared = this.#isCompared;
    this.#isCompared = false;
    if (isCompared && !failed && this.#hasResult && same(this.result, result)) return this.result;
    [this.result, this.#hasResult] = [failed ? undefined : result, !failed];
    if (isCompared) this.#tellReaders();
    return result;
  }

  override circled(): void {
    this.graph.host.refuse(`working out ${this.value.name} leads back to that same value`);
  }

  override release(): void {
    super.release();
    this.graph.queues[this.phase].delete(this);
    this.graph.doubtful.delete(this);
    this.#isCompared = this.#hasResult = false;
    this.result = undefined;
    if (this.runs === 0) this.value.reset();
  }

  expire(compare: boolean, more: Node[]): void {
    if (!this.canExpire()) return;
    this.isCurrent = false;
    this.version++;
    this.value.reset();
    this.#isCompared = compare || this.isRoot || this.isEager || this.#isWorthComparing();
    if (this.#isCompared) this.graph.queues[this.phase].add(this);
    else this.addReadersTo(more);
  }

  /** Those who asked while it was being worked out have the new result. */
  #tellReaders(): void {
    const stale: Node[] = [];
    this.readers.forEach((version, reader) => {
      if (version < this.version) stale.push(reader);
    });
    this.graph.invalidate(stale);
  }

  /** Whether much rests on it. If not, it is left until it is asked for, and its few readers are checked. */
  #isWorthComparing(): boolean {
    if (this.readers.size > FEW_READERS) return true;
    const { page } = this.value;
    const isForeign = (reader: Node): boolean => !reader.belongsToPage && (!page || pageOf(reader) !== page);
    return this.readers.keys().some((reader) => isForeign(reader) && isWanted(reader));
  }
}

function pageOf(node: Node): Page | undefined {
  return node instanceof KeptNode ? node.value.page : undefined;
}

/** Whether a source or a page rests on a node, and not only a step at the end of the build. */
function isWanted(start: Node): boolean {
  const seen = new Set([start]);
  for (const node of seen) {
    if (node.isRoot || node.belongsToPage || node.readers.size > FEW_READERS) return true;
    for (const reader of node.readers.keys()) seen.add(reader);
  }
  return false;
}
