import * as fs from "node:fs";
import { dirname } from "node:path";
import { isWithin } from "../base/paths.ts";

/** How many milliseconds to wait before each further try at a file that another program has open. */
const PAUSES = [5, 20, 50, 100, 200, 400];

/** Windows refuses to replace or remove a file while a virus scanner, an indexer or a server has it open. */
function isHeldOpen(error: unknown): boolean {
  const { code = "" } = error as NodeJS.ErrnoException;
  return process.platform === "win32" && ["EPERM", "EBUSY", "EACCES"].includes(code);
}

/** Does something to a file, and tries again for a moment if another program has it open. */
export function patiently(change: () => void): void {
  for (const pause of PAUSES) {
    try {
      return void change();
    } catch (error) {
      if (!isHeldOpen(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  change();
}

/** Makes a folder and those above it. Node's own way tries for ever where a disk answers a name it cannot hold with ENOENT. */
export function makeFolder(absolute: string): void {
  if (fs.existsSync(absolute) || dirname(absolute) === absolute) return;
  makeFolder(dirname(absolute));
  try {
    fs.mkdirSync(absolute);
  } catch (error) {
    // The other thread may have made it meanwhile.
    if (!fs.existsSync(absolute)) throw error;
  }
}

/** Makes a file with `write`, and leaves none if that fails. */
export function create(absolute: string, write: (absolute: string) => void): void {
  try {
    write(absolute);
  } catch (error) {
    fs.rmSync(absolute, { force: true });
    throw error;
  }
}

/** Moves a finished file into place in one step, so that what is there is never seen or left half-written. */
export function moveOver(finished: string, absolute: string): void {
  try {
    patiently(() => fs.renameSync(finished, absolute));
  } catch (error) {
    const there = isHeldOpen(error) ? fs.lstatSync(absolute, { throwIfNoEntry: false }) : undefined;
    try {
      if (there?.isDirectory()) throw Object.assign(error as Error, { code: "EISDIR" });
      // A file that stays open can often still be written to. One with a second name may be a source.
      if (!there?.isFile() || there.nlink > 1) throw error;
      fs.copyFileSync(finished, absolute);
    } finally {
      fs.rmSync(finished, { force: true });
    }
  }
}

/** Removes a file, and the folders below `top` that this leaves empty. */
export function remove(absolute: string, top: string): void {
  patiently(() => fs.rmSync(absolute, { force: true }));
  removeEmptyFolders(absolute, top);
}

/** Removes the folders that lead from `top` to a path, as far as they are empty. */
export function removeEmptyFolders(absolute: string, top: string): void {
  try {
    for (let folder = dirname(absolute); folder !== top && isWithin(top, folder); folder = dirname(folder))
      fs.rmdirSync(folder);
  } catch {}
}

/** What is in a folder, or nothing if it cannot be listed. */
export function listing(absolute: string): fs.Dirent[] {
  try {
    return fs.readdirSync(absolute, { withFileTypes: true });
  } catch {
    return [];
  }
}
