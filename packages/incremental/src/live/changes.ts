// The two ways in which a watched object is brought up to date. Both tell only the readers of the keys that differ.

import { types } from "node:util";
import { Page } from "@kit/core";
import { type Fingerprint, fingerprintOf, isContainer } from "@kit/reads";
import type { Key } from "./keys.ts";
import { same } from "./same.ts";
import { KEY_LIST, Watched, type Watcher, watchedBy } from "./watched.ts";

/** Has a proxy stand for another object, such as a page's new data. */
export function repoint(watched: Watched, object: object): void {
  const before = watched.object;
  watched.object = object;
  const isRead = watched.readers.keys().some(({ isCurrent }) => isCurrent);
  // The getters of a `page` variable look only at their page. Any other may hold on to the object that it was made for.
  const keepsGetters = Page.of(object) !== undefined;
  const isSame = (a?: PropertyDescriptor, b?: PropertyDescriptor): boolean =>
    a !== undefined && b !== undefined && (a.get || b.get ? keepsGetters && a.get === b.get : same(a.value, b.value));
  watched.changed(isRead ? changedKeys(Object.getOwnPropertyDescriptors(before), object, isSame) : undefined);
}

function changedKeys(
  before: PropertyDescriptorMap,
  object: object,
  isSame: (a: PropertyDescriptor | undefined, b: PropertyDescriptor | undefined) => boolean,
): Set<Key> {
  const [oldKeys, keys] = [Reflect.ownKeys(before), Reflect.ownKeys(object)];
  const changed = new Set<Key>();
  for (const key of new Set([...oldKeys, ...keys])) {
    const old = Object.hasOwn(before, key) ? before[key] : undefined;
    if (!isSame(old, Reflect.getOwnPropertyDescriptor(object, key))) changed.add(key);
  }
  if (oldKeys.length !== keys.length || oldKeys.some((key, index) => key !== keys[index])) changed.add(KEY_LIST);
  return changed;
}

/**
 * The data of one file or function. It is a copy, since a function may give the same object again with other contents,
 * and two files may share one. Each object of the copy keeps its proxy for as long as there is one in its place.
 */
export class DataCopy {
  readonly #watcher: Watcher;
  readonly #own = new WeakSet<Watched>();
  /** What each map, set or instance of a class held. */
  readonly #leaves = new WeakMap<object, Fingerprint | undefined>();
  #root: unknown;

  constructor(watcher: Watcher) {
    this.#watcher = watcher;
  }

  /** Takes in the data as it is now, and gives what stands for it. */
  update(data: unknown): unknown {
    const copies = new Map<object, object>();
    const used = new Set<Watched>();
    const work: [Watched, object][] = [];
    const copyOf = (value: unknown, old: unknown): unknown => {
      if (!canBeCopied(value)) return value;
      return copies.getOrInsertComputed(value, () => {
        const watched = this.#reusable(old, value, used) ?? this.#create(value);
        used.add(watched);
        work.push([watched, value]);
        return watched.proxy;
      });
    };
    this.#root = copyOf(data, this.#root);
    for (const [watched, source] of work) this.#fill(watched, source, copyOf);
    return this.#root;
  }

  #reusable(old: unknown, value: object, used: Set<Watched>): Watched | undefined {
    const watched = typeof old === "object" && old !== null ? watchedBy(old) : undefined;
    if (!watched || !this.#own.has(watched) || used.has(watched)) return undefined;
    return Object.getPrototypeOf(watched.object) === Object.getPrototypeOf(value) ? watched : undefined;
  }

  #create(like: object): Watched {
    const watched = new Watched(this.#watcher, emptyLike(like), "changing");
    this.#own.add(watched);
    return watched;
  }

  #fill(watched: Watched, source: object, copyOf: (value: unknown, old: unknown) => unknown): void {
    const before = Object.getOwnPropertyDescriptors(watched.object) as PropertyDescriptorMap;
    const copy = emptyLike(source);
    const altered = new Set<unknown>();
    for (const key of Reflect.ownKeys(source)) {
      const found = Reflect.getOwnPropertyDescriptor(source, key) as PropertyDescriptor;
      if ("value" in found) found.value = copyOf(found.value, Object.hasOwn(before, key) && before[key]?.value);
      if (this.#isAltered(found.value)) altered.add(found.value);
      Reflect.defineProperty(copy, key, found);
    }
    watched.object = copy;
    const isSame = (a?: PropertyDescriptor, b?: PropertyDescriptor): boolean =>
      a !== undefined && b !== undefined && a.get === b.get && same(a.value, b.value) && !altered.has(b.value);
    watched.changed(changedKeys(before, copy, isSame));
  }

  /** Whether an object that is not copied has other contents than when it was last seen. */
  #isAltered(value: unknown): boolean {
    if (typeof value !== "object" || value === null || watchedBy(value)) return false;
    // Its keys are the objects themselves, and would not be found by their proxies.
    if ((value instanceof Map || value instanceof Set) && value.keys().some(isContainer))
      this.#watcher.graph.host.refuse("the data has a Map or Set whose keys are objects", true);
    const now = fingerprintOf(value);
    const isAltered = this.#leaves.has(value) && this.#leaves.get(value) !== now;
    this.#leaves.set(value, now);
    return isAltered;
  }
}

/** A proxy, or a list of a class of its own, does more than its keys show. */
function canBeCopied(value: unknown): value is object {
  if (!isContainer(value) || types.isProxy(value) || Page.of(value)) return false;
  return !Array.isArray(value) || Object.getPrototypeOf(value) === Array.prototype;
}

function emptyLike(object: object): object {
  return Array.isArray(object) ? [] : Object.create(Object.getPrototypeOf(object));
}
