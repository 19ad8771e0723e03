import { existsSync, lstatSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { type Diagnostic, KitError, messageOf } from "../base/error.ts";
import { absolutePath, pathInside, projectPath } from "../base/paths.ts";
import type { Content } from "../base/source.ts";
import { type Drafts, holds, type Job, type Outcome, remove, sizeAt, sizeOf, tryPut } from "./disk.ts";
import { lock } from "./lock.ts";
import { WriteThread } from "./write-thread.ts";
import { WrittenList } from "./written.ts";

const BATCH = 64;
/** Fewer files than this are written sooner than a thread starts. */
const WORTH_A_THREAD = 1000;
const FULL = ["ENOSPC", "EDQUOT", "EFBIG"];

/** What the output folder needs of a build. `input` and `output` are paths from `root`. */
export interface FolderHost {
  settings: { root: string; input: string; output: string };
  options: { keepStale?: boolean; signal?: AbortSignal };
  warn(warning: Diagnostic): void;
  fail(error: unknown): void;
  progress(label: string, done: number, total: number): void;
}

/** Keeps the output folder equal to the build, and touches no file that it has no reason to. */
export class OutputFolder {
  readonly counts = { written: 0, unchanged: 0, removed: 0 };
  readonly #host: FolderHost;
  readonly #folder: string;
  readonly #list: WrittenList;
  readonly #sizes = new Map<string, number>();
  readonly #kept: string[] = [];
  readonly #failed = new Set<string>();
  #batch: [path: string, job: Job][] = [];
  /** Files whose place is taken, perhaps by a stale file where a folder must go, or the other way round. */
  readonly #blocked: [path: string, job: Job][] = [];
  readonly #drafts: Drafts;
  readonly #threadDrafts: Drafts;
  #thread: WriteThread | undefined;
  #given = 0;
  /** The system's codes for the failures reported so far. A full disk is one error, not one for each file. */
  readonly #reported = new Set<string | undefined>();
  #hadOutput = false;
  #release: (() => void) | undefined;

  constructor(host: FolderHost) {
    this.#host = host;
    this.#folder = absolutePath(host.settings.root, host.settings.output);
    this.#list = new WrittenList(host.settings);
    this.#drafts = [join(this.#list.folder, "draft"), join(this.#folder, ".kit-draft")];
    this.#threadDrafts = [`${this.#drafts[0]}-2`, `${this.#drafts[1]}-2`];
  }

  /** Waits for any other build of this output to end, and clears up after one that was killed. */
  async open(): Promise<void> {
    const waiting = (): void => {
      this.#host.options.signal?.throwIfAborted();
      this.#host.progress("Waiting for another build", 0, 1);
    };
    try {
      this.#release = await lock(this.#list.folder, waiting, () => this.#repair());
    } catch (error) {
      this.#host.options.signal?.throwIfAborted();
      this.#listFailed(error);
    }
    this.#list.read();
    this.#hadOutput = existsSync(this.#folder);
  }

  /** Lets other builds in. */
  close(): void {
    this.#thread?.close();
    this.#release?.();
  }

  /** Gets ready for this many files. */
  expect(count: number): void {
    if (count >= WORTH_A_THREAD && availableParallelism() > 1) this.#thread ??= new WriteThread(this.#threadDrafts);
  }

  write(path: string, content: Content | { from: string }): void {
    const absolute = absolutePath(this.#folder, path);
    const isCopy = typeof content === "object" && "from" in content;
    const job: Job = isCopy ? { path: absolute, from: content.from } : { path: absolute, content };
    if (path.startsWith("../") || this.#isLinkedToInput(path, absolute)) this.#spareSource(path, job);
    this.#sizes.set(path, sizeOf(job));
    if (this.#batch.push([path, job]) >= BATCH) this.#flush(true);
  }

  /** Counts a file of an earlier build as this one's too. */
  keep(path: string): void {
    const size =
      this.#list.sizes.get(path)?.at(-1) ??
      lstatSync(absolutePath(this.#folder, path), { throwIfNoEntry: false })?.size;
    if (size !== undefined) this.#sizes.set(path, size);
  }

  /** Whether a file that was given to `write` is in place. */
  holds(path: string): boolean {
    return this.#sizes.has(path) && !this.#failed.has(path);
  }

  /** Resolves once all that was given to `write` is on disk. */
  async flush(): Promise<void> {
    this.#flush(false);
    await this.#thread?.idle();
  }

  /** Writes what is left. Only after a whole build with no errors are stale files removed. */
  async finish(isGood: () => boolean): Promise<void> {
    await this.flush();
    if (!isGood()) return;
    const stale = new Set([...this.#list.sizes.keys()].filter((path) => !this.#sizes.has(path)));
    for (const [path, job] of this.#blocked) {
      for (const old of stale) {
        if ((old.startsWith(`${path}/`) || path.startsWith(`${old}/`)) && stale.delete(old)) this.#removeStale(old);
      }
      this.#note(path, tryPut(job, this.#drafts), true);
    }
    if (!isGood()) return;
    for (const path of stale) this.#removeStale(path);
    if (this.#kept.length > 0) this.#warnOfKept();
    this.#record(() => this.#list.settle(this.#sizes));
  }

  /** A new file is written in place, so a build that was killed may have left one cut short. */
  #repair(): void {
    this.#list.read();
    for (const [path, sizes] of this.#list.sizes) {
      const absolute = absolutePath(this.#folder, path);
      const size = this.#isInOutput(path) ? sizeAt(absolute) : undefined;
      if (size !== undefined && !sizes.includes(size) && size < Math.max(...sizes)) remove(absolute, this.#folder);
    }
    for (const draft of [...this.#drafts, ...this.#threadDrafts]) if (sizeAt(draft) !== undefined) rmSync(draft);
  }

  #record(change: () => void): void {
    try {
      change();
    } catch (error) {
      this.#listFailed(error);
    }
  }

  /** A project that cannot be written to can still be built, to somewhere else. */
  #listFailed(error: unknown): void {
    if (FULL.includes((error as NodeJS.ErrnoException).code ?? "")) {
      this.#fail("The list of written files", error);
      return;
    }
    const message =
      "Kit cannot keep its list of written files in .cache, so it will not remove them when they are stale.";
    this.#host.warn({ code: "no-written-list", message, hint: messageOf(error) });
  }

  #fail(what: string, error: unknown): void {
    const { code } = error as NodeJS.ErrnoException;
    if (this.#reported.has(code)) return;
    this.#reported.add(code);
    const hint = FULL.includes(code ?? "") ? "Make room on the disk, and build again." : undefined;
    this.#host.fail(new KitError("write-failed", `${what} could not be written: ${messageOf(error)}`, { hint }));
  }

  #flush(inBackground: boolean): void {
    const batch = this.#batch;
    this.#batch = [];
    this.#record(() => this.#list.add(batch.map(([path]) => [path, this.#sizes.get(path) as number])));
    // On a full disk the list may lack these files, and then no later build would know them for its own.
    if (FULL.some((code) => this.#reported.has(code))) {
      for (const [path] of batch) this.#failed.add(path);
      return;
    }
    const [paths, jobs] = [batch.map(([path]) => path), batch.map(([, job]) => job)];
    const done = (outcomes: Outcome[]): void => {
      for (const [index, path] of paths.entries()) this.#note(path, outcomes[index] as Outcome, false);
    };
    this.#given += jobs.length;
    if (inBackground) this.expect(this.#given);
    if (inBackground && this.#thread?.isFree) this.#thread.take(jobs, done);
    else done(jobs.map((job) => tryPut(job, this.#drafts)));
  }

  #note(path: string, outcome: Outcome, lastTry: boolean): void {
    if (typeof outcome === "boolean") {
      this.counts[outcome ? "written" : "unchanged"]++;
      this.#failed.delete(path);
      return;
    }
    this.#failed.add(path);
    const taken = ["ENOTDIR", "EISDIR", "EEXIST"].includes(outcome.code ?? "");
    if (taken && !lastTry && outcome.job) this.#blocked.push([path, outcome.job]);
    else this.#fail(path, outcome);
  }

  /** Outside the output folder a file may since have become a source, so none is removed there. */
  #isInOutput(path: string): boolean {
    const { root, output } = this.#host.settings;
    return pathInside(output, projectPath(root, output, path)) !== undefined;
  }

  /** Whether a file that Kit did not write is really among the sources, by way of a link in the output folder. */
  #isLinkedToInput(path: string, absolute: string): boolean {
    if (!this.#hadOutput || this.#list.sizes.has(path) || sizeAt(absolute) === undefined) return false;
    const { settings } = this.#host;
    const real = projectPath(this.#host.settings.root, realpathSync(dirname(absolute)));
    const inOutput = pathInside(projectPath(this.#host.settings.root, realpathSync(this.#folder)), real) !== undefined;
    return !inOutput && pathInside(settings.input, real) !== undefined;
  }

  #removeStale(path: string): void {
    const absolute = absolutePath(this.#folder, path);
    const size = this.#isInOutput(path) ? sizeAt(absolute) : undefined;
    if (size === undefined || !this.#list.sizes.get(path)?.includes(size)) return;
    if (this.#host.options.keepStale) {
      this.#kept.push(path);
      this.#sizes.set(path, size);
      return;
    }
    remove(absolute, this.#folder);
    this.counts.removed++;
  }

  #warnOfKept(): void {
    const more = this.#kept.length > 5 ? ` and ${this.#kept.length - 5} more` : "";
    const message = `The output still has files that no page makes any more: ${this.#kept.slice(0, 5).join(", ")}${more}.`;
    this.#host.warn({ code: "stale-output", message, hint: "Delete them, or they will be published." });
  }

  #spareSource(path: string, job: Job): void {
    const existing = lstatSync(job.path, { throwIfNoEntry: false });
    if (!existing || this.#list.sizes.get(path)?.includes(existing.size) || holds(job, existing.size)) return;
    const message = `This would overwrite ${projectPath(this.#host.settings.root, job.path)}, which Kit did not write.`;
    throw new KitError("overwrites-source", message, { hint: "Choose another path, or delete that file." });
  }
}
