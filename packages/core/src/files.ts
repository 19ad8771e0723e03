import {
  closeSync,
  type Dirent,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { posix, sep } from "node:path";
import type { Build } from "./build.ts";
import { decode, unixLineEnds } from "./decode.ts";
import { KitError, messageOf } from "./error.ts";
import { importFile } from "./modules.ts";
import type { Data } from "./objects.ts";
import { absolutePath, pathInside, projectPath } from "./settings.ts";

type Kind = "file" | "folder";

/** What editors and operating systems leave behind. */
const LITTER = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|\.#.*|#.*#|~\$.*|.*~|\..*\.sw[a-p])$/i;

const MOST_TEXT_MB = 256;

/** The scripts that have run in the builds of each core. */
const scriptsRunFor = new WeakMap<object, Set<string>>();

/**
 * The site's files. Every read goes through here, so that all are decoded alike and a rebuild knows who read what.
 * Paths are from the project's folder, with `/`.
 */
export class Files {
  readonly #build: Build;
  readonly #folders = new Map<string, Map<string, Kind>>();
  readonly #spellings = new Map<string, Map<string, string>>();
  readonly #scripts: Set<string>;
  /** @internal Files that exist only in this build: text, or what a module would export. */
  readonly virtual = new Map<string, unknown>();
  /** @internal The symbolic links that were followed. */
  readonly links = new Set<string>();

  /** @internal */
  constructor(build: Build, core: object) {
    this.#scripts = scriptsRunFor.get(core) ?? new Set();
    scriptsRunFor.set(core, this.#scripts);
    this.#build = build;
  }

  /** The path that this class takes, from an absolute path or from parts to join. */
  path(...parts: string[]): string {
    return projectPath(this.#build.settings.root, ...parts);
  }

  absolute(path: string): string {
    return absolutePath(this.#build.settings.root, path);
  }

  /** What is left of a path below a folder, or `undefined` if it lies elsewhere. */
  inside(folder: string, path: string): string | undefined {
    return pathInside(folder, path);
  }

  /** A file's text, decoded, with `\n` line ends. */
  text(path: string): string {
    const virtual = this.virtual.get(path);
    if (typeof virtual === "string") {
      this.#build.recorder?.read("file", path);
      return virtual;
    }
    const { text, guessed } = decode(this.#read(path, MOST_TEXT_MB * 2 ** 20));
    if (guessed) {
      const message = "This file is not all UTF-8, so what is not was read as Windows-1252.";
      this.#build.warn({ code: "legacy-encoding", message, file: path, hint: "Save it as UTF-8." });
    }
    return this.#build.options.keepLineEnds ? text : unixLineEnds(text);
  }

  bytes(path: string): Buffer {
    return this.#read(path);
  }

  #read(path: string, most?: number): Buffer {
    const { recorder } = this.#build;
    const check = (size: number): void => {
      if (most === undefined || size <= most) return;
      const message = `This file is larger than ${MOST_TEXT_MB} MB, the most that Kit reads as text.`;
      throw new KitError("file-too-large", message, { file: path });
    };
    const read = (): Buffer => (most ? readChecked(this.absolute(path), check) : readFileSync(this.absolute(path)));
    recorder?.stamps.paths.add(path);
    try {
      return recorder?.trace ? recorder.stamps.read(path, read) : read();
    } catch (error) {
      if (error instanceof KitError) throw error;
      const missing = (error as NodeJS.ErrnoException).code === "ENOENT";
      if (missing) throw new KitError("file-not-found", `The file ${path} does not exist.`);
      throw new KitError("unreadable-file", `${path} cannot be read: ${messageOf(error)}`);
    } finally {
      recorder?.read("file", path);
    }
  }

  /** Declares that a file, or the list of a folder's files, was read by other means than these. */
  depend(path: string): void {
    this.#build.recorder?.read(this.kind(path) === "folder" ? "entries" : "file", path);
  }

  /** A JavaScript or TypeScript file's exports. Those of a CommonJS file are its `default`. */
  import(path: string): Data {
    const build = this.#build;
    // Wrapped, since a module may export `then`.
    const load = async (): Promise<{ exports: Data }> => {
      // Read as text too, for the same limit and warning as other files.
      this.text(path);
      // A function is called anew anyway. What its script read as it loaded holds until the config runs again.
      const stillGood = (exports: Data): boolean => typeof exports.default === "function" && this.#scripts.has(path);
      const exports = await importFile(this.absolute(path), build.settings.root, stillGood, build.options);
      this.#scripts.add(path);
      return { exports };
    };
    const exports = this.virtual.has(path)
      ? { default: this.virtual.get(path) }
      : build.value(`the module ${path}`, load).get().exports;
    build.recorder?.readModule(path, exports);
    return exports;
  }

  /** What is at a path, if anything. */
  kind(path: string): Kind | undefined {
    this.#build.recorder?.read("kind", path);
    if (this.virtual.has(path)) return "file";
    const name = posix.basename(path);
    return name === "." || name === ".." ? "folder" : this.#entries(posix.dirname(path)).get(name);
  }

  /**
   * The path of what a name that someone typed means, if anything. On disk its accents may be decomposed and its
   * extension in upper case.
   */
  find(path: string): string | undefined {
    const { recorder } = this.#build;
    return recorder ? recorder.ask("found", path, () => this.#find(path)) : this.#find(path);
  }

  #find(path: string): string | undefined {
    if (this.kind(path)) return path;
    const folder = this.#find(posix.dirname(path));
    if (folder === undefined) return undefined;
    let spellings = this.#spellings.get(folder);
    if (!spellings) {
      spellings = new Map([...this.#entries(folder).keys()].reverse().map((name) => [usualSpelling(name), name]));
      this.#spellings.set(folder, spellings);
    }
    const name = spellings.get(usualSpelling(posix.basename(path)));
    return name && posix.join(folder, name);
  }

  /** The first of some typed paths that means a file. One that is spelt as on disk comes before all others. */
  firstFile(paths: readonly string[]): string | undefined {
    const isFile = (path?: string): boolean => path !== undefined && this.kind(path) === "file";
    return paths.find(isFile) ?? paths.map((path) => this.find(path)).find(isFile);
  }

  /** The names in a folder, sorted, with links followed and without litter. A missing folder is empty. */
  entries(folder: string): ReadonlyMap<string, Kind> {
    this.#build.recorder?.read("entries", folder);
    return this.#entries(folder);
  }

  /** The files below a folder, shallow ones first, less the files and folders that `skip` names. */
  walk(folder: string, skip: (path: string, isFolder: boolean) => boolean = () => false): string[] {
    const files: string[] = [];
    const queue = [folder];
    for (const current of queue) {
      for (const [name, kind] of this.entries(current)) {
        const path = current === "." ? name : `${current}/${name}`;
        if (!skip(path, kind === "folder")) (kind === "folder" ? queue : files).push(path);
      }
    }
    return files;
  }

  #entries(folder: string): Map<string, Kind> {
    let entries = this.#folders.get(folder);
    if (entries) return entries;
    entries = new Map();
    const listed = this.#list(folder).map((entry) => ({ entry, key: entry.name.normalize("NFC") }));
    for (const { entry } of listed.sort((a, b) => (a.key < b.key ? -1 : 1))) {
      if (LITTER.test(entry.name)) continue;
      const target = entry.isSymbolicLink() ? this.#follow(folder, entry.name) : entry;
      if (target?.isFile()) entries.set(entry.name, "file");
      else if (target?.isDirectory()) entries.set(entry.name, "folder");
    }
    this.#folders.set(folder, entries);
    return entries;
  }

  #list(folder: string): Dirent[] {
    try {
      return readdirSync(this.absolute(folder), { withFileTypes: true });
    } catch (error) {
      if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return [];
      throw new KitError("unreadable-file", `The folder ${folder} cannot be read: ${messageOf(error)}`);
    }
  }

  #follow(folder: string, name: string): Pick<Dirent, "isFile" | "isDirectory"> | undefined {
    const file = posix.join(folder, name);
    let fault = "leads back to a folder that holds it";
    try {
      const target = realpathSync(this.absolute(file));
      const holders = folder.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
      const loops = [".", ...holders].some((holder) =>
        (realpathSync(this.absolute(holder)) + sep).startsWith(target + sep),
      );
      if (!loops) this.links.add(file);
      if (!loops) return statSync(target);
    } catch (error) {
      fault = (error as NodeJS.ErrnoException).code === "ELOOP" ? "leads back to itself" : "leads nowhere";
    }
    this.#build.warn({ code: "broken-symlink", message: `This link ${fault}, so it was left out.`, file });
    return undefined;
  }
}

function usualSpelling(name: string): string {
  return name.normalize("NFC").replace(/\.\w+$/, (extension) => extension.toLowerCase());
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
