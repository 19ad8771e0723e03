import * as fs from "node:fs";
import { dirname } from "node:path";

/** One file to put on disk: text or bytes, or a copy of another file. Paths are absolute. */
export type Job = { path: string; content: string | Uint8Array } | { path: string; from: string };

/** Where a file is written before it replaces another. The second is for when the first is on another disk, or cannot be made. */
export type Drafts = readonly [string, string];

/** Whether a file had to be written, or why its job failed. It is plain data, so that it can cross threads. */
export type Outcome = boolean | { code?: string; message: string; job?: Job };

export function tryPut(job: Job, drafts: Drafts): Outcome {
  try {
    return put(job, drafts);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { code, message, job };
  }
}

/**
 * Puts a file in place unless it is there already, and says whether it had to. A file that exists is replaced in one
 * step, from a draft, so that it is never seen or left half-written.
 */
function put(job: Job, drafts: Drafts): boolean {
  // Nothing can be in a folder that had to be made.
  const isNew = fs.mkdirSync(dirname(job.path), { recursive: true }) !== undefined;
  const existing = isNew ? undefined : fs.lstatSync(job.path, { throwIfNoEntry: false });
  if (!existing) {
    create(job, job.path);
    return true;
  }
  if (existing.isFile() && holds(job, existing.size)) return false;
  try {
    replace(job, drafts[0]);
  } catch (error) {
    if (!["EXDEV", "ENOENT", "ENOTDIR", "EACCES", "EROFS"].includes((error as NodeJS.ErrnoException).code ?? ""))
      throw error;
    replace(job, drafts[1]);
  }
  return true;
}

/** Whether the file of `size` bytes at the job's path already has the job's content. */
export function holds(job: Job, size: number): boolean {
  if (size !== sizeOf(job)) return false;
  return fs.readFileSync(job.path).equals("from" in job ? fs.readFileSync(job.from) : Buffer.from(job.content));
}

export function sizeOf(job: Job): number {
  return "from" in job ? fs.statSync(job.from).size : Buffer.byteLength(job.content);
}

/** The size of the plain file at a path, if there is one. */
export function sizeAt(path: string): number | undefined {
  try {
    const found = fs.lstatSync(path);
    return found.isFile() ? found.size : undefined;
  } catch {
    return undefined;
  }
}

/** Removes a file, and the folders below `top` that this leaves empty. */
export function remove(path: string, top: string): void {
  fs.rmSync(path, { force: true });
  try {
    for (let folder = dirname(path); folder.length > top.length; folder = dirname(folder)) fs.rmdirSync(folder);
  } catch {}
}

function create(job: Job, path: string): void {
  try {
    if ("from" in job) fs.copyFileSync(job.from, path, fs.constants.COPYFILE_FICLONE);
    else fs.writeFileSync(path, job.content);
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  }
}

function replace(job: Job, draft: string): void {
  create(job, draft);
  try {
    fs.renameSync(draft, job.path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
