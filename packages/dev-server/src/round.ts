import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Build, OutputFile } from "@kit/core";

/** For how many milliseconds a round that was told to end still waits for a filter, which may be stuck for good. */
const GRACE = 2000;

class Deferred<T> {
  resolve!: (value: T) => void;
  readonly promise = new Promise<T>((resolve) => {
    this.resolve = resolve;
  });
}

/** One go at bringing the site up to date. Requests wait for as little of it as will answer them. */
export class Round {
  /** The pages of an edited file, ahead of the build. */
  readonly previews = new Deferred<OutputFile[]>();
  /** The build, once its pages have their paths; nothing if it does not get that far. */
  readonly routed = new Deferred<Build | undefined>();
  readonly done = new Deferred<void>();
  readonly controller = new AbortController();
  /** Whether a page was rendered ahead of its turn. */
  jumped = false;
  /** Whether the config ran again for it. */
  reloaded = false;
  over = false;

  /** Rejects soon after the round is told to end. */
  async abandoned(): Promise<never> {
    const { signal } = this.controller;
    if (!signal.aborted) await once(signal, "abort");
    await sleep(GRACE, undefined, { ref: false });
    throw signal.reason;
  }

  end(): void {
    this.over = true;
    this.previews.resolve([]);
    this.routed.resolve(undefined);
    this.done.resolve();
  }
}
