import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { posix, resolve } from "node:path";
import type { Build } from "./build.ts";
import { decode, unixLineEnds } from "./decode.ts";
import { KitError, messageOf } from "./error.ts";
import { importFile } from "./modules.ts";
import type { Data } from "./objects.ts";
import { pathInside, projectPath } from "./settings.ts";

type Kind = "file" | "folder";

/** What editors and operating systems leave behind. */
const LITTER = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|\.#.*|#.*#|~\$.*|.*~|\..*\.sw[a-p])$/i;

/**
 * The site's files. Every read goes through here, so that all are decoded alike and a rebuild knows who read what.
 * Paths are from the project's folder, with `/`.
 */
export class Files {
  readonly #build: Build;
  readonly #folders = new Map<string, Map<string, Kind>>();
  /** @internal Files that exist only in this build: text, or what a module would export. */
  readonly virtual = new Map<string, unknown>();
  /** @internal The symbolic links that were followed. */
  readonly links = new Set<string>();

  /** @internal */
  constructor(build: Build) {
    this.#build = build;
  }

  /** The path that this class takes, from an absolute path or from parts to join. */
  path(...parts: string[]): string {
    return projectPath(this.#build.settings.root, ...parts);
  }

  absolute(path: string): string {
    return resolve(this.#build.settings.root, path);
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
    const { text, guessed } = decode(this.bytes(path));
    if (guessed) {
      const message = "This file is not UTF-8, so it was read as Windows-1252.";
      this.#build.warn({ code: "legacy-encoding", message, file: path, hint: "Save it as UTF-8." });
    }
    return this.#build.options.keepLineEnds ? text : unixLineEnds(text);
  }

  bytes(path: string): Buffer {
    const { recorder } = this.#build;
    try {
      return recorder ? recorder.stamps.read(path) : readFileSync(this.absolute(path));
    } catch (error) {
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
    const load = async (): Promise<{ exports: Data }> => ({
      exports: await importFile(
        this.absolute(path),
        build.settings.root,
        (exports) => typeof exports.default === "function",
      ),
    });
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
    for (const entry of this.#list(folder).sort((a, b) => (a.name < b.name ? -1 : 1))) {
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
      const loops = [".", ...holders].some((holder) => realpathSync(this.absolute(holder)) === target);
      if (!loops) this.links.add(file);
      if (!loops) return statSync(target);
    } catch (error) {
      fault = (error as NodeJS.ErrnoException).code === "ELOOP" ? "leads back to itself" : "leads nowhere";
    }
    this.#build.warn({ code: "broken-symlink", message: `This link ${fault}, so it was left out.`, file });
    return undefined;
  }
}
