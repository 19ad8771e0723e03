import type { Build } from "../build.ts";
import type { Registrations } from "../core.ts";
import { codeOf } from "../imports.ts";
import type { Page } from "../page.ts";
import { Memory } from "./memory.ts";
import { Recorder } from "./recorder.ts";
import { type Reads, readsOf } from "./report.ts";
import { loadMemory, saveMemory } from "./saved.ts";
import { printOfSetup, setupFiles } from "./setup.ts";
import { nameOfPage } from "./skipping.ts";
import { Stamps } from "./stamps.ts";

/** What the builds of one site remember of each other. Pass it to each, one at a time, as `history`. */
export class History {
  /** Why the last build rendered each page that it did, by the page's id. */
  reasons: ReadonlyMap<string, string> = new Map();
  /** Whether a page changed data that others read, so that pages come out right only when built in order. */
  orderMatters = false;
  #memory: Memory | undefined;
  #setupFiles: string[] = [];
  #links: string[] = [];
  #read = new Set<string>();

  /** What a file is to the last build: part of its setup, such as the config; something that it read; or neither. */
  roleOf(path: string): "setup" | "read" | undefined {
    if (this.#setupFiles.includes(path)) return "setup";
    return this.#read.has(path) ? "read" : undefined;
  }

  /** What the last build depended on that a watcher of the project's folder misses: links, and files outside it. */
  get elsewhere(): string[] {
    return [...this.#links, ...[...this.#setupFiles, ...this.#read].filter((path) => path.startsWith("../"))];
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
      page.build.recorder?.now ?? this.#memory?.recordings ?? new Map(),
    );
  }

  /** @internal */
  begin(build: Build, registered: Registrations): Recorder {
    this.#setupFiles = setupFiles(build, registered);
    const setup = printOfSetup(build, registered, this.#setupFiles);
    if (this.#memory?.setup !== setup)
      this.#memory = build.options.incremental ? loadMemory(build, setup) : new Memory(setup);
    return new Recorder(build, this.#memory, new Stamps(build.settings.root, this.#memory.stamped));
  }

  /** @internal */
  end(build: Build, recorder: Recorder, complete: boolean): void {
    const memory = this.#memory as Memory;
    const { files, options, settings } = build;
    const scripts = [...recorder.modules].flatMap((path) =>
      codeOf(files.absolute(path)).files.map((file) => files.path(file)),
    );
    const copied = [...build.output.emitted.values()].flatMap(({ from }) => from ?? []);
    this.#links = [...files.links];
    const read = [...recorder.stamps.paths, ...scripts, ...copied].filter(
      (path) => !path.startsWith(`${settings.output}/`),
    );
    this.#read = new Set(complete && build.errors.length === 0 ? read : [...this.#read, ...read]);
    this.reasons = recorder.skipper.reasons;
    this.orderMatters = recorder.orderMatters || (this.orderMatters && !complete);
    recorder.made.stampWritten();
    memory.update(
      { recordings: recorder.now, stamped: recorder.stamps.stamped, sources: recorder.sources.kept },
      complete,
    );
    if (options.incremental && options.write !== false) saveMemory(build, memory);
  }
}
