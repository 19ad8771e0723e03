import { isAbsolute } from "node:path";
import type { Build, History, Page } from "@kit/core";
import type { Observer, Reads, Recall } from "@kit/core/observer";
import { codeOf } from "@kit/modules";
import { Stamps, setupFiles } from "@kit/reads";
import { Checker } from "./checker.ts";
import { Tracking } from "./live/tracking.ts";
import { Memory } from "./memory.ts";
import { observerOf } from "./observer.ts";
import { readsOf } from "./reasons.ts";
import { Recorder } from "./recorder.ts";
import { loadMemory, saveMemory } from "./saved.ts";
import { fingerprintOfSetup } from "./setup.ts";
import { nameOfPage, Skipper } from "./skipper.ts";
import { Undo } from "./undo.ts";

/** The series of builds that a history stands for. */
export function seriesOf(history: History): Series {
  const series = history.recall instanceof Series ? history.recall : new Series(history);
  history.recall = series;
  return series;
}

/** What the builds of one site remember of each other. */
class Series implements Recall {
  readonly tracking: Tracking;
  readonly #history: History;
  #memory: Memory | undefined;
  #build: WeakRef<Build> | undefined;
  /** That of the build that is running. */
  #recorder: Recorder | undefined;
  readonly #undo = new Undo();
  #setupFiles: string[] = [];
  #cutShort: Map<string, string> | undefined;
  #links: string[] = [];
  readonly #read = new Set<string>();

  constructor(history: History) {
    this.#history = history;
    this.tracking = new Tracking(history);
  }

  roleOf(path: string): "setup" | "read" | undefined {
    if (this.#setupFiles.includes(path)) return "setup";
    return this.#read.has(path) ? "read" : undefined;
  }

  get elsewhere(): string[] {
    return [
      ...this.#links,
      ...[...this.#setupFiles, ...this.#read].filter((path) => path.startsWith("../") || isAbsolute(path)),
    ];
  }

  forget(): void {
    this.tracking.forget();
    this.#memory?.recordings.clear();
    this.#memory?.sources.clear();
  }

  readsOf(page: Page): Reads {
    return readsOf(
      [page.contentValue.name, nameOfPage(page)],
      this.#recorder?.now ?? this.#memory?.recordings ?? new Map(),
    );
  }

  observe(build: Build): Observer {
    this.#undo.restore();
    // A build that is run again looks at the setup later, once it has served the open page.
    const isAgain = build === this.#build?.deref();
    const memory = isAgain ? (this.#memory as Memory) : this.#memoryFor(build);
    const site = this.tracking.siteFor(build, memory);
    const recorder = new Recorder(build, memory, new Stamps(build.settings.root, memory.stamped), this.#undo, site);
    [this.#build, this.#memory, this.#recorder] = [new WeakRef(build), memory, recorder];
    const skipper = new Skipper(recorder, new Checker(build, recorder));
    const observer = observerOf(recorder, skipper, (complete) =>
      this.#end(build, recorder, skipper, complete, isAgain),
    );
    return site
      ? this.tracking.observer(site, observer, recorder, () => this.#setupOf(build) === memory.setup)
      : observer;
  }

  #memoryFor(build: Build): Memory {
    const setup = this.#setupOf(build);
    if (this.#memory?.setup === setup) return this.#memory;
    return build.options.incremental ? loadMemory(build, setup) : new Memory(setup);
  }

  #setupOf(build: Build): string {
    this.#setupFiles = setupFiles(build);
    return fingerprintOfSetup(build, this.#setupFiles);
  }

  /** A build that is run again has read only what the edit touched, so the rest of what is known stands. */
  #end(build: Build, recorder: Recorder, skipper: Skipper, complete: boolean, isAgain: boolean): void {
    this.#recorder = undefined;
    const memory = this.#memory as Memory;
    const { files, options, settings } = build;
    const scripts = [...recorder.modules].flatMap((path) =>
      codeOf(files.absolute(path)).files.map((file) => files.path(file)),
    );
    const copied = [...recorder.workings.output.plan.emitted.values()].flatMap(({ from }) => from ?? []);
    this.#links = [...recorder.workings.folders.links];
    const read = [...recorder.stamps.paths, ...scripts, ...copied].filter(
      (path) => !path.startsWith(`${settings.output}/`),
    );
    if (complete && !isAgain && build.errors.length === 0) this.#read.clear();
    for (const path of read) this.#read.add(path);
    // A page that was rendered for a try that was cut short is rendered again, and the first reason is the real one.
    const reasons = Array.from(skipper.reasons, ([id, reason]) => [id, this.#cutShort?.get(id) ?? reason] as const);
    this.#history.reasons = new Map(reasons);
    this.#cutShort = isAgain && !complete ? new Map([...(this.#cutShort ?? []), ...reasons]) : undefined;
    this.#history.orderMatters = recorder.orderMatters || (this.#history.orderMatters && !complete);
    recorder.outputs.stampWritten();
    memory.update(
      { recordings: recorder.now, stamped: recorder.stamps.stamped, sources: recorder.sources.cached },
      complete && !isAgain,
    );
    if (options.incremental && options.write !== false) saveMemory(build, memory);
  }
}
