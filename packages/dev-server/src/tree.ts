import {
  type Dirent,
  type FSWatcher,
  lstatSync,
  readdirSync,
  realpathSync,
  type Stats,
  statSync,
  watch,
} from "node:fs";
import { posix, resolve, sep } from "node:path";

/** These systems watch a whole tree with one call. Linux takes one for each folder. */
const RECURSIVE = process.platform === "darwin" || process.platform === "win32";
/** The stamp of a file that has only been listed so far. */
const UNSEEN = "unseen";
/** The stamp of a file that may differ from whatever is there now. */
const UNSURE = "unsure";
const FOLDER = "folder";

interface Folder {
  inode: number;
  /** A new folder often gets the inode of one that was just deleted. */
  born: number;
  /** The stamp of each entry, by name. */
  entries: Map<string, string>;
  watcher: FSWatcher | undefined;
}

export interface Lookout {
  /** The project's folder, which all paths are from. */
  root: string;
  skips(path: string, isFolder: boolean): boolean;
  /** The system says that something happened at a path. `replaced` is set if it may have been made, moved or deleted. */
  hint(path: string, replaced: boolean): void;
  /** The system cannot say what has happened. */
  lostTrack(): void;
  changed(path: string): void;
}

/** What is known of a file, or of a folder and all below it. Only a look at the disk changes that, never an event. */
export class Tree {
  readonly #top: string;
  readonly #since: number;
  readonly #lookout: Lookout;
  readonly #folders = new Map<string, Folder>();
  /** Stands in for the entries of the folder above the top. */
  readonly #above = new Map<string, string>();

  /** Files that were touched after the time `since` count as changed when they are first looked at. */
  constructor(top: string, since: number, lookout: Lookout) {
    this.#top = top;
    this.#since = since;
    this.#lookout = lookout;
  }

  /** Starts to watch. It only lists names, which is quick, and tells `found` of each entry that is not a folder. */
  open(found: (path: string, isLink: boolean) => void = () => {}): void {
    const list = (path: string, entries: Map<string, string>): void => {
      const stats = this.#stat(path);
      if (stats) entries.set(posix.basename(path), stats.isDirectory() ? FOLDER : UNSEEN);
      if (!stats?.isDirectory()) return;
      const folder = this.#watch(path, stats);
      // A build may have read here already, and only the folder's own time tells of a file that has gone since.
      if (this.#top !== "." && stats.ctimeMs >= this.#since) this.#lookout.changed(path);
      for (const entry of this.#list(path)) {
        const child = posix.join(path, entry.name);
        if (this.#lookout.skips(child, entry.isDirectory())) continue;
        if (entry.isDirectory()) list(child, folder.entries);
        else {
          folder.entries.set(entry.name, UNSEEN);
          found(child, entry.isSymbolicLink());
        }
      }
    };
    list(this.#top, this.#above);
  }

  close(): void {
    for (const { watcher } of this.#folders.values()) watcher?.close();
    this.#folders.clear();
  }

  /** Looks at every path that is known or is there now, one for each step. That misses nothing. */
  *sweep(): Generator<void> {
    yield this.look();
    for (const [path, folder] of this.#folders)
      for (const name of this.#reconcile(path, folder)) yield this.look(posix.join(path, name));
  }

  /** Brings what is known of a path up to date. A folder is gone through if it is new, or may have been `replaced`. */
  look(path = this.#top, replaced = false): void {
    const entries = path === this.#top ? this.#above : this.#folders.get(posix.dirname(path))?.entries;
    if (!entries) return;
    const name = posix.basename(path);
    const before = entries.get(name);
    let stats = this.#stat(path);
    if (stats && path !== this.#top && this.#lookout.skips(path, stats.isDirectory())) stats = undefined;
    const now = stats && this.#stampOf(path, stats);
    if (now) entries.set(name, now);
    else entries.delete(name);

    const isSame = before === UNSEEN && stats?.isDirectory() === false ? stats.ctimeMs < this.#since : before === now;
    if (!isSame || now === UNSURE) this.#lookout.changed(path);
    if (stats?.isDirectory()) this.#enter(path, stats, replaced);
    else this.#forget(path);
  }

  #enter(path: string, stats: Stats, replaced: boolean): void {
    const known = this.#folders.get(path);
    if (known?.inode === stats.ino && known.born === stats.birthtimeMs && !replaced) return;
    const folder = this.#watch(path, stats);
    // The files of a folder that was moved here have old times.
    if (known && known.inode !== stats.ino) {
      for (const [name, stamp] of folder.entries) if (stamp === UNSEEN) folder.entries.set(name, UNSURE);
    }
    for (const name of this.#reconcile(path, folder)) this.look(posix.join(path, name), true);
  }

  #forget(path: string): void {
    const folder = this.#folders.get(path);
    this.#folders.delete(path);
    folder?.watcher?.close();
    for (const name of folder?.entries.keys() ?? []) {
      this.#lookout.changed(posix.join(path, name));
      this.#forget(posix.join(path, name));
    }
  }

  /** Call it before the folder is listed, so that nothing can happen between the two unseen. */
  #watch(path: string, stats: Stats): Folder {
    const known = this.#folders.get(path);
    let watcher: FSWatcher | undefined;
    try {
      if (!RECURSIVE || path === this.#top) {
        const real = realpathSync.native(this.#absolute(path));
        watcher = watch(real, { recursive: RECURSIVE }, (event, name) => this.#heard(path, event, name));
        watcher.on("error", () => this.#lookout.hint(path, true));
      }
    } catch {
      // The folder has gone again, or the system allows no more watches. Sweeps still find its changes.
    }
    known?.watcher?.close();
    const folder = { inode: stats.ino, born: stats.birthtimeMs, entries: known?.entries ?? new Map(), watcher };
    this.#folders.set(path, folder);
    return folder;
  }

  #heard(folder: string, event: string, name: string | null): void {
    if (!name) return void this.#lookout.lostTrack();
    let path = folder;
    // What lies below a folder that is not known is found by looking at that folder.
    for (const part of name.split(sep)) if (this.#folders.has(path)) path = posix.join(path, part);
    if (!this.#lookout.skips(path, false)) this.#lookout.hint(path, event === "rename");
  }

  #stampOf(path: string, stats: Stats): string {
    if (stats.isDirectory()) return FOLDER;
    if (stats.isSymbolicLink()) {
      const target = quietly(() => statSync(this.#absolute(path)));
      return `${stampOf(stats)} to ${target?.isFile() ? stampOf(target) : [target?.ino, target?.birthtimeMs]}`;
    }
    // A file system's clock ticks coarsely, so a file this fresh could change again and keep its stamp.
    const age = Date.now() - stats.ctimeMs;
    return Math.abs(age) < (stats.ctimeMs % 1000 ? 30 : 2000) ? UNSURE : stampOf(stats);
  }

  /** Lists a folder, and drops what it has lost. Where case is ignored, only this shows that an old spelling is gone. */
  #reconcile(path: string, { entries }: Folder): Set<string> {
    const names = new Set(this.#list(path).map(({ name }) => name));
    for (const name of entries.keys()) {
      if (names.has(name)) continue;
      entries.delete(name);
      this.#lookout.changed(posix.join(path, name));
      this.#forget(posix.join(path, name));
    }
    return names;
  }

  #list(path: string): Dirent[] {
    return quietly(() => readdirSync(this.#absolute(path), { withFileTypes: true })) ?? [];
  }

  /** Only the top may be a link. One below it gets a tree of its own if a build follows it. */
  #stat(path: string): Stats | undefined {
    return quietly(() => (path === this.#top ? statSync : lstatSync)(this.#absolute(path), { throwIfNoEntry: false }));
  }

  #absolute(path: string): string {
    return resolve(this.#lookout.root, path);
  }
}

/** What will differ once a file has changed. */
export function stampOf({ ino, size, mtimeMs, ctimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** Any file may go, or become unreadable, between two calls. */
export function quietly<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
