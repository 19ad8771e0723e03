import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { posix, sep } from "node:path";
import { type Diagnostic, KitError, messageOf } from "../base/error.ts";
import { absolutePath } from "../base/paths.ts";

export type Kind = "file" | "folder";

/** What is in a project's folders. Each is listed once, so a build sees one state of it. Paths are from `root`. */
export class Folders {
  /** What editors and operating systems leave behind. */
  readonly litter = /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\._.*|\.#.*|#.*#|~\$.*|.*~|\..*\.sw[a-p])$/i;
  /** The symbolic links that were followed. */
  readonly links = new Set<string>();
  /** The folders that have any, also those that lead nowhere. */
  readonly withLinks = new Set<string>();
  /** The folders that have been listed. */
  readonly listings = new Map<string, Map<string, Kind>>();
  /** Told just before a folder is listed. */
  onList: ((folder: string) => void) | undefined;
  readonly #root: string;
  readonly #warn: (warning: Diagnostic) => void;
  readonly #spellings = new WeakMap<object, Map<string, string>>();

  constructor(root: string, warn: (warning: Diagnostic) => void) {
    this.#root = root;
    this.#warn = warn;
  }

  kind(path: string): Kind | undefined {
    const name = posix.basename(path);
    return name === "." || name === ".." ? "folder" : this.entries(posix.dirname(path)).get(name);
  }

  /** The path on disk of one whose accents or extension may be written otherwise. */
  find(path: string): string | undefined {
    if (this.kind(path)) return path;
    const folder = this.find(posix.dirname(path));
    if (folder === undefined) return undefined;
    const entries = this.entries(folder);
    const spellings = this.#spellings.getOrInsertComputed(
      entries,
      () => new Map([...entries.keys()].reverse().map((name) => [usualSpelling(name), name])),
    );
    const name = spellings.get(usualSpelling(posix.basename(path)));
    return name && posix.join(folder, name);
  }

  entries(folder: string): Map<string, Kind> {
    let entries = this.listings.get(folder);
    if (entries) return entries;
    entries = new Map();
    this.onList?.(folder);
    const listed = this.#list(folder).map((entry) => ({ entry, key: entry.name.normalize("NFC") }));
    for (const { entry } of listed.sort((a, b) => (a.key < b.key ? -1 : 1))) {
      if (this.litter.test(entry.name)) continue;
      const target = entry.isSymbolicLink() ? this.#follow(folder, entry.name) : entry;
      if (target?.isFile()) entries.set(entry.name, "file");
      else if (target?.isDirectory()) entries.set(entry.name, "folder");
    }
    this.listings.set(folder, entries);
    return entries;
  }

  #list(folder: string): Dirent[] {
    try {
      const absolute = absolutePath(this.#root, folder);
      // Many folders are asked for that are not there, and a thrown error costs ten times this look.
      return statSync(absolute, { throwIfNoEntry: false }) ? readdirSync(absolute, { withFileTypes: true }) : [];
    } catch (error) {
      if (["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "")) return [];
      throw new KitError("unreadable-file", `The folder ${folder} cannot be read: ${messageOf(error)}`);
    }
  }

  #follow(folder: string, name: string): Pick<Dirent, "isFile" | "isDirectory"> | undefined {
    const file = posix.join(folder, name);
    this.withLinks.add(folder);
    let fault = "leads back to a folder that holds it";
    try {
      const target = realpathSync(absolutePath(this.#root, file));
      const holders = folder.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
      const loops = [".", ...holders].some((holder) =>
        (realpathSync(absolutePath(this.#root, holder)) + sep).startsWith(target + sep),
      );
      if (!loops) this.links.add(file);
      if (!loops) return statSync(target);
    } catch (error) {
      fault = (error as NodeJS.ErrnoException).code === "ELOOP" ? "leads back to itself" : "leads nowhere";
    }
    this.#warn({ code: "broken-symlink", message: `This link ${fault}, so it was left out.`, file });
    return undefined;
  }
}

function usualSpelling(name: string): string {
  return name.normalize("NFC").replace(/\.\w+$/, (extension) => extension.toLowerCase());
}
