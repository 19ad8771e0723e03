import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { isWithin } from "../paths.ts";
import { linkTo, mirror } from "./mirror.ts";

const NOT_COPIED = new Set(["node_modules", ".git"]);

/** A temporary copy of a site, in which each generator builds in turn. The site itself is never written to. */
export class Stage {
  readonly folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "kit-compare-")));
  readonly #site: string;
  /** The lowest folder that holds the site and all that it uses. */
  readonly #top: string;
  readonly #began = Date.now();
  readonly #master = join(this.folder, "source");

  /** `outside` are the files and folders beside or above the site's that it uses. */
  constructor(site: string, names: string[], outside: string[]) {
    let top = site;
    while (top !== dirname(top) && !outside.every((path) => isWithin(top, path))) top = dirname(top);
    this.#site = site;
    this.#top = top;
    const wanted = [site, ...outside, ...this.#levels().map((folder) => join(folder, "package.json"))];
    const isWanted = (path: string): boolean =>
      !NOT_COPIED.has(basename(path)) &&
      path !== join(site, "_site") &&
      wanted.some((each) => isWithin(each, path) || isWithin(path, each));
    // Entry by entry, since the temporary folder may be in the top one.
    fs.mkdirSync(this.#master);
    for (const name of fs.readdirSync(top).filter((each) => join(top, each) !== this.folder)) {
      const options = { recursive: true, preserveTimestamps: true, verbatimSymlinks: true, filter: isWanted };
      fs.cpSync(join(top, name), join(this.#master, name), options);
    }
    // Linked, and all before any build, since a page with no date takes it from its file's times.
    for (const name of names) mirror(this.#master, join(this.folder, name));
  }

  /** The site's folder, and each above it up to the top. */
  #levels(folder = this.#site): string[] {
    return folder === this.#top ? [folder] : [folder, ...this.#levels(dirname(folder))];
  }

  /** Moves one copy to the path that all are built at, with `generator` as its Eleventy, for as long as `work` takes. */
  async with<T>(name: string, generator: string | undefined, work: (root: string) => Promise<T>): Promise<T> {
    const [own, holder] = [join(this.folder, name), join(this.folder, "build")];
    const top = join(holder, basename(this.#top));
    const staged = (path: string): string => join(top, relative(this.#top, path));
    const inLevels = (each: string): string[] =>
      this.#levels()
        .map((folder) => join(folder, each))
        .filter((path) => fs.existsSync(path));
    fs.mkdirSync(holder, { recursive: true });
    fs.renameSync(own, top);
    const installed = inLevels("node_modules");
    const above = installed.length > 0 ? undefined : nearest(this.#top, "node_modules");
    const mirrored = installed.length > 0 ? installed.map(staged) : [join(holder, "node_modules")];
    for (const modules of installed) mirror(fs.realpathSync(modules), staged(modules), generator, this.#top);
    if (above) mirror(fs.realpathSync(above), mirrored[0] as string, generator, above);
    if (generator) {
      const place = join(mirrored[0] as string, "@11ty", "eleventy");
      fs.mkdirSync(dirname(place), { recursive: true });
      if (!fs.existsSync(place)) fs.symlinkSync(generator, place, "junction");
    }
    for (const git of inLevels(".git")) linkTo(git, staged(git));
    try {
      return await work(staged(this.#site));
    } finally {
      for (const modules of mirrored) fs.rmSync(modules, { recursive: true, force: true });
      fs.renameSync(top, own);
    }
  }

  /** The files that a build added to its copy or changed in it, by their path from the site's folder. */
  madeIn(name: string): Map<string, Buffer> {
    const made = new Map<string, Buffer>();
    const search = (folder: string): void => {
      for (const entry of fs.readdirSync(join(this.folder, name, folder), { withFileTypes: true })) {
        const path = join(folder, entry.name);
        const isOwn = this.#levels().includes(join(this.#top, folder));
        if (isOwn && (entry.name === ".git" || entry.name === ".cache")) continue;
        const file = join(this.folder, name, path);
        const [found, source] = [file, join(this.#master, path)].map((each) =>
          fs.statSync(each, { throwIfNoEntry: false }),
        );
        if (entry.isDirectory() || (found?.isDirectory() && !source)) search(path);
        else if (found?.isFile() && (found.ino !== source?.ino || found.mtimeMs > this.#began))
          made.set(relative(this.#site, join(this.#top, path)).replaceAll("\\", "/"), fs.readFileSync(file));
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
