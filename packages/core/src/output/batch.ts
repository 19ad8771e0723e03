import * as fs from "node:fs";
import { dirname } from "node:path";
import { chunksOf } from "../base/chunks.ts";
import { absolutePath, isWithin } from "../base/paths.ts";
import type { Content } from "../base/source.ts";
import { create, makeFolder, moveOver } from "./disk.ts";
import { whyNotOnWindows } from "./portable.ts";
import { type Signature, signatureOf, signatureOfFile, sizeAt } from "./signature.ts";
import { appendEntries, type Entry, openingOf } from "./written.ts";

// Both the main thread and the write thread run this, so all that goes in and comes out is plain data.

/** One file to put on disk, at a path from the output folder: text or bytes, or a copy of the file at an absolute path. */
export type Job = { path: string; content: Content } | { path: string; from: string };

/** Where one thread writes. Paths are absolute. */
export interface Workplace {
  folder: string;
  /** The list of written files, if one can be kept. */
  list: string | undefined;
  /** Where a file is made before it is moved into place. The second is for when the first is on another disk. */
  temporary: string[];
}

export type Outcome = { signature: Signature; written: boolean } | Failure;

export interface Failure {
  code?: string;
  message: string;
  job?: Job;
}

/** The codes of a disk with no room left. */
export const FULL = ["ENOSPC", "EDQUOT", "EFBIG"];

/** A file that has to be written. With `opening`, it is new and is written where it goes, which is quicker. */
interface Pending extends Entry {
  job: Job;
  absolute: string;
}

/** Puts files in place, unless they are there already. Each is listed first, so a build that is killed leaves none unknown. */
export function putAll(jobs: Job[], place: Workplace): Outcome[] {
  const steps = jobs.map((job) => orFailure(job, () => examine(job, place)));
  const refusal = list(steps.filter(isPending), place);
  return steps.map((step) => (isPending(step) ? (refusal ?? orFailure(step.job, () => put(step, place))) : step));
}

/** Whether the file at a path already has a job's content. */
export function hasContent(absolute: string, job: Job): boolean {
  const size = sizeAt(absolute);
  if (size === undefined) return false;
  if ("content" in job)
    return size === Buffer.byteLength(job.content) && fs.readFileSync(absolute).equals(Buffer.from(job.content));
  if (size !== fs.statSync(job.from).size) return false;
  const theirs = chunksOf(job.from);
  try {
    for (const chunk of chunksOf(absolute)) if (!theirs.next().value?.equals(chunk)) return false;
    return true;
  } finally {
    theirs.return();
  }
}

function isPending(step: Outcome | Pending): step is Pending {
  return "absolute" in step;
}

function orFailure<T>(job: Job, work: () => T): T | Failure {
  try {
    return work();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    return { code, message, job };
  }
}

function examine(given: Job, { folder }: Workplace): Outcome | Pending {
  const text = "content" in given && typeof given.content === "string" ? given.content : undefined;
  const job = text === undefined ? given : { path: given.path, content: Buffer.from(text) };
  const absolute = absolutePath(folder, job.path);
  const signature = "from" in job ? signatureOfFile(job.from) : signatureOf(job.content);
  const exists = fs.lstatSync(absolute, { throwIfNoEntry: false }) !== undefined;
  if (exists && hasContent(absolute, job)) return { signature, written: false };
  return { path: job.path, signature, opening: exists ? undefined : text && openingOf(text), job, absolute };
}

/** On a full disk the list would lack these files, and no later build would know them for Kit's. So they are refused. */
function list(entries: Entry[], place: Workplace): Failure | undefined {
  try {
    if (place.list && entries.length > 0) appendEntries(place.list, entries);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    if (FULL.includes(code)) return { code, message };
  }
  return undefined;
}

function put(pending: Pending, place: Workplace): Outcome {
  let { job, absolute, opening, signature } = pending;
  const write = (target: string): void => {
    if ("content" in job) {
      fs.writeFileSync(target, job.content);
      return;
    }
    fs.copyFileSync(job.from, target, fs.constants.COPYFILE_FICLONE);
    // The original may have been saved again since it was examined.
    signature = signatureOfFile(target);
    if (signature !== pending.signature) list([{ path: job.path, signature }], place);
  };
  if (whyNotOnWindows(job.path)) makeFolder(dirname(absolute));
  else fs.mkdirSync(dirname(absolute), { recursive: true });
  if (opening === undefined) replace(absolute, write, place);
  else create(absolute, write);
  return { signature, written: true };
}

function replace(absolute: string, write: (target: string) => void, place: Workplace): void {
  const [temporary = "", other] = place.temporary;
  try {
    create(temporary, write);
    moveOver(temporary, absolute);
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!other || !["EXDEV", "ENOENT", "ENOTDIR", "EACCES", "EROFS"].includes(code)) throw error;
    // A link may have led to a third disk.
    const beside = code === "EXDEV" && !isWithin(place.folder, absolute) ? `${absolute}.kit-draft` : other;
    replace(absolute, write, { ...place, temporary: [beside] });
    if (beside === other) place.temporary = [other, temporary];
  }
}
