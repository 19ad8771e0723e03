import { closeSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Diagnostic, KitError, messageOf } from "../base/error.ts";
import type { Data } from "../base/objects.ts";
import { absolutePath, isWithin, pathInside, pathOnDisk, projectPath, realPath } from "../base/paths.ts";
import type { Once } from "../bus/value.ts";
import { decode, unixLineEnds } from "./decode.ts";
import { Folders, type Kind } from "./folders.ts";
import { importFile } from "./scripts/import.ts";

const MOST_TEXT_MB = 256;

/** What can be asked about a path. */
export type FileQuery = "file" | "kind" | "found" | "entries" | "module";

/** Hears of every read of the site's files. */
export interface FileObserver {
  ask<T>(query: FileQuery, path: string, answer: () => T): T;
  readFile(path: string, read: () => Buffer): Buffer;
  imported(path: string, exports: Data): void;
}

/** What reading files needs of a build. */
export interface FileHost {
  root: string;
  keepLineEnds?: boolean;
  nodeLoaders?: boolean;
  /** The scripts that earlier builds of the same config have run. */
  scriptsRun: Set<string>;
  /** The real, absolute paths of the folders that builds write to. */
  built: { has(real: string): boolean };
  once: Once;
  warn(warning: Diagnostic): void;
  observer(): FileObserver;
}

/**
 * The site's files. Every read goes through here, so that all are decoded alike and a rebuild knows who read what.
 * Paths are from the project's folder, with `/`.
 */
export class Files {
  readonly #host: FileHost;
  /** @internal */ readonly folders: Folders;
  /** @internal Files that exist only in this build: text, or what a module would export. */
  readonly virtual = new Map<string, unknown>();

  /** @internal */
  constructor(host: FileHost) {
    this.#host = host;
    this.folders = new Folders(host.root, host.warn);
  }

  /** The path that this class takes, from an absolute path or from parts to join. */
  path(...parts: string[]): string {
    return projectPath(this.#host.root, ...parts);
  }

  absolute(path: string): string {
    return absolutePath(this.#host.root, path);
  }

  /** What is left of a path below a folder, or `undefined` if it lies elsewhere. */
  inside(folder: string, path: string): string | undefined {
    return pathInside(folder, path);
  }

  /** A file's text, decoded, with `\n` line ends. */
  text(path: string): string {
    const virtual = this.virtual.get(path);
    if (typeof virtual === "string") return this.#host.observer().ask("file", path, () => virtual);
    const { text, guessed } = decode(this.#read(path, MOST_TEXT_MB * 2 ** 20));
    if (guessed) {
      const message =
        guessed === "Windows-1252"
          ? "This file is not all UTF-8, so what is not was read as Windows-1252."
          : `This file is not UTF-8, and was read as ${guessed}.`;
      this.#host.warn({ code: "legacy-encoding", message, file: path, hint: "Save it as UTF-8." });
    }
    return this.#host.keepLineEnds ? text : unixLineEnds(text);
  }

  bytes(path: string): Buffer {
    return this.#read(path);
  }

  #read(path: string, most?: number): Buffer {
    const check = (size: number): void => {
      if (most === undefined || size <= most) return;
      const message = `This file is larger than ${MOST_TEXT_MB} MB, the most that Kit reads as text.`;
      throw new KitError("file-too-large", message, { file: path });
    };
    const read = (): Buffer => (most ? readChecked(this.absolute(path), check) : readFileSync(this.absolute(path)));
    try {
      return this.#host.observer().readFile(path, read);
    } catch (error) {
      if (error instanceof KitError) throw error;
      const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
      if (missing) throw new KitError("file-not-found", `The file ${path} does not exist.`);
      throw new KitError("unreadable-file", `${path} cannot be read: ${messageOf(error)}`);
    }
  }

  /** Declares that a file, or the list of a folder's files, was read by other means than these. */
  depend(path: string): void {
    this.#host.observer().ask(this.kind(path) === "folder" ? "entries" : "file", path, () => {});
  }

  /** A JavaScript or TypeScript file's exports. Those of a CommonJS file are its `default`. */
  import(path: string): Data {
    const { root, scriptsRun, once, observer } = this.#host;
    // Wrapped, since a module may export `then`.
    const load = async (): Promise<{ exports: Data }> => {
      // Asked first, so that an edit while the script loads counts as a change to it.
      observer().ask("module", path, () => {});
      // Read as text too, for the same limit and warning as other files.
      this.text(path);
      // A function is called anew anyway. What its script read as it loaded holds until the config runs again.
      const stillGood = (exports: Data): boolean => typeof exports.default === "function" && scriptsRun.has(path);
      const exports = await importFile(this.absolute(path), root, stillGood, this.#host);
      scriptsRun.add(path);
      return { exports };
    };
    const exports = this.virtual.has(path)
      ? { default: this.virtual.get(path) }
      : once(`the module ${path}`, load).exports;
    observer().imported(path, exports);
    return exports;
  }

  /** What is at a path, if anything. */
  kind(path: string): Kind | undefined {
    this.#host.observer().ask("kind", path, () => {});
    return this.virtual.has(path) ? "file" : this.folders.kind(path);
  }

  /**
   * The path of what a name that someone typed means, if anything. On disk its accents may be decomposed and its
   * extension in upper case.
   */
  find(path: string): string | undefined {
    return this.#host.observer().ask("found", path, () => (this.virtual.has(path) ? path : this.folders.find(path)));
  }

  /** The first of some typed paths that means a file. One that is spelt as on disk comes before all others. */
  firstFile(paths: readonly string[]): string | undefined {
    const isFile = (path?: string): boolean => path !== undefined && this.kind(path) === "file";
    return paths.find(isFile) ?? paths.map((path) => this.find(path)).find(isFile);
  }

  /** The names in a folder, sorted, with links followed and without litter. A missing folder is empty. */
  entries(folder: string): ReadonlyMap<string, Kind> {
    this.#host.observer().ask("entries", folder, () => {});
    return this.folders.entries(folder);
  }

  /** The files below a folder, shallow ones first, less those that `skip` names, and any folder that Kit has built into. */
  walk(folder: string, skip: (path: string, isFolder: boolean) => boolean = () => false): string[] {
    return this.survey(folder, skip).paths;
  }

  /** @internal Like `walk`, and also gives the folders that it left out for having been built into. */
  survey(folder: string, skip: (path: string, isFolder: boolean) => boolean): { paths: string[]; built: string[] } {
    const found = { paths: [] as string[], built: [] as string[] };
    const top = pathOnDisk(this.absolute(folder));
    // What holds the folder that was asked for by name is no reason to leave out what is in it.
    const isBuilt = (real: string, atAnyDepth: boolean): boolean =>
      !isWithin(real, top) &&
      (this.#host.built.has(real) || (atAnyDepth && real !== dirname(real) && isBuilt(dirname(real), true)));
    const queue: [path: string, real: string][] = [[folder, top]];
    for (const [current, holder] of queue) {
      for (const [name, kind] of this.entries(current)) {
        const path = current === "." ? name : `${current}/${name}`;
        if (skip(path, kind === "folder")) continue;
        const isLink = this.folders.links.has(path);
        const real = isLink ? realPath(this.absolute(path)) : kind === "folder" && join(holder, name);
        if (real && isBuilt(real, isLink)) found.built.push(path);
        else if (real && kind === "folder") queue.push([path, real]);
        else found.paths.push(path);
      }
    }
    return found;
  }
}

/** Most files fit in here, and are then read with no call to learn their size and no buffer of their own. */
const scratch = Buffer.allocUnsafe(2 ** 16);

/** A file's bytes, to be used before the next is read. `check` sees the size of a large one first. */
function readChecked(path: string, check: (size: number) => void): Buffer {
  const handle = openSync(path, "r");
  try {
    const length = readSync(handle, scratch, 0, scratch.length, 0);
    if (length < scratch.length) return scratch.subarray(0, length);
    check(fstatSync(handle).size);
    return readFileSync(handle);
  } finally {
    closeSync(handle);
  }
}
