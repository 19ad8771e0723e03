import { inspect } from "node:util";
import { Value } from "@kit/core";
import { isContainer, Leaves } from "@kit/reads";
import { type Key, KeySets, type Keys, NO_KEYS, overlap } from "./keys.ts";
import type { Node, NodeGraph, Readable } from "./nodes.ts";

/** Stands for the list of an object's keys. */
export const KEY_LIST = Symbol("the list of keys");

const byProxy = new WeakMap<object, Watched>();

/** What watches an object, if it is one of the proxies made here. */
export function watchedBy(proxy: object): Watched | undefined {
  return byProxy.get(proxy);
}

/** Hands out the proxies through which one site's data is read. */
export class Watcher {
  readonly keySets = new KeySets();
  /** The dates, maps and sets that kept values have been given. No proxy can stand in for those. */
  readonly leaves = new Leaves();
  /** Whether objects, like lists, get new proxies in this rebuild. */
  renewsObjects = false;
  readonly #byObject = new WeakMap<object, Watched>();

  constructor(readonly graph: NodeGraph) {}

  /** What to give a reader in place of a value. */
  wrap<T>(value: T): T {
    if (typeof value !== "object" || value === null) return value;
    let watched = this.#byObject.get(value) ?? byProxy.get(value);
    if (!watched && isContainer(value)) watched = this.add(value, new Watched(this, value, "fixed"));
    if (watched) return watched.proxy as T;
    if (this.graph.current?.belongsToPage === false) this.leaves.note(value);
    return value;
  }

  /** The list behind a proxy, unless that can change, and so must be read through the proxy. */
  unwatched<T>(list: readonly T[]): readonly T[] {
    const watched = byProxy.get(list);
    return watched && !watched.canChange ? (watched.object as T[]) : list;
  }

  /** Has `wrap` give the proxy of `watched` for an object. */
  add(object: object, watched: Watched): Watched {
    this.#byObject.set(object, watched);
    return watched;
  }
}

/** A proxy may not give anything but the real values of a frozen target, so all have one of these instead. */
const SHOWN = {
  [inspect.custom](this: object): object | undefined {
    return byProxy.get(this)?.object;
  },
};
const TARGETS = { list: Object.assign([], SHOWN), object: Object.create(SHOWN) };

/**
 * An object of data, behind a proxy that notes who reads which key.
 * - A `fixed` one never changes, so it only has to notice code that changes it in place.
 * - A `changing` one is brought up to date after an edit, while those who hold it go on holding it.
 * - A `shallow` one is too, and gives its values as they are. Only plugins read those, such as `page.given`.
 */
export class Watched implements ProxyHandler<object>, Readable {
  readonly #watcher: Watcher;
  readonly #sort: "fixed" | "changing" | "shallow";
  readonly #isList: boolean;
  #readers: Map<Node, Keys> | undefined;
  #proxy: object | undefined;
  #round = 0;

  constructor(
    watcher: Watcher,
    public object: object,
    sort: "fixed" | "changing" | "shallow",
  ) {
    this.#watcher = watcher;
    this.#sort = sort;
    this.#isList = Array.isArray(object);
  }

  get canChange(): boolean {
    return this.#sort !== "fixed";
  }

  get readers(): Map<Node, Keys> {
    this.#readers ??= new Map();
    return this.#readers;
  }

  /**
   * A site's function may cache what it has worked out under a collection, an item or a page's data. So these have
   * another proxy in each rebuild. That takes time, and is left out for objects while there is no such function.
   */
  get proxy(): object {
    const { graph, renewsObjects } = this.#watcher;
    const { round } = graph;
    const lasts = this.#round === round || (!this.#isList && (!renewsObjects || this.#sort === "shallow"));
    if (this.#proxy && lasts) return this.#proxy;
    this.#round = round;
    this.#proxy = new Proxy(this.#isList ? TARGETS.list : TARGETS.object, this);
    byProxy.set(this.#proxy as object, this);
    return this.#proxy as object;
  }

  /** Marks as out of date whoever has read one of some keys, or with none, any. */
  changed(keys?: Keys): void {
    if (keys?.size === 0) return;
    if (this.#sort === "changing") this.#proxy = undefined;
    if (!this.#readers) return;
    const touched: Node[] = [];
    this.#readers.forEach((read, reader) => {
      if (reader.isCurrent && (!keys || overlap(read, keys))) touched.push(reader);
    });
    this.#watcher.graph.invalidate(touched);
  }

  get(_: object, key: Key): unknown {
    this.#note(key);
    return this.#shown((this.object as Record<Key, unknown>)[key], key);
  }

  has(_: object, key: Key): boolean {
    this.#note(key);
    return key in this.object;
  }

  ownKeys(): Key[] {
    this.#note(KEY_LIST);
    return Reflect.ownKeys(this.object);
  }

  getOwnPropertyDescriptor(_: object, key: Key): PropertyDescriptor | undefined {
    this.#note(key);
    const found = Reflect.getOwnPropertyDescriptor(this.object, key);
    if (!found) return undefined;
    if (key === "length" && this.#isList) return { value: found.value, writable: true };
    found.configurable = true;
    if ("value" in found) found.value = this.#shown(found.value, key);
    else found.get &&= () => this.get(_, key);
    return found;
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.object);
  }

  set(_: object, key: Key, value: unknown): boolean {
    return Reflect.set(this.#changedInPlace(), key, value);
  }

  defineProperty(_: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#changedInPlace(), key, descriptor);
  }

  deleteProperty(_: object, key: Key): boolean {
    return Reflect.deleteProperty(this.#changedInPlace(), key);
  }

  /** The stand-in target cannot be frozen in the object's place. */
  preventExtensions(): boolean {
    this.#watcher.graph.host.refuse(`${nameOfCaller()} freezes data, which cannot be done while that is tracked`, true);
    return false;
  }

  #shown(value: unknown, key: Key): unknown {
    // A symbol leads to what a plugin keeps on the object, and not to data.
    return this.#sort === "shallow" || typeof key === "symbol" ? value : this.#watcher.wrap(value);
  }

  #note(key: Key): void {
    const reader = this.#sort === "fixed" ? undefined : this.#watcher.graph.current;
    if (!reader) return;
    const read = this.#readers?.get(reader);
    const more = this.#watcher.keySets.with(read ?? NO_KEYS, key);
    if (!read) reader.follow(this, more);
    else if (more !== read) this.readers.set(reader, more);
  }

  #changedInPlace(): object {
    this.#watcher.graph.host.refuse(`${nameOfCaller()} changes data in place`);
    return this.object;
  }
}

function nameOfCaller(): string {
  return Value.current?.name ?? "a script";
}
