import { readdirSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Build } from "@kit/core";
import type { Result } from "./entry.ts";
import { type Asset, type Compiled, Job, lasts } from "./job.ts";
import { isInPackage } from "./names.ts";
import type { Settled } from "./options.ts";
import type { SeenTags } from "./scripts/entries.ts";

/** Compiles some sources, and gives what each comes to, by its absolute path. */
export type Work = (job: Job) => Promise<Map<string, Compiled>>;

/** A job that is over. */
export interface Done {
  job: Job;
  compiled?: Map<string, Compiled>;
  error?: unknown;
}

interface Kept extends Done {
  work: Work;
  /** The state of the job's inputs when it ended, if they can be trusted not to have changed as it ran. */
  stamp: string | undefined;
  /** The `key` of a build. */
  lastUsedBy: object;
}

/** How many milliseconds the times of files may lag behind the clock. */
const CLOCK_LAG = 10;

/** While serving or watching, keeps each job's result for as long as what it read stays as it is. */
export class Memory {
  readonly seenTags: SeenTags = new Map();
  /** What each entry came to when it last compiled under `kit serve`. */
  readonly served = new Map<string, Result>();
  readonly #kept = new Map<string, Kept>();
  readonly #options: Settled;

  constructor(options: Settled) {
    this.#options = options;
  }

  async run(name: string, work: Work, build: Build): Promise<Done> {
    const kept = this.#kept.get(name);
    if (kept?.stamp && kept.stamp === stampOf(kept.job)) return Object.assign(kept, { lastUsedBy: build.key });
    const started = Date.now() - CLOCK_LAG;
    const job = new Job(build, this.#options, kept?.job.classes);
    const done: Done = await work(job).then(
      (compiled) => ({ job, compiled }),
      (error) => ({ job, error }),
    );
    // A compiler that stops early does not say all that it would have read.
    if (done.error) for (const input of kept?.job.inputs ?? []) job.inputs.add(input);
    if (lasts(build)) {
      const stamp = done.compiled && !job.volatile ? stampOf(job, started) : undefined;
      this.#kept.set(name, { ...done, work, stamp, lastUsedBy: build.key });
    }
    return done;
  }

  /** Runs again those jobs of a finished build that read one of some files, and gives all that they make. */
  async redo(changed: string[], build: Build): Promise<Asset[]> {
    const absolute = changed.map((path) => build.files.absolute(path));
    const touched = [...this.#kept].filter(([, { job }]) => absolute.some((file) => job.inputs.has(file)));
    const redone = await Promise.all(touched.map(([name, { work }]) => this.run(name, work, build)));
    return redone.flatMap(({ job, compiled }) =>
      [...(compiled?.values() ?? [])].flatMap(({ path }) => job.assetsNamedBy(path)),
    );
  }

  /** Drops what a finished build had no use for. */
  tidy(build: Build): void {
    for (const [name, { lastUsedBy }] of this.#kept) if (lastUsedBy !== build.key) this.#kept.delete(name);
  }
}

/** The folders count too, since a new file can take the place of another in an import. */
function stampOf({ inputs, root }: Job, unchangedSince = Number.POSITIVE_INFINITY): string | undefined {
  try {
    const stats = Array.from(inputs, (file) => statSync(file, { throwIfNoEntry: false }));
    if (stats.some((each) => each && each.ctimeMs >= unchangedSince)) return undefined;
    const folders = new Set(
      [...inputs].map(dirname).filter((folder) => folder.startsWith(root) && !isInPackage(folder)),
    );
    return JSON.stringify([
      stats.map((each) => [each?.size, each?.ctimeMs]),
      Array.from(folders, (each) => readdirSync(each)),
    ]);
  } catch {
    return undefined;
  }
}
