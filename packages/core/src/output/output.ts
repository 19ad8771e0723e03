import { after, type Maybe } from "../base/maybe.ts";
import { absolutePath } from "../base/paths.ts";
import type { Content } from "../base/source.ts";
import type { Page } from "../base/stand-ins.ts";
import type { Run } from "../bus/bus.ts";
import { type FolderHost, OutputFolder } from "./folder.ts";
import { type EmittedFile, OutputPlan } from "./plan.ts";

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
  options: FolderHost["options"] & { write?: boolean; lazy?: boolean };
  run: Run;
  beforeWrite(file: OutputFile): Maybe<void>;
  /** Told of a file whose content was a function, once that has been called. */
  made(file: OutputFile): void;
}

/** Sends what a build puts out to the output folder, or with `write: false` keeps it in memory. */
export class Output {
  readonly plan: OutputPlan;
  readonly folder: OutputFolder | undefined;
  readonly inMemory = new Map<string, OutputFile>();
  readonly #host: OutputHost;
  readonly #sent = new Set<EmittedFile>();

  constructor(host: OutputHost) {
    this.#host = host;
    this.plan = new OutputPlan(host.settings, host.warn);
    this.folder = host.options.write === false ? undefined : new OutputFolder(host);
  }

  send(file: OutputFile): Maybe<void> {
    return after(this.#host.beforeWrite(file), () => this.put(file));
  }

  /** Like `send`, with no hook, for the file of a skipped page. */
  put(file: OutputFile): void {
    const { path, from, content = "" } = file;
    if (!this.folder) this.inMemory.set(path, file);
    else this.folder.write(path, from ? { from: absolutePath(this.#host.settings.root, from) } : content);
  }

  /** An emitted file with its content made. */
  async make({ path, content, from }: EmittedFile): Promise<OutputFile> {
    return {
      path,
      from,
      content: typeof content === "function" ? await this.#host.run(`making ${path}`, undefined, content) : content,
    };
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
    if (this.plan.givesWay(file)) return;
    if (skippedPage || (this.#host.options.lazy && (from || typeof content === "function")))
      return this.folder?.keep(path);
    const made = await this.make(file);
    await this.send(made);
    if (typeof content === "function") this.#host.made(made);
  }
}
