import { mkdirSync } from "node:fs";
import { posix, resolve } from "node:path";
import { mapPages } from "@kit/contracts/map-pages";
import {
  attempt,
  type Build,
  type BuildOptions,
  type Core,
  isPromise,
  type Maybe,
  type Page,
  type Reporter,
  type Result,
} from "@kit/core";

/**
 * Where a session's builds write. A served site goes to its output folder, which other tools read, until it has a draft.
 * From then on it goes to a folder of its own, so that neither the draft nor a list that shows it can be published.
 */
export class Destination {
  /** Set once that folder is in use. */
  folder: string | undefined;
  readonly #forDrafts: string;
  readonly #reporter: Reporter;

  constructor(forDrafts: string, reporter: Reporter) {
    this.#forDrafts = posix.join(forDrafts, ".");
    this.#reporter = reporter;
  }

  async build(core: Core, options: BuildOptions & { signal: AbortSignal }): Promise<Result> {
    const { root, output } = core.settings;
    if (this.folder) return core.build({ ...options, output: this.folder });
    if (!options.lazy || resolve(root, this.#forDrafts) === resolve(root, output)) return core.build(options);

    const found = new AbortController();
    // Nothing is written before pages have their paths, so this is early enough to stop.
    const onRouted = async (build: Build): Promise<void> => {
      if (await hasDraft(build)) found.abort();
      found.signal.throwIfAborted();
      await options.onRouted?.(build);
    };
    try {
      return await core.build({ ...options, onRouted, signal: AbortSignal.any([options.signal, found.signal]) });
    } catch (error) {
      if (!found.signal.aborted) throw error;
    }
    this.folder = this.#forDrafts;
    this.#reporter.say(`The site has drafts, so it is written to ${this.folder} and not to ${output}.`);
    // A hook that writes there by name expects to find it.
    mkdirSync(resolve(root, output), { recursive: true });
    return this.build(core, options);
  }
}

/** Kept, so that a rebuild asks only of the pages that have changed. */
async function hasDraft(build: Build): Promise<boolean> {
  const isDraft = (page: Page): Maybe<true | undefined> => {
    // A page that cannot tell may be one.
    try {
      const answer = attempt(() => build.hooks.first("isDraft", page));
      return isPromise(answer)
        ? answer.then(
            (is) => is || undefined,
            () => true as const,
          )
        : answer || undefined;
    } catch {
      return true;
    }
  };
  const find = (): boolean => mapPages("the drafts", build.pages, isDraft).length > 0;
  return build.dataValue("whether the site has a draft", find).wait();
}
