import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative, resolve } from "node:path";

const NOT_COPIED = new Set(["node_modules", ".git"]);

/** A temporary copy of a site, in which each generator builds in turn. The site itself is never written to. */
export class Stage {
  readonly folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "kit-compare-")));
  readonly #site: string;
  readonly #began = Date.now();
  readonly #master = join(this.folder, "source");

  constructor(site: string, names: string[], skipped: string[]) {
    this.#site = site;
    const isWanted = (path: string): boolean => !NOT_COPIED.has(basename(path)) && !skipped.includes(path);
    fs.cpSync(site, this.#master, {
      recursive: true,
      preserveTimestamps: true,
      verbatimSymlinks: true,
      filter: isWanted,
    });
    // Linked, and all before any build, since a page with no date takes it from its file's times.
    for (const name of names) mirror(this.#master, join(this.folder, name));
  }

  /** Moves one copy to the path that all are built at, with `generator` as its Eleventy, for as long as `work` takes. */
  async with<T>(name: string, generator: string | undefined, work: (root: string) => Promise<T>): Promise<T> {
    const [own, holder] = [join(this.folder, name), join(this.folder, "build")];
    const root = join(holder, basename(this.#site));
    fs.mkdirSync(holder, { recursive: true });
    fs.renameSync(own, root);
    const [modules, git] = [nearest(this.#site, "node_modules"), join(this.#site, ".git")];
    const mirrored = join(modules === join(this.#site, "node_modules") ? root : holder, "node_modules");
    if (modules)
      mirror(fs.realpathSync(modules), mirrored, generator, dirname(mirrored) === root ? this.#site : modules);
    if (generator) {
      const place = join(mirrored, "@11ty", "eleventy");
      fs.mkdirSync(dirname(place), { recursive: true });
      if (!fs.existsSync(place)) fs.symlinkSync(generator, place, "junction");
    }
    if (fs.existsSync(git)) fs.symlinkSync(git, join(root, ".git"), "junction");
    try {
      return await work(root);
    } finally {
      fs.rmSync(mirrored, { recursive: true, force: true });
      fs.renameSync(root, own);
    }
  }

  /** The files that a build added to its copy or changed in it, by their path from the site's folder. */
  madeIn(name: string): Map<string, Buffer> {
    const made = new Map<string, Buffer>();
    const search = (folder: string): void => {
      for (const entry of fs.readdirSync(join(this.folder, name, folder), { withFileTypes: true })) {
        const path = folder ? `${folder}/${entry.name}` : entry.name;
        if (path === ".git" || path === ".cache") continue;
        const file = join(this.folder, name, path);
        const [found, source] = [file, join(this.#master, path)].map((each) =>
          fs.statSync(each, { throwIfNoEntry: false }),
        );
        if (entry.isDirectory() || (found?.isDirectory() && !source)) search(path);
        else if (found?.isFile() && (found.ino !== source?.ino || found.mtimeMs > this.#began))
          made.set(path, fs.readFileSync(file));
      }
    };
    search("");
    return made;
  }

  dispose(): void {
    fs.rmSync(this.folder, { recursive: true, force: true });
  }
}

/** The path of `name` in a folder, or else in the nearest folder above that has it. */
export function nearest(folder: string, name: string): string | undefined {
  if (fs.existsSync(join(folder, name))) return join(folder, name);
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), name);
}

/**
 * Repeats a tree with hard links. Plugins import Eleventy too, so every installed copy of it becomes `generator`. A
 * symbolic link stays as it is written, unless it leads out of `within`.
 */
function mirror(from: string, to: string, generator?: string, within?: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    const isEleventy = entry.name === "eleventy" && basename(from) === "@11ty";
    if (generator && isEleventy) fs.symlinkSync(generator, target, "junction");
    else if (entry.isSymbolicLink()) fs.symlinkSync(linkText(source, within), target);
    // What is in a cache is written to in place.
    else if (entry.name === ".cache") fs.cpSync(source, target, { recursive: true, preserveTimestamps: true });
    else if (entry.isDirectory()) mirror(source, target, generator, within);
    else linkOrCopy(source, target);
  }
}

function linkText(link: string, within?: string): string {
  const written = fs.readlinkSync(link);
  const target = resolve(dirname(link), written);
  return within && relative(within, target).startsWith("..") ? target : written;
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
  }
}
