import type { Build, BuildOptions, History, Result } from "@kit/core";
import type { Observer, RunBuild } from "@kit/core/observer";
import type { Memory } from "../memory.ts";
import type { Recorder } from "../recorder.ts";
import { LiveSite } from "./site.ts";
import { whyUntracked } from "./untracked.ts";
import { type Attempt, Update } from "./update.ts";

/** A site that keeps changing while it is brought up to date gets a whole build after this many tries. */
const MOST_TRIES = 4;
/** Tracking slows a build, so a site that turned out not to bear it has this many without, before it is tried again. */
const BUILDS_WITHOUT = 10;
const [AGAIN, GIVE_UP] = [Symbol("again"), Symbol("give up")];

/** Decides for each rebuild whether it can start from the edit, or must be a whole build. */
export class Tracking {
  readonly #history: History;
  #site: LiveSite | undefined;
  /** The core that the site belongs to. */
  #core: object | undefined;
  #attempt: Pick<Attempt, "isFirst" | "again" | "giveUp"> | undefined;
  #buildsWithout = 0;

  constructor(history: History) {
    this.#history = history;
  }

  async rebuild(core: object, run: RunBuild, options: BuildOptions): Promise<Result> {
    if (core !== this.#core) [this.#site, this.#core, this.#buildsWithout] = [undefined, core, 0];
    try {
      const updated = this.#site?.suits(options) ? await this.#update(this.#site, options) : undefined;
      if (updated) return updated;
      // What an update could not follow may have been a passing state. If not, this build meets it too.
      this.forget();
      const result = await run(options);
      if (!this.#site?.mustRedo) return result;
      this.#dropSite();
      return await run(options);
    } finally {
      if (this.#site?.refusal) this.#dropSite();
      this.#history.isTracked = this.#site?.suits(options) === true;
      if (this.#site && !this.#site.plan && !options.signal?.aborted)
        this.#history.whyUntracked = "an error keeps Kit from finding all pages";
    }
  }

  /** Has the next rebuild be a whole one. */
  forget(): void {
    this.#site = undefined;
    this.#history.isTracked = false;
  }

  /** The live site for a build that is starting, if it is to be tracked. */
  siteFor(build: Build, memory: Memory): LiveSite | undefined {
    if (this.#site?.build === build) return this.#site;
    this.#site = undefined;
    if (!build.options.changed || this.#buildsWithout-- > 0) return undefined;
    this.#history.whyUntracked = whyUntracked(build);
    if (!this.#history.whyUntracked) this.#site = new LiveSite(build, memory);
    return this.#site;
  }

  /** The observer of one run of a live site, around the one that records pages and skips them. */
  observer(site: LiveSite, recording: Observer, recorder: Recorder, hasSameSetup: () => boolean): Observer {
    const attempt = this.#attempt;
    const update = attempt && new Update(site, { ...attempt, hasSameSetup, lostFiles: () => lostFiles(recorder) });
    site.recorder = recorder;
    let isSound = true;
    return {
      ...site.around(recording),
      async prepare(prepare) {
        await (update ? update.prepare() : site.prepareFirst(prepare));
        isSound = site.build.errors.length === 0;
      },
      reached(point) {
        if (point === "loaded") site.pages.takeOver();
        // A source that has failed is missing from the site, and nothing would bring it back.
        if (point === "routed" && isSound) site.plan = site.workings.output.plan;
        if (point === "routed") update?.routed();
        if (point === "rendered") site.dropUnneededFiles();
        if (point === "finished" || point === "stopped") site.commit(point === "finished");
        recording.reached(point);
      },
    };
  }

  /** Runs the last build again from what has changed. It gives nothing if a whole build must take its place. */
  async #update(site: LiveSite, options: BuildOptions): Promise<Result | undefined> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      const controller = new AbortController();
      const end = (reason: symbol) => (): never => {
        controller.abort(reason);
        throw signal.reason;
      };
      const signal = AbortSignal.any([controller.signal, options.signal ?? []].flat());
      this.#attempt = { isFirst: tries === 0, again: end(AGAIN), giveUp: end(GIVE_UP) };
      try {
        const result = await site.workings.runAgain({ ...options, signal });
        return site.refusal ? undefined : result;
      } catch (error) {
        // Also if the rebuild was told to end meanwhile, since the site has been left half way.
        if (controller.signal.reason === GIVE_UP) this.#site = undefined;
        if (error === GIVE_UP) return undefined;
        if (error !== AGAIN) throw error;
      } finally {
        this.#attempt = undefined;
      }
    }
    return undefined;
  }

  #dropSite(): void {
    const refusal = this.#site?.refusal;
    if (refusal) [this.#history.whyUntracked, this.#buildsWithout] = [refusal, BUILDS_WITHOUT];
    this.#site = undefined;
  }
}

function* lostFiles({ before, outputs }: Recorder): Iterable<string> {
  for (const [name, { emitted }] of before) if (emitted?.some((file) => !outputs.isAvailable(file))) yield name;
}
