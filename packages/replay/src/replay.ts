import { attempt, type Data, isPromise, KitError, type Maybe, Page, type Place } from "@kit/core";

// biome-ignore lint/suspicious/noExplicitAny: templates are untyped, so they pass and print anything.
type Callable = (...args: any[]) => any;

/** How synchronous rendering calls functions that may be asynchronous. */
export interface Calls {
  /** What `run` gives, as if it were synchronous. `name` and `args` tell the call from others in a later run. */
  call(name: string, args: unknown[], run: () => unknown): unknown;
  /** The site's filters and shortcodes, for a template that reads `data`. */
  functions(page: Page, data: Data, engine: string): Record<string, Callable>;
  /** `place` says where the call stands. */
  functions(page: Page, data: Data, engine: string, place: () => Place): Record<string, Callable>;
}

interface Answer {
  name: string;
  args: unknown[];
  value?: unknown;
  failure?: { error: unknown };
}

/** The call that stopped a run. */
interface Awaiting {
  name: string;
  settled: Promise<unknown>;
  signal: Error;
}

/** How many runs in a row may get no further before the template is taken to ask something new each time. */
const PATIENCE = 20;

/**
 * Runs synchronous rendering to its end. A call that gives a promise stops it; once the promise settles it runs again
 * from the start, and the calls that were made so far are answered from memory.
 */
export function replay<T>(render: (calls: Calls) => T): Maybe<T> {
  const answers: Answer[] = [];
  let unused: Answer[] = [];
  let rendering = false;
  let awaited: Awaiting | undefined;
  let [made, furthest, stalls] = [0, 0, 0];

  const call: Calls["call"] = (name, args, run) => {
    // Asynchronous code can wait for itself.
    if (!rendering) return run();
    // The template may have caught the signal.
    if (awaited) throw awaited.signal;
    made++;
    const at = unused.findIndex((each) => each.name === name && alike(each.args, args));
    if (at >= 0) return recall(unused.splice(at, 1)[0] as Answer);
    let value: unknown;
    try {
      rendering = false;
      value = attempt(run);
    } catch (error) {
      throw fromHere(error);
    } finally {
      rendering = true;
    }
    if (!isPromise(value)) {
      // The template may change an object, so it gets a new one in each run.
      if (!isObject(value)) answers.push({ name, args, value });
      return value;
    }
    const settled = Promise.resolve(value).then(
      (result) => answers.push({ name, args, value: result }),
      (error) => answers.push({ name, args, failure: { error } }),
    );
    awaited = { name, settled, signal: new Error(`Waiting for ${name}.`) };
    throw awaited.signal;
  };

  const calls: Calls = {
    call,
    functions: (page, data, engine, place?: () => Place) => functionsOf(call, page, data, engine, place),
  };

  const once = (): Maybe<T> => {
    [unused, awaited, made, rendering] = [[...answers], undefined, 0, true];
    try {
      const result = render(calls);
      if (!awaited) return result;
    } catch (error) {
      if (!awaited) throw error;
    } finally {
      rendering = false;
    }
    const { name, settled } = awaited as Awaiting;
    [stalls, furthest] = made > furthest ? [0, made] : [stalls + 1, furthest];
    if (stalls < PATIENCE) return settled.then(() => attempt(once));
    const hint = "Work out random or time-based arguments in computed data, or inside the function.";
    throw new KitError("unsteady-arguments", `"${name}" is asynchronous, and its arguments never stay the same.`, {
      hint,
    });
  };
  return attempt(once);
}

function functionsOf(
  call: Calls["call"],
  page: Page,
  data: Data,
  engine: string,
  kitPlace?: () => Place,
): Record<string, Callable> {
  const { functions } = page.build;
  let context: ReturnType<typeof functions.context> | undefined;
  return new Proxy(functions.all(engine), {
    get(all, name: string) {
      const run = Object.hasOwn(all, name) ? all[name] : undefined;
      if (!run) return undefined;
      return (...args: unknown[]) => {
        context ??= Object.assign(functions.context(page, data, engine), { kitPlace });
        return call(name, args, () => run.apply(context as NonNullable<typeof context>, args));
      };
    },
  });
}

function recall({ value, failure }: Answer): unknown {
  if (failure) throw fromHere(failure.error);
  return Array.isArray(value) ? [...value] : value;
}

/** Engines find a template's line in the stack, which the function's own frames may have crowded out. */
function fromHere(error: unknown): unknown {
  if (error instanceof KitError) Error.captureStackTrace(error, fromHere);
  return error;
}

/** Objects are often made afresh in each run, so they differ only if they stand for different pages. */
function alike(before: unknown[], now: unknown[]): boolean {
  const same = (a: unknown, b: unknown): boolean =>
    isObject(a) && isObject(b) ? Page.of(a) === Page.of(b) : Object.is(a, b);
  return before.length === now.length && before.every((each, index) => same(each, now[index]));
}

function isObject(value: unknown): boolean {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}
