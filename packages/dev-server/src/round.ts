import type { Build, OutputFile } from "@kit/core";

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

  end(): void {
    this.over = true;
    this.previews.resolve([]);
    this.routed.resolve(undefined);
    this.done.resolve();
  }
}
