import { posix } from "node:path";
import type { Build, Content, EmittedFile, Page } from "@kit/core";
import { Workings } from "@kit/core/observer";
import { hashOf, type Stamps } from "@kit/reads";
import type { Pack } from "./pack.ts";
import type { OutputRecord } from "./trace.ts";

/** The files that skipped pages made in an earlier build: whether they are still to be had, and putting them back. */
export class Outputs {
  readonly #build: Build;
  readonly #workings: Workings;
  readonly #stamps: Stamps;
  readonly #pack: Pack | undefined;
  readonly #written = new Map<string, string>();
  readonly #awaited: OutputRecord[] = [];

  constructor(build: Build, stamps: Stamps, pack: Pack | undefined) {
    this.#build = build;
    this.#workings = new Workings(build);
    this.#stamps = stamps;
    this.#pack = pack;
  }

  /** What to remember of a file that is being put out. */
  note({ path, from, yields, content }: EmittedFile): OutputRecord {
    if (from || typeof content === "function") {
      const made = { path, from, yields };
      if (!from) this.#awaited.push(made);
      return made;
    }
    const hash = hashOf(content ?? "");
    this.#pack?.add(hash, content ?? "");
    this.#written.set(path, hash);
    return { path, hash, yields };
  }

  /** Notes content that was made only when it was wanted. */
  noteLazy(path: string, content: Content): void {
    this.#written.set(path, hashOf(content));
  }

  isAvailable(file: OutputRecord): boolean {
    const { options, files } = this.#build;
    if (file.from) return files.kind(file.from) === "file";
    if (file.hash) return this.#isOnDisk(file) || this.#pack?.get(file.hash) !== undefined;
    return options.lazy === true || this.#isOnDisk({ path: file.path, hash: file.lazyHash });
  }

  /** The content of a file that `isAvailable`, if it must be written again. */
  #missing(file: OutputRecord): Content | undefined {
    if (!file.hash || this.#isOnDisk(file)) return undefined;
    this.#written.set(file.path, file.hash);
    return this.#pack?.get(file.hash);
  }

  /** Leaves the file of a skipped page in place, or writes it again. */
  putBack(file: OutputRecord, page: Page): void {
    const [{ output }, content] = [this.#workings, this.#missing(file)];
    if (content === undefined) output.keep(file.path);
    else output.put({ path: file.path, content, page });
  }

  emitAgain(file: OutputRecord, page: Page): void {
    const { path, from, yields } = file;
    const content = this.#missing(file);
    if (from || content) this.#workings.emit({ path, from, yields, content });
    else this.#workings.emit({ path, yields }, { skippedPage: page, onDisk: file.hash !== undefined });
  }

  /** Call once all is written, so that the next build need not read those files back. */
  stampWritten(): void {
    for (const file of this.#awaited) file.lazyHash = this.#written.get(file.path);
    const { held, folder } = this.#workings.output;
    for (const [path, hash] of held ? [] : this.#written) {
      if (folder?.has(path)) this.#stamps.wrote(this.#placeOf(path), hash);
    }
  }

  #isOnDisk({ path, hash }: OutputRecord): boolean {
    return this.#build.options.write !== false && this.#stamps.hash(this.#placeOf(path)) === hash;
  }

  #placeOf(path: string): string {
    const { output } = this.#build.settings;
    return path.startsWith("../") ? posix.join(output, path) : `${output}/${path}`;
  }
}
