import { type Stats, statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { hashOf, hashOfFile } from "./fingerprints.ts";

/** A file system's clock ticks coarsely, so a file this fresh could change again and keep its time. */
const SETTLES_IN = { fine: 30, wholeSeconds: 2000 };

export type Stamped = Map<string, [stamp: string, hash: string]>;

/** Whether a file is old enough for any further change to show in its time. */
export function isSettled({ ctimeMs }: { ctimeMs: number }): boolean {
  return Date.now() - ctimeMs > (ctimeMs % 1000 ? SETTLES_IN.fine : SETTLES_IN.wholeSeconds);
}

function stampOf({ ino, size, ctimeMs }: Stats): string {
  return `${ino} ${size} ${Math.floor(ctimeMs)}`;
}

/** The hashes of files in one build. A file is read only if its size or time is not what it was in the build before. */
export class Stamps {
  /** For the next build. */
  readonly stamped: Stamped = new Map();
  /** The files that the build has looked at. */
  readonly paths = new Set<string>();
  readonly #before: Stamped;
  readonly #root: string;
  readonly #hashes = new Map<string, string | null>();

  constructor(root: string, before: Stamped) {
    this.#root = root;
    this.#before = before;
  }

  /** The hash of a file, or `null` if there is none to read. */
  hash(path: string): string | null {
    this.paths.add(path);
    let hash = this.#hashes.get(path);
    if (hash === undefined) {
      try {
        hash = this.#unchanged(path) ?? this.#note(path, this.stamp(path), hashOfFile(this.#absolute(path)));
      } catch {
        hash = null;
      }
      this.#hashes.set(path, hash);
    }
    return hash;
  }

  /** What will differ once a file has changed. A file that is missing, or too fresh to tell, has none. */
  stamp(path: string): string | undefined {
    this.paths.add(path);
    const stats = statSync(this.#absolute(path), { throwIfNoEntry: false });
    return stats && isSettled(stats) ? stampOf(stats) : undefined;
  }

  /** Reads a file, and notes the hash of just what was read. */
  read(path: string, read: () => Buffer): Buffer {
    const stamp = this.stamp(path);
    const bytes = read();
    this.#note(path, stamp, hashOf(bytes));
    return bytes;
  }

  /** Notes the hash of a file that this build has put in place. */
  wrote(path: string, hash: string): void {
    const stats = statSync(this.#absolute(path), { throwIfNoEntry: false });
    if (stats) this.stamped.set(path, [stampOf(stats), hash]);
  }

  #note(path: string, stamp: string | undefined, hash: string): string {
    this.#hashes.set(path, hash);
    if (stamp) this.stamped.set(path, [stamp, hash]);
    return hash;
  }

  #unchanged(path: string): string | undefined {
    const known = this.#before.get(path);
    const stats = known && statSync(this.#absolute(path), { throwIfNoEntry: false });
    if (!stats || stampOf(stats) !== known[0]) return undefined;
    this.stamped.set(path, known);
    return known[1];
  }

  #absolute(path: string): string {
    return isAbsolute(path) ? path : `${this.#root}/${path}`;
  }
}
