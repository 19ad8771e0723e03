import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { join, posix, relative, resolve, sep } from "node:path";
import type { Settings } from "@kit/core";
import { type AsyncSubscription, type Event, subscribe } from "@parcel/watcher";
import ignore, { type Ignore } from "ignore";

const NEVER = ["node_modules", ".git", ".cache"];
const LITTER = ["*~", ".*.sw?", ".#*", "\\#*#", ".DS_Store", "Thumbs.db"];
/** Left to itself, the library first looks for Watchman, which takes a process. */
const BACKEND = ({ linux: "inotify", darwin: "fs-events", win32: "windows" } as const)[process.platform as "linux"];
const LARGEST_COMPARED = 2 ** 20;

/** Tells which of a site's files have changed, by their path from the project's folder. */
export class Watcher {
  #settings: Settings;
  readonly #unwanted: Ignore;
  readonly #tell: (paths: string[]) => void;
  /** By the path that the site knows each by: the way to stop watching it. */
  readonly #watched = new Map<string, () => unknown>();
  readonly #hashes = new Map<string, string>();
  #turn: Promise<void> = Promise.resolve();
  #stopped = false;

  constructor(settings: Settings, ignored: string[], tell: (paths: string[]) => void) {
    this.#settings = settings;
    this.#unwanted = ignore({ allowRelativePaths: true }).add([...NEVER, ...LITTER, ...ignored]);
    this.#tell = tell;
  }

  start(): Promise<void> {
    return this.follow(this.#settings, []);
  }

  /** Watches the project's folder, the site's folders if they lie outside it, and the files and folders in `elsewhere`. */
  follow(settings: Settings, elsewhere: string[]): Promise<void> {
    this.#settings = settings;
    const outside = [settings.input, settings.includes, settings.layouts, settings.data].filter((path) =>
      path.startsWith(".."),
    );
    const isCovered = (path: string): boolean => outside.some((folder) => path.startsWith(`${folder}/`));
    const wanted = new Set([".", ...[...outside, ...elsewhere].filter((path) => !isCovered(path))]);
    return this.#inTurn(async () => {
      for (const path of this.#watched.keys()) if (!wanted.has(path)) await this.#unwatch(path);
      for (const path of wanted) if (!this.#watched.has(path)) await this.#watch(path);
    });
  }

  stop(): Promise<void> {
    this.#stopped = true;
    return this.#inTurn(async () => {
      for (const path of this.#watched.keys()) await this.#unwatch(path);
    });
  }

  isIgnoredByGit(path: string): boolean {
    const file = join(this.#settings.root, ".gitignore");
    return fs.existsSync(file) && !path.startsWith("../") && ignore().add(fs.readFileSync(file, "utf8")).ignores(path);
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(work);
    this.#turn = done.catch(() => {});
    return done;
  }

  async #watch(path: string): Promise<void> {
    const { root, output } = this.#settings;
    const absolute = resolve(root, path);
    if (this.#stopped) return;
    if (!fs.statSync(absolute, { throwIfNoEntry: false })?.isDirectory()) {
      // Watching its folder could mean watching a whole home directory.
      const listener = (): void => this.#tell([path]);
      fs.watchFile(absolute, { interval: 200 }, listener);
      return void this.#watched.set(path, () => fs.unwatchFile(absolute, listener));
    }
    const real = fs.realpathSync(absolute);
    const skipped = [...NEVER, "**/node_modules/**", ...(this.#outputStandsApart ? [resolve(root, output)] : [])];
    const heard = (_: unknown, events: Event[] = []): void => this.#heard(path, real, events);
    const subscription: AsyncSubscription = await subscribe(real, heard, { ignore: skipped, backend: BACKEND });
    this.#watched.set(path, () => subscription.unsubscribe().catch(() => {}));
  }

  async #unwatch(path: string): Promise<void> {
    const stop = this.#watched.get(path);
    this.#watched.delete(path);
    await stop?.();
  }

  get #outputStandsApart(): boolean {
    const { input, output } = this.#settings;
    return posix.relative(output, input).startsWith("..");
  }

  #heard(folder: string, real: string, events: Event[]): void {
    const { output } = this.#settings;
    const paths: string[] = [];
    let newFolder = false;
    for (const event of events) {
      const path = posix.join(folder, relative(real, event.path).replaceAll(sep, "/"));
      if (
        path === "." ||
        (this.#outputStandsApart && `${path}/`.startsWith(`${output}/`)) ||
        this.#unwanted.ignores(path)
      )
        continue;
      const stats = fs.statSync(event.path, { throwIfNoEntry: false });
      newFolder ||= event.type === "create" && stats?.isDirectory() === true;
      if (this.#isNews(path, event.path, stats)) paths.push(path);
    }
    if (paths.length > 0) this.#tell(paths);
    // On Linux, folders that were made inside a new folder before it was watched would never be.
    if (newFolder && BACKEND === "inotify") {
      void this.#inTurn(async () => {
        await this.#unwatch(folder);
        await this.#watch(folder);
        this.#tell(paths);
      });
    }
  }

  /** A build's own hooks often write the same file again each time, which must not start another. */
  #isNews(path: string, absolute: string, stats: fs.Stats | undefined): boolean {
    const before = this.#hashes.get(path);
    this.#hashes.delete(path);
    if (!stats?.isFile() || stats.size > LARGEST_COMPARED) return true;
    try {
      this.#hashes.set(path, createHash("sha1").update(fs.readFileSync(absolute)).digest("base64"));
    } catch {}
    return before === undefined || before !== this.#hashes.get(path);
  }
}
