import { AsyncLocalStorage } from "node:async_hooks";
import { isPromise, type Maybe } from "./maybe.ts";

/** Where a build's time went, slowest first. */
export type Timings = Record<
  "stages" | "plugins" | "functions" | "pages",
  { name: string; milliseconds: number; calls: number }[]
>;

type Kind = keyof Timings;

/** How much of a call's time went to the calls that it made. */
interface Call {
  inner: number;
}

const MOST_LISTED = 10;

/** Times a build. A plugin or function is charged for its own time, less that of the others that it calls. */
export class Profile {
  readonly #calls = new AsyncLocalStorage<Call>();
  readonly #totals: Record<Kind, Map<string, Timings[Kind][number]>> = {
    stages: new Map(),
    plugins: new Map(),
    functions: new Map(),
    pages: new Map(),
  };
  readonly tallies: Record<string, number> = {};
  #stage: [name: string, started: number] | undefined;

  /** Ends the stage that is running, and begins the next if there is one. */
  stage(name?: string): void {
    const now = performance.now();
    if (this.#stage) this.#add("stages", this.#stage[0], now - this.#stage[1]);
    this.#stage = name === undefined ? undefined : [name, now];
  }

  count(name: string, amount: number): void {
    this.tallies[name] = (this.tallies[name] ?? 0) + amount;
  }

  page<T>(id: string, work: () => Maybe<T>): Maybe<T> {
    return timed(work, (took) => this.#add("pages", id, took));
  }

  /** Times a call into a plugin, or with no name into the config. `name` is set for a filter or shortcode. */
  call<T>(plugin: string | undefined, name: string | undefined, work: () => Maybe<T>): Maybe<T> {
    const outer = this.#calls.getStore();
    const call = { inner: 0 };
    return timed(
      () => this.#calls.run(call, work),
      (took) => {
        const own = Math.max(0, took - call.inner);
        if (outer) outer.inner += took;
        this.#add("plugins", plugin ?? "the config", own);
        if (name) this.#add("functions", name, own);
      },
    );
  }

  timings(): Timings {
    this.stage();
    this.#calls.disable();
    const slowest = (kind: Kind): Timings[Kind] =>
      [...this.#totals[kind].values()].sort((a, b) => b.milliseconds - a.milliseconds).slice(0, MOST_LISTED);
    return {
      stages: slowest("stages"),
      plugins: slowest("plugins"),
      functions: slowest("functions"),
      pages: slowest("pages"),
    };
  }

  #add(kind: Kind, name: string, milliseconds: number): void {
    const total = this.#totals[kind].get(name) ?? { name, milliseconds: 0, calls: 0 };
    total.milliseconds += milliseconds;
    total.calls++;
    this.#totals[kind].set(name, total);
  }
}

function timed<T>(work: () => Maybe<T>, note: (milliseconds: number) => void): Maybe<T> {
  const started = performance.now();
  const end = (): void => note(performance.now() - started);
  let result: Maybe<T> | undefined;
  try {
    result = work();
    return isPromise(result) ? Promise.resolve(result).finally(end) : result;
  } finally {
    if (!isPromise(result)) end();
  }
}
