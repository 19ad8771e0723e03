import { setTimeout as sleep } from "node:timers/promises";
import type { Build, EmittedFile, OutputFile, Page } from "@kit/core";
import { Workings } from "@kit/core/observer";

export type Plan = Workings["output"]["plan"];

/** In milliseconds: how long no request must have come before the rebuild goes on, and how long it waits at most. */
const WAIT = { quiet: 40, atMost: 400 };

/**
 * The time between an edit and the work on the whole site, in which a server can have pages. Giving every page its path
 * again takes long, so until then the last rebuild's plan of the output stands in.
 */
export class Opening {
  readonly #build: Build;
  readonly #workings: Workings;
  readonly #lent: Plan;
  readonly #own: Plan;
  readonly #isInSite: (page: Page) => boolean;
  readonly #requests = new Set<Promise<unknown>>();
  #lastRequest = 0;
  #isOpen = false;

  constructor(build: Build, last: Plan, isInSite: (page: Page) => boolean) {
    this.#build = build;
    this.#workings = new Workings(build);
    this.#lent = last;
    this.#own = this.#workings.output.plan;
    this.#isInSite = isInSite;
    for (const path of last.emitted.keys()) if (!last.early?.has(path)) last.emitted.delete(path);
  }

  /** Has the last rebuild's plan stand in, or gives the build its own back. */
  lend(isLent: boolean): void {
    this.#workings.output.plan = isLent ? this.#lent : this.#own;
  }

  /** Lets a server ask for pages, and resolves once it has stopped asking. */
  async open(): Promise<void> {
    const { onReady, signal } = this.#build.options;
    if (!onReady) return;
    const began = performance.now();
    [this.#isOpen, this.#lastRequest] = [true, began];
    onReady((paths) => this.#request(paths));
    const left = (): number => Math.min(this.#lastRequest + WAIT.quiet, began + WAIT.atMost) - performance.now();
    for (let time = left(); time > 0; time = left())
      await sleep(time, undefined, { signal }).catch(() => signal?.throwIfAborted());
  }

  /** Takes no more requests, and waits for those that are under way. */
  async close(): Promise<void> {
    this.#isOpen = false;
    await Promise.all(this.#requests);
  }

  /** The files that pages have emitted while the other plan stood in. */
  get emitted(): EmittedFile[] {
    return [...this.#lent.emitted.values()].filter(({ path }) => !this.#lent.early?.has(path));
  }

  /** Puts a page at its path, unless another has it. It gives that path. */
  async place(page: Page): Promise<string | false> {
    const { path } = await page.route.wait();
    if (path && !(await this.#isAt(path))) this.#lent.pages.set(path, page);
    return path;
  }

  #request(paths: string[]): Promise<OutputFile | undefined> {
    // A failure is reported when the page's turn comes.
    const answer = (this.#isOpen ? this.#answer(paths) : Promise.resolve(undefined))
      .catch(() => undefined)
      .finally(() => {
        this.#requests.delete(answer);
        this.#lastRequest = performance.now();
      });
    this.#requests.add(answer);
    return answer;
  }

  async #answer(paths: string[]): Promise<OutputFile | undefined> {
    const { emitted, early } = this.#lent;
    for (const path of paths) {
      if (await this.#isAt(path)) return this.#build.open(path);
      // Whether the site still has an earlier file is known only once the hook `routed` has run.
      if (emitted.has(path)) return early?.has(path) ? undefined : this.#build.open(path);
    }
    for (const page of this.#workings.pages) {
      const route = page.route.done ? page.route.get() : await page.route.wait();
      if (route.path && paths.includes(route.path)) return this.#build.open((await this.place(page)) as string);
    }
    return undefined;
  }

  /** Whether the page that had a path still has it. */
  async #isAt(path: string): Promise<boolean> {
    const page = this.#lent.pages.get(path);
    if (page && this.#isInSite(page) && (await page.route.wait()).path === path) return true;
    this.#lent.pages.delete(path);
    return false;
  }
}
