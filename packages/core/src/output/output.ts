import { posix } from "node:path";
import { KitError } from "../base/error.ts";
import { after, type Maybe } from "../base/maybe.ts";
import { absolutePath, realPath } from "../base/paths.ts";
import type { Content } from "../base/source.ts";
import type { Page } from "../base/stand-ins.ts";
import type { Run } from "../bus/bus.ts";
import { type FolderHost, OutputFolder } from "./folder.ts";
import { type EmittedFile, OutputPlan } from "./plan.ts";
import { withoutMarks } from "./prefix.ts";

/** A page or an emitted file on its way to the output. */
export interface OutputFile {
  /** From the output folder. */
  path: string;
  content?: Content;
  /** The project's file that it is a copy of. */
  from?: string;
  page?: Page;
}

/** How many emitted files are made at a time. */
const AT_ONCE = 8;

/** What sending files needs of a build. */
export interface OutputHost extends FolderHost {
  options: FolderHost["options"] & { write?: boolean; lazy?: boolean; assists?: boolean };
  settings: FolderHost["settings"] & { pathPrefix: string };
  run: Run;
  /** What to put out in place of a copy, if anything. */
  copy(file: { path: string; from: string }): Maybe<Content | undefined>;
  beforeWrite(file: OutputFile): Maybe<void>;
  /** Told of a file whose content was a function, once that has been called. */
  made(file: OutputFile): void;
}

/** Sends what a build puts out to the output folder, or with `write: false` keeps it in memory. */
export class Output {
  plan: OutputPlan;
  readonly folder: OutputFolder | undefined;
  readonly inMemory = new Map<string, OutputFile>();
  /** While this is set, files wait here, each with the step that puts it out, since the folder is not yet open. */
  held: Map<string, [file: OutputFile, put: () => void]> | undefined;
  readonly #host: OutputHost;
  readonly #sent = new Set<EmittedFile>();

  constructor(host: OutputHost) {
    this.#host = host;
    this.plan = new OutputPlan(host.settings, host.warn);
    this.folder = host.options.write === false || host.options.assists ? undefined : new OutputFolder(host);
  }

  /** Throws if a page or a copy that is known so far would be written over a source. Call it before any is sent. */
  protectSources(pageFiles: () => string[]): void {
    const { folder, plan } = this;
    if (!folder) return;
    const { guard } = folder;
    if (guard.outputHoldsInput) for (const path of pageFiles()) guard.protect(this.#absolute(path));
    const circular = [...plan.emitted.values()].filter((file) => this.#copiesOutput(file, folder));
    const refuse = (error: KitError | undefined, file?: string): void => {
      if (!error) return;
      folder.disownSources();
      throw KitError.from(error, { file });
    };
    for (const [path, { source }] of plan.pages) refuse(guard.refusal(path), source.path);
    for (const file of plan.emitted.values()) if (!this.#isInPlace(file)) refuse(guard.refusal(file.path), file.from);
    if (!circular[0] || this.#host.options.keepStale) return;
    const message = `${circular[0].from} is to be copied to the output, but is itself a file that Kit wrote there.`;
    throw new KitError("output-holds-input", message, { hint: "Give the output a folder of its own, such as _site." });
  }

  send(file: OutputFile): Maybe<void> {
    return after(this.#host.beforeWrite(file), () => this.put(file));
  }

  /** Like `send`, with no hook, for the file of a skipped page. */
  put(file: OutputFile): void {
    const { path, from, content = "" } = file;
    if (!this.folder) this.inMemory.set(path, file);
    else if (this.held) this.held.set(path, [file, () => this.put(file)]);
    else this.folder.write(path, from ? { from: this.#absolute(from) } : content);
  }

  /** Counts a file that an earlier build wrote, and that is known to be in place, as this one's too. */
  keep(path: string): void {
    if (this.held) this.held.set(path, [this.#onDisk(path), () => this.keep(path)]);
    else this.folder?.keep(path, true);
  }

  /** Puts out the files that have been held. */
  release(): void {
    const held = this.held?.values() ?? [];
    this.held = undefined;
    for (const [, put] of held) put();
  }

  /** A file that this build has sent, if it is still as it was sent. */
  async find(path: string): Promise<OutputFile | undefined> {
    if (!this.folder) return this.inMemory.get(path);
    if (this.held) return this.held.get(path)?.[0];
    await this.folder.flush();
    return this.folder.stillHas(path) ? this.#onDisk(path) : undefined;
  }

  #onDisk(path: string): OutputFile {
    return { path, from: posix.join(this.#host.settings.output, path) };
  }

  /** An emitted file with its content made. */
  async make({ path, content, from }: EmittedFile): Promise<OutputFile> {
    const { run, copy, settings } = this.#host;
    const rewritten = from === undefined ? undefined : await copy({ path, from });
    if (from !== undefined && rewritten === undefined) return { path, from };
    const made =
      rewritten ?? (typeof content === "function" ? await run(`making ${path}`, undefined, content) : content);
    return { path, content: withoutMarks(made, settings.pathPrefix) };
  }

  /** Makes and sends the emitted files that have not been sent. */
  async sendEmitted(): Promise<void> {
    const queue = [...this.plan.emitted.values()].filter((file) => !this.#sent.has(file));
    const waiting = queue.values();
    let done = 0;
    const work = async (): Promise<void> => {
      for (const file of waiting) {
        this.#sent.add(file);
        await this.#sendEmitted(file).catch(this.#host.fail);
        this.#host.progress("Writing files", ++done, queue.length);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }

  async #sendEmitted(file: EmittedFile): Promise<void> {
    const { path, content, from, skippedPage } = file;
    if (from) this.folder?.guard.protect(this.#absolute(from));
    if (this.plan.givesWay(file) || this.#isInPlace(file)) return;
    const isLazy = this.#host.options.lazy && (from || typeof content === "function");
    if (skippedPage || isLazy) return this.folder?.keep(path, file.onDisk === true);
    const made = await this.make(file);
    await this.send(made);
    if (typeof content === "function") this.#host.made(made);
  }

  /** Notes a copy's original as a source, and says whether that is a file which Kit wrote to this output. */
  #copiesOutput({ from }: EmittedFile, folder: OutputFolder): boolean {
    const inOutput = from && folder.guard.protect(this.#absolute(from));
    return inOutput ? folder.owns(inOutput) : false;
  }

  /** Where the output may hold the input, a copy may be its own original, and then there is nothing to do. */
  #isInPlace({ path, from }: EmittedFile): boolean {
    const { options, settings } = this.#host;
    if (!from || !options.keepStale || !this.folder?.guard.isSource(this.folder.guard.locate(path))) return false;
    return realPath(this.#absolute(from)) === realPath(this.#absolute(`${settings.output}/${path}`));
  }

  #absolute(path: string): string {
    return absolutePath(this.#host.settings.root, path);
  }
}
