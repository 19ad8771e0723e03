import { leadsOut } from "../base/paths.ts";
import { codeOf } from "../input/scripts/graph.ts";
import type { Build } from "../site/build.ts";
import type { Observer } from "../site/observer.ts";
import type { Page } from "../site/page.ts";
import { Memory } from "./memory.ts";
import { observerOf } from "./observer.ts";
import { type Reads, readsOf } from "./reasons.ts";
import { Recorder } from "./recorder.ts";
import { loadMemory, saveMemory } from "./saved.ts";
import { fingerprintOfSetup, setupFiles } from "./setup.ts";
import { nameOfPage } from "./skipper.ts";
import { Stamps } from "./stamps.ts";
import { Undo } from "./undo.ts";

/** What the builds of one site remember of each other. Pass it to each, one at a time, as `history`. */
export class History {
  /** Why the last build rendered each page that it did, by the page's id. */
  reasons: ReadonlyMap<string, string> = new Map();
  /** Whether a page changed data that others read, so that pages come out right only when built in order. */
  orderMatters = false;
  #memory: Memory | undefined;
  /** That of the build that is running. */
  #recorder: Recorder | undefined;
  readonly #undo = new Undo();
  #setupFiles: string[] = [];
  #links: string[] = [];
  #read = new Set<string>();

  /** What a file is to the last build: part of its setup, such as the config; something that it read; or neither. */
  roleOf(path: string): "setup" | "read" | undefined {
    if (this.#setupFiles.includes(path)) return "setup";
    return this.#read.has(path) ? "read" : undefined;
  }

  /** What the last build depended on that a tracking of the project's folder misses: links, and files outside it. */
  get elsewhere(): string[] {
    return [...this.#links, ...[...this.#setupFiles, ...this.#read].filter((path) => leadsOut(path))];
  }

  /** Has the next build render every page. */
  forget(): void {
    this.#memory?.recordings.clear();
    this.#memory?.sources.clear();
  }

  /** What a page read when it was last rendered. */
  readsOf(page: Page): Reads {
    return readsOf(
      [page.contentValue.name, nameOfPage(page)],
      this.#recorder?.now ?? this.#memory?.recordings ?? new Map(),
    );
  }

  /** @internal */
  observe(build: Build): Observer {
    this.#undo.restore();
    this.#setupFiles = setupFiles(build);
    const setup = fingerprintOfSetup(build, this.#setupFiles);
    if (this.#memory?.setup !== setup)
      this.#memory = build.options.incremental ? loadMemory(build, setup) : new Memory(setup);
    const recorder = new Recorder(
      build,
      this.#memory,
      new Stamps(build.settings.root, this.#memory.stamped),
      this.#undo,
    );
    this.#recorder = recorder;
    return observerOf(recorder, (complete) => this.#end(build, recorder, complete));
  }

  #end(build: Build, recorder: Recorder, complete: boolean): void {
    this.#recorder = undefined;
    const memory = this.#memory as Memory;
    const { files, options, settings } = build;
    const scripts = [...recorder.modules].flatMap((path) =>
      codeOf(files.absolute(path)).files.map((file) => files.path(file)),
    );
    const copied = [...build.output.plan.emitted.values()].flatMap(({ from }) => from ?? []);
    this.#links = [...files.folders.links];
    const read = [...recorder.stamps.paths, ...scripts, ...copied].filter(
      (path) => !path.startsWith(`${settings.output}/`),
    );
    this.#read = new Set(complete && build.errors.length === 0 ? read : [...this.#read, ...read]);
    this.reasons = recorder.skipper.reasons;
    this.orderMatters = recorder.orderMatters || (this.orderMatters && !complete);
    recorder.outputs.stampWritten();
    memory.update(
      { recordings: recorder.now, stamped: recorder.stamps.stamped, sources: recorder.sources.cached },
      complete,
    );
    if (options.incremental && options.write !== false) saveMemory(build, memory);
  }
}

declare module "../base/defined.ts" {
  interface Defined {
    History: History;
  }
}
