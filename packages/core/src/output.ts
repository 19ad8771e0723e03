import { posix } from "node:path";
import type { Build } from "./build.ts";
import { KitError, type Place } from "./error.ts";
import { after, type Maybe } from "./maybe.ts";
import type { Content, Page } from "./page.ts";
import { Writer } from "./writer.ts";

/** A file that a plugin adds to the output. */
export interface EmittedFile {
  /** From the output folder. */
  path: string;
  /** What it holds. A function is called only when the file is really wanted, perhaps beside others. */
  content?: Content | (() => Maybe<Content>);
  /** In place of `content`: the project's file that it is a copy of. */
  from?: string;
  /** Set if a page with the same path may take its place. */
  yields?: boolean;
  /** @internal The skipped page that made it in an earlier build, and can make it again. */
  keptFor?: Page;
  /** @internal Set if that earlier file is known to be in place. */
  onDisk?: boolean;
}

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

/** Everything that a build puts out. It sees to it that each path has one owner. */
export class Output {
  readonly pages = new Map<string, Page>();
  readonly emitted = new Map<string, EmittedFile>();
  /** The files of a build that is not written. */
  readonly kept = new Map<string, OutputFile>();
  readonly writer: Writer | undefined;
  readonly #build: Build;
  readonly #spellings = new Map<string, string>();
  readonly #sent = new Set<EmittedFile>();

  constructor(build: Build) {
    this.#build = build;
    this.writer = build.options.write === false ? undefined : new Writer(build);
  }

  /** Gives a page its path, or throws if the path is not free. */
  reserve(page: Page, path: string): void {
    const place = (): Place => page.placeOf("permalink");
    const { files, settings } = this.#build;
    if (path.startsWith("../") && files.inside(".", files.path(settings.output, path)) === undefined) {
      throw new KitError("outside-output", `${page.id} would be written outside the project.`, place());
    }
    const rival = this.pages.get(path);
    if (rival?.source === page.source) {
      const message = `Several pages of ${page.source.path} would be written to ${path}.`;
      const hint = "Put what tells them apart in the permalink, such as {{ pagination.pageNumber }}.";
      throw new KitError("output-conflict", message, { ...place(), hint });
    }
    if (rival) throw conflict(path, rival.id, page.id, place());
    const spelling = this.#spellings.get(path.toLowerCase());
    if (spelling) {
      const message = `${path} (${page.id}) and ${spelling} (${this.pages.get(spelling)?.id}) differ only in case.`;
      const hint = "On Windows and macOS they are one file.";
      this.#build.warn({ code: "case-conflict", message, hint, ...place() });
    }
    this.#spellings.set(path.toLowerCase(), path);
    this.pages.set(path, page);
  }

  emit(file: EmittedFile): EmittedFile {
    const path = posix.normalize(file.path.replaceAll("\\", "/").replace(/^\/+/, ""));
    if (path === "." || path === ".." || path.startsWith("../")) {
      throw new KitError("outside-output", `${nameOf(file)} would be written outside the output folder, at ${path}.`);
    }
    const rival = this.emitted.get(path);
    const emitted = { ...file, path };
    if (!rival || (rival.keptFor && !file.keptFor)) this.emitted.set(path, emitted);
    else if (!file.keptFor && !alike(rival, file)) throw conflict(path, nameOf(rival), nameOf(file), {});
    return emitted;
  }

  /** Reports the paths that are wanted as a file and as a folder. */
  checkFolders(): void {
    const owners: [string, string][] = [
      ...Array.from(this.pages, ([path, page]): [string, string] => [path, page.id]),
      ...Array.from(this.emitted, ([path, file]): [string, string] => [path, nameOf(file)]),
    ];
    for (const [path, owner] of owners) {
      for (let end = path.indexOf("/"); end > 0; end = path.indexOf("/", end + 1)) {
        const page = this.pages.get(path.slice(0, end));
        if (!page) continue;
        const message = `${page.id} makes ${path.slice(0, end)} a file, and ${owner} needs it to be a folder.`;
        const hint = "End the permalink with a slash.";
        this.#build.fail(new KitError("output-conflict", message, { hint, ...page.placeOf("permalink") }));
      }
    }
  }

  send(file: OutputFile): Maybe<void> {
    const { hooks, files } = this.#build;
    return after(hooks.all("write", file, this.#build), () => {
      if (!this.writer) this.kept.set(file.path, file);
      else this.writer.write(file.path, file.from ? { from: files.absolute(file.from) } : (file.content ?? ""));
    });
  }

  /** Leaves the file of a skipped page in place, or with `content` puts it back. */
  keep(path: string, content: Content | undefined, page: Page): void {
    if (content === undefined) this.writer?.keep(path);
    else if (this.writer) this.writer.write(path, content);
    else this.kept.set(path, { path, content, page });
  }

  /** An emitted file with its content made. */
  async make({ path, content, from }: EmittedFile): Promise<OutputFile> {
    const made = typeof content === "function" ? this.#build.hooks.run(`making ${path}`, undefined, content) : content;
    return { path, from, content: await made };
  }

  /** Makes and sends the emitted files that have not been sent. */
  async sendEmitted(): Promise<void> {
    const queue = [...this.emitted.values()].filter((file) => !this.#sent.has(file));
    const total = queue.length;
    const waiting = queue.values();
    let done = 0;
    const work = async (): Promise<void> => {
      for (const file of waiting) {
        this.#sent.add(file);
        await this.#sendEmitted(file).catch((error) => this.#build.fail(error));
        this.#build.progress("Writing files", ++done, total);
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, work));
  }

  async #sendEmitted(file: EmittedFile): Promise<void> {
    const { path, content, from, yields, keptFor } = file;
    const page = this.pages.get(path);
    if (page && yields) return;
    if (page) throw conflict(path, page.id, nameOf(file), page.placeOf("permalink"));
    if (keptFor || (this.#build.options.lazy && (from || typeof content === "function")))
      return this.writer?.keep(path);
    const made = await this.make(file);
    await this.send(made);
    if (typeof content === "function") this.#build.recorder?.made.madeLater(path, made.content ?? "");
  }
}

function nameOf({ from }: EmittedFile): string {
  return from ? `the copy of ${from}` : "a file from a plugin";
}

/** Content that is made later cannot be compared, so its path must be named after it. */
function alike(a: EmittedFile, b: EmittedFile): boolean {
  if (a.from || b.from) return a.from === b.from;
  if (typeof a.content === "function" || typeof b.content === "function" || a.content === b.content) return true;
  return Buffer.from(a.content ?? "").equals(Buffer.from(b.content ?? ""));
}

function conflict(path: string, first: string, second: string, place: Place): KitError {
  const message = `Both ${first} and ${second} would be written to ${path}.`;
  return new KitError("output-conflict", message, { ...place, hint: "Give one of them another path." });
}
