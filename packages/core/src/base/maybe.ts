/** A result that is there at once unless something really had to wait. */
export type Maybe<T> = T | Promise<T>;

/** Whether a result is still on its way. */
export function isPromise<T>(result: Maybe<T>): result is Promise<T> {
  return typeof result === "object" && result !== null && typeof (result as Promise<T>).then === "function";
}

/** Goes on with a result: at once if it is there, and otherwise when it arrives. */
export function after<T, U>(result: Maybe<T>, next: (value: T) => Maybe<U>): Maybe<U> {
  return isPromise(result) ? Promise.resolve(result).then(next) : next(result);
}

/** Runs `work`, and throws what `explain` makes of its failure, whether that comes at once or later. */
export function explaining<T>(work: () => Maybe<T>, explain: (error: unknown) => unknown): Maybe<T> {
  try {
    const result = work();
    return isPromise(result) ? Promise.resolve(result).catch((error) => Promise.reject(explain(error))) : result;
  } catch (error) {
    throw explain(error);
  }
}

/** Visits items in order, and turns asynchronous only once a visit does. */
export function inTurn<T>(items: readonly T[], visit: (item: T) => unknown, from = 0): Maybe<void> {
  for (let index = from; index < items.length; index++) {
    const result = visit(items[index] as T);
    if (isPromise(result)) return Promise.resolve(result).then(() => inTurn(items, visit, index + 1));
  }
}

/** Work that yields whatever it waits for: a promise, more such work, or a value that is there already. */
export type Steps<T> = Generator<unknown, T, unknown>;

/** Runs steps to their end, and turns asynchronous only once one of them yields a promise. */
export function drive<T>(steps: Steps<T>, sent?: unknown, failed = false): Maybe<T> {
  for (;;) {
    const step = failed ? steps.throw(sent) : steps.next(sent);
    if (step.done && !areSteps(step.value)) return step.value;
    if (step.done) return drive(step.value as Steps<T>);
    try {
      sent = areSteps(step.value) ? drive(step.value) : step.value;
      failed = false;
    } catch (error) {
      [sent, failed] = [error, true];
    }
    if (!failed && isPromise(sent)) {
      return Promise.resolve(sent).then(
        (value) => drive(steps, value),
        (error) => drive(steps, error, true),
      );
    }
  }
}

function areSteps(value: unknown): value is Steps<unknown> {
  return typeof value === "object" && typeof (value as Steps<unknown> | null)?.throw === "function";
}
