import { lstatSync } from "node:fs";
import { resolve } from "node:path";
import type { Build } from "./build.ts";
import { holds, type Job, put, remove, sizeOf } from "./disk.ts";
import { KitError, messageOf } from "./error.ts";
import type { Content } from "./page.ts";
import { WrittenList } from "./written.ts";

const BATCH = 64;

/** Keeps the output folder equal to the build, and touches no file that it has no reason to. */
export class Writer {
  readonly counts = { written: 0, unchanged: 0, removed: 0 };
  readonly #build: Build;
  readonly #folder: string;
  readonly #list: WrittenList;
  readonly #sizes = new Map<string, number>();
  readonly #kept: string[] = [];
  readonly #failed = new Set<string>();
  #batch: [path: string, job: Job][] = [];
  /** Files whose place is taken, perhaps by a stale file where a folder must go, or the other way round. */
  readonly #blocked: [path: string, job: Job][] = [];

  constructor(build: Build) {
    this.#build = build;
    this.#folder = build.files.absolute(build.settings.output);
    this.#list = new WrittenList(build.settings);
  }

  write(path: string, content: Content | { from: string }): void {
    const absolute = resolve(this.#folder, path);
    const isCopy = typeof content === "object" && "from" in content;
    const job: Job = isCopy ? { path: absolute, from: content.from } : { path: absolute, content };
    if (path.startsWith("../")) this.#spareSource(path, job);
    this.#sizes.set(path, sizeOf(job));
    if (this.#batch.push([path, job]) >= BATCH) this.#flush();
  }

  /** Counts a file of an earlier build as this one's too. */
  keep(path: string): void {
    const size =
      this.#list.sizes.get(path)?.at(-1) ?? lstatSync(resolve(this.#folder, path), { throwIfNoEntry: false })?.size;
    if (size !== undefined) this.#sizes.set(path, size);
  }

  /** Whether a file that was given to `write` is in place. */
  holds(path: string): boolean {
    return this.#sizes.has(path) && !this.#failed.has(path);
  }

  /** Resolves once all that was given to `write` is on disk. */
  async flush(): Promise<void> {
    this.#flush();
  }

  /** Writes what is left. Only after a whole build with no errors are stale files removed. */
  async finish(complete: boolean): Promise<void> {
    await this.flush();
    if (!complete || this.#build.errors.length > 0) return;
    for (const [path, sizes] of this.#list.sizes) {
      if (!this.#sizes.has(path)) this.#removeStale(path, sizes);
    }
    if (this.#kept.length > 0) this.#warnOfKept();
    for (const [path, job] of this.#blocked) this.#put(path, job, true);
    if (this.#sizes.size > 0 || this.#list.sizes.size > 0) this.#list.replace(this.#sizes);
  }

  #flush(): void {
    const batch = this.#batch;
    this.#batch = [];
    this.#list.add(batch.map(([path]) => [path, this.#sizes.get(path) as number]));
    for (const [path, job] of batch) this.#put(path, job, false);
  }

  #put(path: string, job: Job, lastTry: boolean): void {
    try {
      this.counts[put(job, this.#list.folder) ? "written" : "unchanged"]++;
      this.#failed.delete(path);
    } catch (error) {
      this.#failed.add(path);
      const taken = ["ENOTDIR", "EISDIR", "EEXIST"].includes((error as NodeJS.ErrnoException).code ?? "");
      if (taken && !lastTry) this.#blocked.push([path, job]);
      else this.#build.fail(new KitError("write-failed", `${path} could not be written: ${messageOf(error)}`));
    }
  }

  #removeStale(path: string, sizes: number[]): void {
    // Outside the output folder a file may since have become a source, so it stays.
    if (this.#build.files.inside(".", this.#build.files.path(path)) === undefined) return;
    const absolute = resolve(this.#folder, path);
    let found: ReturnType<typeof lstatSync>;
    try {
      found = lstatSync(absolute);
    } catch {
      return;
    }
    // An empty file is one that a killed build had only begun.
    if (!found.isFile() || !(found.size === 0 || sizes.includes(Number(found.size)))) return;
    if (this.#build.options.keepStale) {
      this.#kept.push(path);
      this.#sizes.set(path, Number(found.size));
      return;
    }
    remove(absolute, this.#folder);
    this.counts.removed++;
  }

  #warnOfKept(): void {
    const more = this.#kept.length > 5 ? ` and ${this.#kept.length - 5} more` : "";
    const message = `The output still has files that no page makes any more: ${this.#kept.slice(0, 5).join(", ")}${more}.`;
    this.#build.warn({ code: "stale-output", message, hint: "Delete them, or they will be published." });
  }

  #spareSource(path: string, job: Job): void {
    const existing = lstatSync(job.path, { throwIfNoEntry: false });
    if (!existing || this.#list.sizes.get(path)?.includes(existing.size) || holds(job, existing.size)) return;
    const message = `This would overwrite ${this.#build.files.path(job.path)}, which Kit did not write.`;
    throw new KitError("overwrites-source", message, { hint: "Choose another path, or delete that file." });
  }
}
