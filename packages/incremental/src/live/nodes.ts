import type { Page, Value } from "@kit/core";
import type { Life, ValueNode } from "@kit/core/observer";
import type { Graph, Phase } from "./graph.ts";
import { same } from "./same.ts";

const EXPANDED = 2 satisfies Phase;
/** Checking this many pages is no more work than comparing the value that they read. */
const FEW_READERS = 8;

/** Anything that a value can read: another value, a file, or an object of data. */
export interface Readable {
  readonly readers: Map<Node, unknown>;
}

/** A value in the graph. */
export abstract class Node implements ValueNode, Readable {
  /** Whether it has begun, and nothing that it read has changed since. */
  isCurrent = false;
  /** Whether it is part of the site even if nothing reads it, as a source is. */
  isRoot = false;
  /** Whether it is a page, or a page's content. */
  readonly belongsToPage: boolean = false;
  /** The earliest phase in which it ran. */
  phase: Phase;
  /** The last round in which it was asked for. */
  usedIn = -1;
  /** Above zero while it asks a question whose answer is followed, so that what is read for that does not count. */
  paused = 0;
  protected version = 0;
  protected runs = 0;
  #sources: Readable[] = [];
  #readers: Map<Node, number> | undefined;

  constructor(readonly graph: Graph) {
    this.phase = graph.phase;
  }

  /** Marks it as out of date, and adds the readers that now are too to `more`. With `compare`, those wait for its new result. */
  abstract expire(compare: boolean, more: Node[]): void;

  /** Each reader, with the version that it read. */
  get readers(): Map<Node, number> {
    this.#readers ??= new Map();
    return this.#readers;
  }

  get isRead(): boolean {
    return this.#readers !== undefined && this.#readers.size > 0;
  }

  /** Whether the last rebuild asked for it, or for something that rests on it. */
  get isInUse(): boolean {
    const seen = new Set<Node>([this]);
    for (const node of seen) {
      if (!node.isCurrent) continue;
      if (node.isRoot || node.usedIn === this.graph.round) return true;
      for (const reader of node.readers.keys()) seen.add(reader);
    }
    return false;
  }

  nodeOf(value: Value<unknown>, life: Life): Node {
    return this.graph.nodeOf(value, life);
  }

  /** Notes that it has read something, with what a change of that is to be held against. */
  follow(source: Readable, what?: unknown): void {
    if (this.paused > 0 || source === this || source.readers.has(this)) return;
    source.readers.set(this, what);
    this.#sources.push(source);
  }

  readBy(reader: ValueNode | undefined): void {
    this.usedIn = this.graph.round;
    if (reader) (reader as Node).follow(this, this.version);
    if (!this.isRead) this.graph.loosen(this, this.graph.phase);
  }

  started(_value: Value<unknown>): void {
    const { phase } = this.graph;
    this.runs++;
    // Its old reads are dropped only now, so that marking thousands of pages as out of date is quick.
    if (!this.isCurrent) this.detach();
    this.phase = this.isCurrent && this.phase < phase ? this.phase : phase;
    this.isCurrent = true;
  }

  settled(result: unknown, failed: boolean): unknown {
    this.runs--;
    if (failed) this.graph.volatile.add(this);
    return result;
  }

  circled(): void {}

  /** Forgets what it has read and caused. */
  detach(): void {
    const { graph } = this;
    if (this.version === 0 && this.#sources.length === 0) return;
    for (const source of this.#sources) {
      source.readers.delete(this);
      if (source instanceof Node) graph.loosen(source, this.phase);
    }
    this.#sources = [];
    graph.volatile.delete(this);
    graph.warnings.delete(this);
  }

  /** Takes it out of the graph. If its value is asked for again, it starts afresh. */
  release(): void {
    this.isCurrent = false;
    this.version++;
    this.detach();
  }

  protected addReadersTo(nodes: Node[]): void {
    if (this.#readers) for (const reader of this.#readers.keys()) nodes.push(reader);
  }

  /** Whether it can be marked as out of date now. One that is running is marked when it has ended. */
  protected canExpire(): boolean {
    if (this.isCurrent && this.runs > 0) this.graph.postponed.add(this);
    return this.isCurrent && this.runs === 0;
  }
}

/** A step of one rebuild, such as its `finish` hook. Every rebuild runs it, so what it reads is not noted. */
export class StepNode extends Node {
  override follow(): void {}
  override readBy(): void {}
  override started(): void {}

  override settled(result: unknown): unknown {
    return result;
  }

  expire(): void {}
}

/** A page, its content or a shared value. Each rebuild that needs the result makes it anew, so only its reads are kept. */
export class RebuildNode extends Node {
  /** Those that stand for it in this rebuild: the value itself, and the check of its recording. */
  readonly values: Value<unknown>[] = [];
  /** Whether it has a recording that was made, or found to hold, since it last went out of date. */
  isRecorded = false;

  constructor(
    graph: Graph,
    readonly name: string,
    override readonly belongsToPage: boolean,
  ) {
    super(graph);
  }

  override started(value: Value<unknown>): void {
    super.started(value);
    if (this.values.push(value) === 1) this.graph.running.push(this);
  }

  expire(_compare: boolean, more: Node[]): void {
    if (!this.canExpire()) return;
    this.isCurrent = this.isRecorded = false;
    this.version++;
    this.graph.outdated++;
    if (this.values.length > 0) {
      for (const value of this.values.splice(0)) value.reset();
      this.graph.host.expired(this.name);
    }
    this.addReadersTo(more);
  }
}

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
    graph: Graph,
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
    return this.readers.keys().some(({ isCurrent, phase }) => isCurrent && phase < EXPANDED);
  }

  override readBy(reader: ValueNode | undefined): void {
    const { graph } = this;
    if (graph.phase < EXPANDED) {
      if (reader instanceof StepNode) this.#earlyStepIn = graph.round;
      // A clean build would work it out now, when it may come out differently.
      if (this.phase === EXPANDED && this.runs === 0) graph.invalidate([this], true);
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
    if (failed && isCloneError(given))
      this.graph.host.refuse(`${this.value.name} clones data, which cannot be done while that is tracked`, true);
    if (isCompared) this.#tellReaders();
    return result;
  }

  override circled(): void {
    this.graph.host.refuse(`${this.value.name} is read while it is being worked out`);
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

function isCloneError(error: unknown): boolean {
  return error instanceof Error && (error.name === "DataCloneError" || isCloneError(error.cause));
}
