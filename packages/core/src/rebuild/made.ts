import { posix } from "node:path";
import type { Build } from "../build.ts";
import type { EmittedFile } from "../output.ts";
import type { Content, Page } from "../page.ts";
import type { Pack } from "./pack.ts";
import { hashOf } from "./prints.ts";
import type { Stamps } from "./stamps.ts";
import type { Made } from "./trace.ts";

/** The files that skipped pages made in an earlier build: whether they are still to be had, and putting them back. */
export class MadeFiles {
  readonly #build: Build;
  readonly #stamps: Stamps;
  readonly #pack: Pack | undefined;
  readonly #written = new Map<string, string>();
  readonly #awaited: Made[] = [];

  constructor(build: Build, stamps: Stamps, pack: Pack | undefined) {
    this.#build = build;
    this.#stamps = stamps;
    this.#pack = pack;
  }

  /** What to remember of a file that is being put out. */
  note({ path, from, yields, content }: EmittedFile): Made {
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
  madeLater(path: string, content: Content): void {
    this.#written.set(path, hashOf(content));
  }

  isThere(file: Made): boolean {
    const { options, files } = this.#build;
    if (file.from) return files.kind(file.from) === "file";
    if (file.hash) return this.#isOnDisk(file) || this.#pack?.get(file.hash) !== undefined;
    return options.lazy === true || this.#isOnDisk({ path: file.path, hash: file.later });
  }

  /** The content of a file that `isThere`, if it must be written again. */
  missing(file: Made): Content | undefined {
    if (!file.hash || this.#isOnDisk(file)) return undefined;
    this.#written.set(file.path, file.hash);
    return this.#pack?.get(file.hash);
  }

  emitAgain(file: Made, page: Page): void {
    const { path, from, yields } = file;
    const content = this.missing(file);
    if (from || content) this.#build.output.emit({ path, from, yields, content });
    else this.#build.output.emit({ path, yields, keptFor: page, onDisk: file.hash !== undefined });
  }

  /** Call once all is written, so that the next build need not read those files back. */
  stampWritten(): void {
    for (const file of this.#awaited) file.later = this.#written.get(file.path);
    for (const [path, hash] of this.#written) {
      if (this.#build.output.writer?.holds(path)) this.#stamps.wrote(this.#placeOf(path), hash);
    }
  }

  #isOnDisk({ path, hash }: Made): boolean {
    return this.#build.options.write !== false && this.#stamps.hash(this.#placeOf(path)) === hash;
  }

  #placeOf(path: string): string {
    const { output } = this.#build.settings;
    return path.startsWith("../") ? posix.join(output, path) : `${output}/${path}`;
  }
}
