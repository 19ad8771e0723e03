import { inspect, types } from "node:util";
import { type Data, isNotReady, Page } from "@kit/core";
import { ChangeDetector, type Fingerprint, fingerprintOf, hashOf, isContainer, isOwnData } from "@kit/reads";
import { watchedBy } from "./live/watched.ts";
import type { OnObject, Step, Trace } from "./trace.ts";
import type { Undo } from "./undo.ts";

/** What tracking needs of the recorder. */
interface Recorder {
  readonly trace: Trace | undefined;
  readonly undo: Undo;
  readonly functions: WeakMap<object, string>;
  orderMatters: boolean;
}

/** Does what a step says to an object. Recording and checking both go through here, so they cannot disagree. */
export function perform(kind: OnObject, object: object, key: string): unknown {
  if (kind === "get") return (object as Data)[key];
  if (kind === "keys") return hashOf(Object.getOwnPropertyNames(object).join("\0"));
  return kind === "has" ? key in object : Object.getOwnPropertyDescriptor(object, key)?.enumerable;
}

/** The fingerprint of an object whose keys are read one by one: just what sort of object it is. */
export function fingerprintOfContainer(object: object, self: Page | undefined): string {
  const page = Page.of(object);
  const sort = page ? (page === self ? "@" : `@${page.id}`) : Array.isArray(object) ? "[" : "{";
  return lacksThen(object) ? sort : `${sort}?`;
}

/** Every object is asked for `then`, to tell it from a promise. That it has none is part of its sort, and no step. */
function lacksThen(object: object): boolean {
  const plain = watchedBy(object)?.object ?? object;
  return !types.isProxy(plain) && !("then" in object);
}

const byProxy = new WeakMap<object, TrackingProxy>();

/** The object behind a proxy; any other value as it is. */
export function unwrap<T>(value: T): T {
  return typeof value === "object" && value !== null ? ((byProxy.get(value)?.object as T) ?? value) : value;
}

/** Hands out one proxy for each object of a build's data, and adds what is read through them to the current trace. */
export class Tracker {
  readonly #proxies = new WeakMap<object, TrackingProxy>();

  constructor(readonly recorder: Recorder) {}

  /** Adds a step that gave `found`, and gives what its reader should get. `again` takes the step for another trace. */
  track(trace: Trace, step: Step | undefined, found: unknown, again: TrackingProxy["again"]): unknown {
    const value = unwrap(found);
    if (!isContainer(value)) {
      if (!step) return value;
      trace.add(step, this.fingerprintOfLeaf(value));
      trace.leaves.note(value);
      return value;
    }
    if (step) {
      // An object that was reached by another way must be the same one next time too.
      const first = trace.objects.get(value);
      const number = trace.add(step, first === undefined ? fingerprintOfContainer(value, trace.page) : `=${first}`);
      if (first === undefined) trace.objects.set(value, number);
    }
    let tracking = this.#proxies.get(value);
    if (!tracking) {
      tracking = new TrackingProxy(this, value, again);
      this.#proxies.set(value, tracking);
    }
    return tracking.proxy;
  }

  /** Call at the end of a trace, to learn whether it changed in place what no proxy watches. */
  checkLeaves(trace: Trace): void {
    for (const [leaf, restore] of trace.leaves.takeChanged()) {
      trace.always ??= "it changes data in place";
      this.recorder.undo.keep(leaf, restore);
      this.recorder.orderMatters ||= trace.page !== undefined;
    }
  }

  fingerprintOfLeaf(value: unknown): Fingerprint | undefined {
    return typeof value === "function" ? this.recorder.functions.get(value) : fingerprintOf(value);
  }

  /** The step of a trace that gave a proxy. One that came by another road, such as a shared value, is reached anew. */
  stepOf(trace: Trace, proxy: object): number | undefined {
    const tracking = byProxy.get(proxy);
    if (tracking && !trace.objects.has(tracking.object)) tracking.again?.(trace);
    return tracking && trace.objects.get(tracking.object);
  }
}

const SHOWN = {
  [inspect.custom](this: object): object {
    return unwrap(this);
  },
};

class TrackingProxy extends ChangeDetector {
  readonly proxy: object;

  constructor(
    readonly tracker: Tracker,
    readonly object: object,
    readonly again: ((trace: Trace) => unknown) | undefined,
  ) {
    super();
    // The target is a stand-in, since a proxy may not give anything but the real values of a frozen one.
    this.proxy = new Proxy(Array.isArray(object) ? Object.assign([], SHOWN) : Object.create(SHOWN), this);
    byProxy.set(this.proxy, this);
  }

  get(_: object, key: string | symbol): unknown {
    const trace = typeof key === "string" ? this.tracker.recorder.trace : undefined;
    return trace ? this.#read(trace, key as string) : (this.object as Data)[key as string];
  }

  has(_: object, key: string | symbol): boolean {
    this.#ask("has", key);
    return key in this.object;
  }

  ownKeys(): (string | symbol)[] {
    this.#ask("keys", "");
    return Reflect.ownKeys(this.object);
  }

  getOwnPropertyDescriptor(_: object, key: string | symbol): PropertyDescriptor | undefined {
    if (key === "length" && Array.isArray(this.object)) return { value: this.get(_, key), writable: true };
    this.#ask("own", key);
    const found = Reflect.getOwnPropertyDescriptor(this.object, key);
    const set = (value: unknown): boolean => this.set(_, key, value);
    return found && { enumerable: found.enumerable, configurable: true, get: () => this.get(_, key), set };
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.object);
  }

  protected objectOf(): object {
    return this.object;
  }

  protected stored(value: unknown): unknown {
    return unwrap(value);
  }

  /** A value that is the same today may be another in the build that skips this page, so that counts too. */
  protected changing(object: object): void {
    const { recorder } = this.tracker;
    const { trace } = recorder;
    if (!trace) return;
    trace.always ??= "it changes data in place";
    recorder.undo.keep(object);
    const { page } = trace;
    recorder.orderMatters ||= page !== undefined && !trace.untracked(() => isOwnData(page, object));
  }

  #read(trace: Trace, key: string): unknown {
    const { tracker, object } = this;
    const from = this.#stepIn(trace);
    if (key === "then" && lacksThen(object)) return undefined;
    trace.contentRead = undefined;
    const value = this.#untracked(trace, "get", key);
    if (typeof value === "function" && !Object.hasOwn(object, key)) return value;
    // Noted as the content itself, which can be checked without rendering it.
    const shown = trace.contentRead as Page | undefined;
    if (shown && value === trace.untracked(() => shown.content)) return shown.content;
    return tracker.track(trace, trace.isNew("get", key, from) ? ["get", key, from] : undefined, value, (other) =>
      this.#read(other, key),
    );
  }

  #ask(kind: OnObject, key: string | symbol): void {
    const { trace } = this.tracker.recorder;
    if (!trace || typeof key !== "string") return;
    const from = this.#stepIn(trace);
    const answer = this.#untracked(trace, kind, key);
    if (trace.isNew(kind, key, from)) trace.add([kind, key, from], fingerprintOf(answer));
  }

  #untracked(trace: Trace, kind: OnObject, key: string): unknown {
    trace.paused++;
    try {
      return perform(kind, this.object, key);
    } catch (error) {
      if (!isNotReady(error)) trace.always ??= `reading "${key}" fails`;
      throw error;
    } finally {
      trace.paused--;
    }
  }

  #stepIn(trace: Trace): number {
    const from = trace.objects.get(this.object) ?? this.tracker.stepOf(trace, this.proxy);
    if (from === undefined) trace.always ??= "it reads an object that another page left behind";
    return from ?? -1;
  }
}
