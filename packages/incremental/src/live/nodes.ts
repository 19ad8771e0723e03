import type { Diagnostic, Value } from "@kit/core";
import type { Life, ValueNode } from "@kit/core/observer";

/** How far a rebuild has come. Some values, such as a collection, come out differently before all pages are known. */
export const Phase = { data: 0, expanding: 1, expanded: 2 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

/** What the graph needs of the site that it belongs to. */
export interface Host {
  /** Something has happened that the graph cannot follow. With `mustRedo`, it has gone wrong for being followed. */
  refuse(reason: string, mustRedo?: boolean): void;
  /** What this rebuild has recorded under a name is out of date. */
  expired(name: string): void;
  /** Nothing reads this value any more. */
  drop(node: Node): void;
}

/** What a node needs of its graph. `Graph` says what each member is. */
export interface NodeGraph {
  readonly host: Host;
  readonly round: number;
  readonly phase: Phase;
  readonly current: Node | undefined;
  readonly queues: readonly [Set<Node>, Set<Node>, Set<Node>];
  readonly postponed: Set<Node>;
  readonly volatile: Set<Node>;
  readonly doubtful: Set<Node>;
  readonly warnings: Map<Node, Map<string, Diagnostic>>;
  readonly running: RebuildNode[];
  outdated: number;
  nodeOf(value: Value<unknown>, life: Life): Node;
  invalidate(nodes: Iterable<Node>, compare?: boolean): void;
  loosen(node: Node, phase: Phase): void;
}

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
  /** The last round in which it was asked for by something that is not among its readers, such as a step of the build. */
  usedIn = -1;
  /** Above zero while it asks a question whose answer is followed, so that what is read for that does not count. */
  paused = 0;
  protected version = 0;
  protected runs = 0;
  #sources: Readable[] = [];
  #readers: Map<Node, number> | undefined;

  constructor(readonly graph: NodeGraph) {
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
    (reader as Node | undefined)?.follow(this, this.version);
    if (reader !== this && !this.#readers?.has(reader as Node)) this.usedIn = this.graph.round;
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

  /** Takes it out of the site, and tells its readers. */
  retire(): void {
    this.isRoot = false;
    this.release();
    this.graph.invalidate(this.readers.keys());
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
    graph: NodeGraph,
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
