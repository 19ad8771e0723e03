import { setImmediate } from "node:timers/promises";
import { after, type Build, inTurn, type Maybe } from "@kit/core";

/** Milliseconds of work between two turns of the event loop. */
const TURN = 4;

const turnEnds = new WeakMap<Build, number>();

/** As `inTurn`, but lets the event loop turn now and then: jsdom frees a window only in a later tick. */
export function paced<T>(build: Build, items: readonly T[], work: (item: T) => unknown): Maybe<void> {
  const startTurn = (): void => {
    build.options.signal?.throwIfAborted();
    turnEnds.set(build, performance.now() + TURN);
  };
  return inTurn(items, (item) => {
    const isDue = performance.now() > (turnEnds.get(build) ?? 0);
    return after(isDue ? setImmediate().then(startTurn) : undefined, () => work(item));
  });
}
