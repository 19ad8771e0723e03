import { KitError } from "./error.ts";
import type { HookName, Hooks } from "./hooks.ts";
import { after, inTurn, isPromise, type Maybe } from "./maybe.ts";
import type { Profile } from "./profile.ts";
import type { Entry, Registry } from "./registry.ts";
import { attempt } from "./value.ts";

export type Handler = (...args: unknown[]) => unknown;

/** Calls the handlers of hooks. It stays synchronous for as long as they do. */
export class Bus {
  readonly #registry: Registry<Handler>;
  readonly #profile: Profile | undefined;
  readonly #handlers = new Map<string, Entry<Handler>[]>();
  /** @internal The calls that have not settled, oldest first. */
  readonly pending = new Set<{ what: string; plugin?: string }>();

  /** @internal */
  constructor(registry: Registry<Handler>, profile: Profile | undefined) {
    this.#profile = profile;
    this.#registry = registry;
  }

  /** Runs every handler. */
  all<Name extends HookName<"all">>(name: Name, ...args: Hooks[Name]["args"]): Maybe<void> {
    return inTurn(this.#of(name), (entry) => this.#call(entry, args));
  }

  /** The first answer. */
  first<Name extends HookName<"first">>(
    name: Name,
    ...args: Hooks[Name]["args"]
  ): Maybe<Hooks[Name]["value"] | undefined> {
    if (!this.has(name)) return undefined;
    let answer: unknown;
    const keep = (given: unknown): void => {
      answer = given;
    };
    const asked = inTurn(this.#of(name), (entry) => answer === undefined && after(this.#call(entry, args), keep));
    return after(asked, () => answer as Hooks[Name]["value"] | undefined);
  }

  /** Passes a value through every handler. */
  pipe<Name extends HookName<"pipe">>(
    name: Name,
    value: Hooks[Name]["value"],
    ...args: Hooks[Name]["args"]
  ): Maybe<Hooks[Name]["value"]> {
    if (!this.has(name)) return value;
    let passed = value;
    const keep = (given: unknown): void => {
      if (given !== undefined) passed = given as Hooks[Name]["value"];
    };
    const piped = inTurn(this.#of(name), (entry) => after(this.#call(entry, [passed, ...args]), keep));
    return after(piped, () => passed);
  }

  /** Whether anything listens to a hook. */
  has(name: HookName): boolean {
    return this.#of(name).length > 0;
  }

  /** @internal Runs a plugin's or user's code: again if it is interrupted, and with its name on any failure. */
  run<T>(what: string, plugin: string | undefined, work: () => Maybe<T>): Maybe<T> {
    try {
      const name = this.#profile && /filter|shortcode/.test(what) ? what : undefined;
      const result = this.#profile ? this.#profile.call(plugin, name, () => attempt(work)) : attempt(work);
      if (!isPromise(result)) return result;
      const call = { what, plugin };
      this.pending.add(call);
      return result
        .catch((error) => Promise.reject(KitError.from(error, { plugin })))
        .finally(() => this.pending.delete(call));
    } catch (error) {
      throw KitError.from(error, { plugin });
    }
  }

  #call({ name, owner, item }: Entry<Handler>, args: unknown[]): unknown {
    return this.run(`the hook "${name}"`, owner.plugin, () => item(...args));
  }

  #of(name: string): Entry<Handler>[] {
    let handlers = this.#handlers.get(name);
    if (!handlers) {
      handlers = this.#registry.inOrder(name);
      this.#handlers.set(name, handlers);
    }
    return handlers;
  }
}
