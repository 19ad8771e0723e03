import type { Maybe } from "../base/maybe.ts";

/** For how many milliseconds a build that was told to end still waits for a hook, which may be stuck for good. */
const GRACE = 2000;

/**
 * Waits for `work`, but not for ever. It rejects with `stuck()` if the process runs out of things to do first, since
 * Node would then end without a word, and soon after `signal` is aborted.
 */
export async function unlessStalled<T>(work: () => Maybe<T>, stuck: () => Error, signal?: AbortSignal): Promise<T> {
  let reject: (reason: unknown) => void;
  let grace: NodeJS.Timeout | undefined;
  const stalled = new Promise<never>((_, given) => {
    reject = given;
  });
  const giveUp = (): void => reject(stuck());
  const leave = (): void => {
    grace = setTimeout(reject, GRACE, signal?.reason);
  };
  process.once("beforeExit", giveUp);
  if (signal?.aborted) leave();
  signal?.addEventListener("abort", leave);
  try {
    return await Promise.race([work(), stalled]);
  } finally {
    process.off("beforeExit", giveUp);
    signal?.removeEventListener("abort", leave);
    clearTimeout(grace);
  }
}
