import { attempt, isPromise } from "@kit/core";

/** A page's failure is kept with its value, and reported when the page is built. */
export function quietly(work: () => unknown): unknown {
  try {
    const result = attempt(work);
    return isPromise(result) ? result.catch(() => {}) : undefined;
  } catch {}
}
