import { KitError } from "../base/error.ts";
import { isPromise, type Maybe } from "../base/maybe.ts";
import type { Profile } from "../base/profile.ts";
import type { HookName, Hooks } from "./kinds.ts";
import type { Registry } from "./registry.ts";
import { attempt } from "./value.ts";

export type Handler = (...args: unknown[]) => unknown;

/** Runs a plugin's or user's code: again if it is interrupted, and with its name on any failure. */
export type Run = <T>(what: string, plugin: string | undefined, work: () => Maybe<T>) => Maybe<T>;

type Kind = "all" | "first" | "pipe";

interface Listener {
  what: string;
  plugin: string | undefined;
  handler: Handler;
}

/** Calls the handlers of hooks. It stays synchronous for as long as they do. */
export class Bus {
  readonly #registry: Registry<Handler>;
  readonly #profile: Profile | undefined;
  readonly #listeners = new Map<string, Listener[]>();
  /** @internal The calls that have not settled, oldest first. */
  readonly pending = new Set<{ what: string; plugin?: string }>();

  /** @internal */
  constructor(registry: Registry<Handler>, profile: Profile | undefined) {
    this.#profile = profile;
    this.#registry = registry;
  }

  /** Runs every handler. */
  all<Name extends HookName<"all">>(name: Name, ...args: Hooks[Name]["args"]): Maybe<void> {
    return this.#dispatch("all", this.#of(name), args) as Maybe<void>;
  }

  /** The first answer. */
  first<Name extends HookName<"first">>(
    name: Name,
    ...args: Hooks[Name]["args"]
  ): Maybe<Hooks[Name]["value"] | undefined> {
    return this.#dispatch("first", this.#of(name), args) as Maybe<Hooks[Name]["value"] | undefined>;
  }

  /** Passes a value through every handler. */
  pipe<Name extends HookName<"pipe">>(
    name: Name,
    ...args: [value: Hooks[Name]["value"], ...Hooks[Name]["args"]]
  ): Maybe<Hooks[Name]["value"]> {
    return this.#dispatch("pipe", this.#of(name), args) as Maybe<Hooks[Name]["value"]>;
  }

  /** Whether anything listens to a hook. */
  has(name: HookName): boolean {
    return this.#of(name).length > 0;
  }

  /** @internal */
  readonly run: Run = (what, plugin, work) => {
    try {
      const result = this.#profile ? timed(this.#profile, what, plugin, work) : attempt(work);
      return isPromise(result) ? this.#follow(result, { what, plugin }) : result;
    } catch (error) {
      throw KitError.from(error, { plugin });
    }
  };

  #follow<T>(result: Promise<T>, call: { what: string; plugin?: string }): Promise<T> {
    this.pending.add(call);
    return result
      .catch((error) => Promise.reject(KitError.from(error, { plugin: call.plugin })))
      .finally(() => this.pending.delete(call));
  }

  /** The first of a pipe's arguments is the value that is passed on. `last` is what the handler before gave. */
  #dispatch(kind: Kind, listeners: Listener[], args: unknown[], from = 0, last?: unknown): unknown {
    let index = from;
    let handler: Handler;
    let result = last;
    // One closure serves all handlers. `handler` stays put while its call is waited for and run again.
    const call = (): unknown => handler(...args);
    for (;;) {
      if (result !== undefined && kind === "first") return result;
      if (result !== undefined && kind === "pipe") args[0] = result;
      const listener = listeners[index++];
      if (!listener) return kind === "pipe" ? args[0] : undefined;
      handler = listener.handler;
      result = this.run(listener.what, listener.plugin, call);
      if (isPromise(result)) return result.then((given) => this.#dispatch(kind, listeners, args, index, given));
    }
  }

  #of(name: string): Listener[] {
    let listeners = this.#listeners.get(name);
    if (!listeners) {
      const what = `the hook "${name}"`;
      listeners = this.#registry
        .inOrder(name)
        .map(({ owner, item }) => ({ what, plugin: owner.plugin, handler: item }));
      this.#listeners.set(name, listeners);
    }
    return listeners;
  }
}

function timed<T>(profile: Profile, what: string, plugin: string | undefined, work: () => Maybe<T>): Maybe<T> {
  return profile.call(plugin, /filter|shortcode/.test(what) ? what : undefined, () => attempt(work));
}
