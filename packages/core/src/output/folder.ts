import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { type Diagnostic, KitError, messageOf } from "../base/error.ts";
import { absolutePath, leadsOut } from "../base/paths.ts";
import type { Content } from "../base/source.ts";
import { type Failure, FULL, type Job, type Outcome, putAll, type Workplace } from "./batch.ts";
import { SourceGuard } from "./guard.ts";
import { lock } from "./lock.ts";
import { type Signature, signatureAmong, signatureOfFile } from "./signature.ts";
import { removeCutShort, StaleFiles } from "./stale.ts";
import { WriteThread } from "./write-thread.ts";
import { WrittenList } from "./written.ts";

const BATCH = 16;
/** Fewer files than this are written sooner than a thread starts. */
const WORTH_A_THREAD = 1000;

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
  readonly #list: WrittenList;
  /** Made once the folder is this build's alone. */
  guard!: SourceGuard;
  /** The files that this build has put or left in place, by their located paths. */
  readonly #current = new Map<string, Signature>();
  /** Those of them that were not Kit's, lie behind a link, and already had the content. They stay their owner's. */
  readonly #foreign = new Set<string>();
  #batch: Job[] = [];
  /** Files whose place is taken, perhaps by a stale file where a folder must go, or the other way round. */
  readonly #blocked: Job[] = [];
  /** Where the main thread writes, and where the write thread does. */
  readonly #places: [Workplace, Workplace];
  #thread: WriteThread | undefined;
  #given = 0;
  /** The system's codes for the failures reported so far. A full disk is one error, not one for each file. */
  readonly #reported = new Set<string | undefined>();
  #release: (() => void) | undefined;

  constructor(host: FolderHost) {
    this.#host = host;
    this.#list = new WrittenList(host.settings.root, host.settings.output);
    const { output: folder, folder: own, file: list } = this.#list;
    const place = (name: string): Workplace => ({
      folder,
      list,
      temporary: [join(own, name), join(folder, `.kit-${name}`)],
    });
    this.#places = [place("draft"), place("draft-2")];
  }

  /** Waits for any other build of this output to end, and clears up after one that was killed. */
  async open(): Promise<void> {
    const { options, settings, progress } = this.#host;
    const waiting = (): void => {
      options.signal?.throwIfAborted();
      progress("Waiting for another build", 0, 1);
    };
    const repair = (): void =>
      removeCutShort(
        this.#list.read(),
        this.#places.flatMap(({ temporary }) => temporary),
      );
    try {
      this.#release = await lock(this.#list.folder, waiting, repair);
      this.#list.read().prepare();
    } catch (error) {
      options.signal?.throwIfAborted();
      this.#list.read();
      this.#listFailed(error);
      for (const place of this.#places) place.list = undefined;
    }
    this.guard = new SourceGuard(settings, this.#list);
  }

  /** Lets other builds in. */
  close(): void {
    this.#thread?.close();
    this.#release?.();
  }

  /** Gets ready for this many files. */
  expect(count: number): void {
    if (count >= WORTH_A_THREAD && availableParallelism() > 1) this.#thread ??= new WriteThread(this.#places[1]);
  }

  /** Whether Kit wrote the file that is now at a path. */
  owns(path: string): boolean {
    return this.#list.owned(path) !== undefined;
  }

  /** Takes sources off the list, where an earlier release may have put them. */
  disownSources(): void {
    const { signatures } = this.#list;
    const sources = [...signatures.keys()].filter((path) => this.guard.isSource(path));
    for (const path of sources) signatures.delete(path);
    if (sources.length > 0) this.#saveList();
  }

  write(path: string, content: Content | { from: string }): void {
    const located = this.guard.locate(path);
    const isCopy = typeof content === "object" && "from" in content;
    const job: Job = isCopy ? { path: located, from: content.from } : { path: located, content };
    const refusal = this.guard.refusal(path, job);
    if (refusal) throw refusal;
    if (located !== path && !leadsOut(path) && !this.owns(located)) this.#foreign.add(located);
    if (this.#batch.push(job) >= BATCH) this.#flush(true);
  }

  /** Counts a file of an earlier build as this one's too. With `verified`, it is known to be Kit's, listed or not. */
  keep(path: string, verified: boolean): void {
    const located = this.guard.locate(path);
    const listed = this.#list.signatures.get(located);
    let signature = listed?.length === 1 ? listed[0] : this.#list.owned(located);
    if (!signature && verified && located === path) signature = signatureOfFile(absolutePath(this.#list.output, path));
    if (signature) this.#current.set(located, signature);
  }

  /** Whether this build has put or left a file at a path. */
  has(path: string): boolean {
    return this.#current.has(this.guard.locate(path));
  }

  /** Whether that file is there even now. Another build, or a person, may have changed the folder since. */
  stillHas(path: string): boolean {
    const located = this.guard.locate(path);
    const signature = this.#current.get(located);
    return (
      signature !== undefined && signatureAmong(absolutePath(this.#list.output, located), [signature]) !== undefined
    );
  }

  /** Resolves once all that was given to `write` is on disk. */
  async flush(): Promise<void> {
    this.#flush(false);
    await this.#thread?.idle();
  }

  /** Writes what is left. Stale files are removed only while `isGood`, which says that the build is whole and has no error. */
  async finish(isGood: () => boolean): Promise<void> {
    await this.flush();
    if (!isGood()) return;
    const stale = new StaleFiles(this.#list, this.guard, this.#current, this.#host.options.keepStale === true);
    for (const job of this.#blocked) {
      stale.clearWayFor(job.path);
      this.#note(job.path, putAll([job], this.#places[0])[0] as Outcome, true);
    }
    if (isGood()) stale.removeAll();
    this.counts.removed = stale.removed;
    if (!isGood()) return;
    for (const warning of stale.warnings()) this.#host.warn(warning);
    const files = [...this.#current, ...stale.spared].filter(([path]) => !this.#foreign.has(path));
    const { signatures, unconfirmed } = this.#list;
    const isListed = ([path, signature]: [string, Signature]): boolean => String(signatures.get(path)) === signature;
    const isSettled = this.counts.written + unconfirmed.length === 0 && signatures.size === files.length;
    if (!isSettled || !files.every(isListed)) this.#saveList(files);
  }

  #saveList(files?: [string, Signature][]): void {
    try {
      if (this.#places[0].list) this.#list.save(files);
    } catch (error) {
      this.#listFailed(error);
    }
  }

  /** A project that cannot be written to can still be built, to somewhere else. */
  #listFailed(error: unknown): void {
    if (FULL.includes((error as Failure).code ?? "")) {
      this.#fail("The list of written files", error as Failure);
      return;
    }
    const message =
      "Kit cannot keep its list of written files in .cache, so it will not remove them when they are stale.";
    const isFile = statSync(join(this.#host.settings.root, ".cache"), { throwIfNoEntry: false })?.isFile();
    const hint = isFile
      ? ".cache is a file, where Kit needs a folder. Until you rename or delete it, nothing is cached, and --incremental builds every page."
      : messageOf(error);
    this.#host.warn({ code: "no-written-list", message, hint });
  }

  #fail(what: string, { code, message }: Failure): void {
    if (this.#reported.has(code)) return;
    this.#reported.add(code);
    const hint = FULL.includes(code ?? "") ? "Make room on the disk, and build again." : undefined;
    this.#host.fail(new KitError("write-failed", `${what} could not be written: ${message}`, { hint }));
  }

  #flush(inBackground: boolean): void {
    const jobs = this.#batch;
    this.#batch = [];
    if (jobs.length === 0 || FULL.some((code) => this.#reported.has(code))) return;
    // Only the paths are held on to, so that the content can be collected while it is young.
    const paths = jobs.map(({ path }) => path);
    const done = (outcomes: Outcome[]): void => {
      for (const [index, path] of paths.entries()) this.#note(path, outcomes[index] as Outcome, false);
    };
    this.#given += jobs.length;
    if (inBackground) this.expect(this.#given);
    if (inBackground && this.#thread?.isFree) this.#thread.take(jobs, done);
    else done(putAll(jobs, this.#places[0]));
  }

  #note(path: string, outcome: Outcome, lastTry: boolean): void {
    if ("signature" in outcome) {
      this.counts[outcome.written ? "written" : "unchanged"]++;
      this.#current.set(path, outcome.signature);
      if (outcome.written) this.#foreign.delete(path);
      return;
    }
    const taken = ["ENOTDIR", "EISDIR", "EEXIST"].includes(outcome.code ?? "");
    if (taken && !lastTry && outcome.job) this.#blocked.push(outcome.job);
    else this.#fail(path, outcome);
  }
}
