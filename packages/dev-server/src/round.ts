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

/** A file to serve, without the page that it came from. */
export type Preview = Pick<OutputFile, "path" | "content" | "from">;

/** One go at bringing the site up to date. Requests wait for as little of it as will answer them. */
export class Round {
  /** The pages of an edited file, ahead of the build. */
  readonly previews = new Deferred<Preview[]>();
  /** Resolves once `openEarly` is set, or it is clear that it will not be. */
  readonly ready = new Deferred<void>();
  /** Gives pages ahead of the rest of a rebuild that starts from the edit. */
  openEarly: ((paths: string[]) => Promise<OutputFile | undefined>) | undefined;
  /** Resolves once a build's pages have their paths, or it does not get that far. */
  readonly routed = new Deferred<void>();
  /** The latest build to get that far. */
  build: Build | undefined;
  readonly done = new Deferred<void>();
  readonly controller = new AbortController();
  /** Whether a page was rendered ahead of its turn. */
  jumped = false;
  /** Whether the config ran again for it. */
  reloaded = false;
  over = false;

  /**
   * Lets requests have these files. Their pages are left out: those belong to the last build, and the next build holds
   * on to this round, so every build would keep the one before it in memory.
   */
  offer(files: OutputFile[]): void {
    this.previews.resolve(files.map(({ path, content, from }) => ({ path, content, from })));
  }

  /** Waits for some work, but rejects if it is still not done soon after the round is told to end. */
  async unlessAbandoned<T>(work: Promise<T>): Promise<T> {
    const { signal } = this.controller;
    const finished = new AbortController();
    const abandoned = async (): Promise<never> => {
      if (!signal.aborted) await once(signal, "abort", { signal: finished.signal });
      await sleep(GRACE, undefined, { ref: false, signal: finished.signal });
      throw signal.reason;
    };
    try {
      return await Promise.race([work, abandoned()]);
    } finally {
      finished.abort();
    }
  }

  end(): void {
    this.over = true;
    this.offer([]);
    this.openEarly = undefined;
    this.ready.resolve();
    this.routed.resolve();
    this.done.resolve();
  }
}
