import { AsyncLocalStorage } from "node:async_hooks";
import { KitError } from "../base/error.ts";
import { isPromise, type Maybe } from "../base/maybe.ts";
import type { Page } from "../base/stand-ins.ts";

/** The value that is being worked out, and so the one that does any reading. It follows a computation across awaits. */
const readers = new AsyncLocalStorage<Value<unknown>>();

/** Values that ask for values nest on the stack. Past this depth, the next one starts on a fresh stack. */
const DEEPEST = 64;

/** Interrupts synchronous code that asked for a value that is still on its way. */
class NotReady extends KitError {
  constructor(readonly value: Value<unknown>) {
    super("not-ready", `${value.name} was read before it was ready.`, {
      hint: "Read it in a template, a filter, a shortcode, computed data, a collection or a hook.",
    });
  }
}

/** Whether an error only interrupts a reader, which Kit will run again. Code that catches errors must throw it on. */
export function isNotReady(error: unknown): boolean {
  return error instanceof KitError && error.code === "not-ready";
}

export interface ReadLog {
  readValue(value: Value<unknown>): void;
}

/**
 * How long a value's result is of use, where a build lives on after an edit: until what it read changes, until the end
 * of one rebuild, or only as a step of that rebuild.
 */
export type Life = "kept" | "rebuild" | "step";

/** A value's place in an observer's graph of who has read what. */
export interface ValueNode {
  /** The node for a value that this one is the first to read. */
  nodeOf(value: Value<unknown>, life: Life): ValueNode | undefined;
  readBy(reader: ValueNode | undefined): void;
  started(value: Value<unknown>): void;
  /** Gives the result to go on with, which may be an earlier one that is equal. */
  settled(result: unknown, failed: boolean): unknown;
  /** The value was found to wait for the code that asks, so what that code does hangs on which of them began first. */
  circled(): void;
}

/** Something that is worked out when first asked for, once in a build. */
export class Value<T> {
  #compute: (() => Maybe<T>) | undefined;
  #state: "idle" | "running" | "done" | "failed" = "idle";
  #result: unknown;
  #depth = 0;
  #waitsFor: Value<unknown>[] | undefined;
  /** @internal What this value's code last asked for too early. Noted here, since that code may swallow the error. */
  interruptedBy: Value<unknown> | undefined;
  /** An observer may set this, to be told of each value that this one reads. */
  log: ReadLog | undefined;
  /** @hidden Set where an observer keeps values from one rebuild to the next. */
  node: ValueNode | undefined;

  constructor(
    /** Says what the value is, in messages, and is the same in every build. */
    readonly name: string,
    compute: () => Maybe<T>,
    /** The page that it belongs to. */
    readonly page?: Page,
  ) {
    this.#compute = compute;
  }

  /** The value that the calling code is working out. */
  static get current(): Value<unknown> | undefined {
    return readers.getStore();
  }

  /** Whether it has its result. */
  get done(): boolean {
    return this.#state === "done";
  }

  /** The result, or a promise of it. */
  wait(): Maybe<T> {
    const reader = readers.getStore();
    reader?.log?.readValue(this);
    this.node ??= (reader?.node ?? this.page?.build.observer)?.nodeOf(this, "kept");
    this.node?.readBy(reader?.node);
    if (this.#state === "running" && reader) this.#refuseCycle(reader);
    if (this.#state === "idle" || this.#state === "running") {
      if (reader) {
        reader.#waitsFor ??= [];
        reader.#waitsFor.push(this);
      }
      if (this.#state === "idle") this.#start(reader ? reader.#depth + 1 : 0);
    }
    if (this.#state === "failed") throw this.#result;
    return this.#result as Maybe<T>;
  }

  /** The result, now. If it is still on its way, the caller is interrupted, and run again when it is there. */
  get(): T {
    const result = this.wait();
    if (this.#state === "done") return result as T;
    const reader = readers.getStore();
    if (reader) reader.interruptedBy = this;
    throw new NotReady(this);
  }

  /** Whether this value waits for the calling code, so that asking for it would be a cycle. */
  waitsForCaller(): boolean {
    const reader = readers.getStore();
    const waits = reader !== undefined && this.#state === "running" && this.#pathTo(reader, new Set()) !== undefined;
    if (waits) this.node?.circled();
    return waits;
  }

  /** @hidden Has a value with a `node` worked out again when it is next asked for. It must not be running. */
  reset(): void {
    this.#state = "idle";
    this.#result = this.log = undefined;
  }

  /** @internal Resolves once the value is there or has failed. */
  async settled(): Promise<void> {
    if (this.#state === "running") await (this.#result as Promise<T>).catch(() => {});
  }

  #start(depth: number): void {
    const compute = this.#compute as () => Maybe<T>;
    const run = (): Maybe<T> => readers.run(this, attempt<T>, compute);
    this.#state = "running";
    this.#depth = depth % DEEPEST;
    this.node?.started(this);
    try {
      const result = depth === DEEPEST ? Promise.resolve().then(run) : run();
      if (!isPromise(result)) return void this.#settle("done", result);
      const promise = Promise.resolve(result).then(
        (value) => this.#settle("done", value),
        (error) => Promise.reject(this.#settle("failed", error)),
      );
      // Its readers report the failure; until one comes, it must not count as unhandled.
      promise.catch(() => {});
      this.#result = promise;
    } catch (error) {
      this.#settle("failed", error);
    }
  }

  #settle<R>(state: "done" | "failed", result: R): R {
    this.#state = state;
    this.#waitsFor = undefined;
    if (!this.node) this.#compute = undefined;
    this.#result = this.node ? this.node.settled(result, state === "failed") : result;
    return this.#result as R;
  }

  #refuseCycle(reader: Value<unknown>): void {
    const cycle = this.#pathTo(reader, new Set());
    if (!cycle) return;
    const names = [...cycle, this].map((value) => value.name);
    throw new KitError("cycle", `These values need each other:\n${names.join("\n  → ")}`, {
      hint: "One of them must do without the next.",
    });
  }

  #pathTo(goal: Value<unknown>, seen: Set<Value<unknown>>): Value<unknown>[] | undefined {
    if (this.#state !== "running" || seen.has(this)) return undefined;
    if (this === goal) return [this];
    seen.add(this);
    for (const next of this.#waitsFor ?? []) {
      const path = next.#pathTo(goal, seen);
      if (path) return [this, ...path];
    }
    return undefined;
  }
}

/**
 * Runs `work`; if it is interrupted by a value that is not ready, waits for that value and runs it again. The core does
 * this around every hook, filter and shortcode. An engine does it around single reads, so that less is run twice.
 */
export function attempt<T>(work: () => Maybe<T>): Maybe<T> {
  const reader = readers.getStore();
  const earlier = reader?.interruptedBy;
  let result: Maybe<T>;
  try {
    result = work();
  } catch (error) {
    return again(work, reader, earlier, error) ?? raise(error);
  }
  return isPromise(result) ? later(result, work, reader, earlier) : (again(work, reader, earlier) ?? result);
}

// `attempt` and `again` run for every hook and read. They hold no closure, since one costs memory on each call, used or not.
function later<T>(result: Promise<T>, work: () => Maybe<T>, reader: Reader, earlier: Reader): Promise<T> {
  return Promise.resolve(result).then(
    (value) => again(work, reader, earlier) ?? value,
    (error) => again(work, reader, earlier, error) ?? raise(error),
  );
}

type Reader = Value<unknown> | undefined;

function again<T>(work: () => Maybe<T>, reader: Reader, earlier: Reader, error?: unknown): Promise<T> | undefined {
  const noted = reader?.interruptedBy === earlier ? undefined : reader?.interruptedBy;
  const awaited = error instanceof NotReady ? error.value : noted;
  if (!awaited) return undefined;
  if (reader) reader.interruptedBy = earlier;
  return awaited.settled().then(attempt.bind(undefined, work) as () => Maybe<T>);
}

function raise(error: unknown): never {
  throw error;
}

/** Gives the result of the work of this name, which is done once in a build. */
export type Once = <T>(name: string, compute: () => Maybe<T>) => T;
