import { rmSync } from "node:fs";
import { chunksOf } from "../base/chunks.ts";
import type { Diagnostic } from "../base/error.ts";
import { absolutePath, folded, realPath } from "../base/paths.ts";
import { remove, removeEmptyFolders } from "./disk.ts";
import type { SourceGuard } from "./guard.ts";
import { type Signature, sizeAt, sizeIn } from "./signature.ts";
import { settleSpellings } from "./spelling.ts";
import type { Entry, WrittenList } from "./written.ts";

const MOST_NAMED = 5;

/** The files that Kit wrote in earlier builds, and that the site no longer has. */
export class StaleFiles {
  removed = 0;
  /** With `keep`, those that would have been removed. They stay listed. */
  readonly spared = new Map<string, Signature>();
  readonly #list: WrittenList;
  readonly #guard: SourceGuard;
  readonly #current: ReadonlyMap<string, Signature>;
  readonly #keep: boolean;
  readonly #left: Set<string>;
  readonly #changed: string[] = [];

  constructor(list: WrittenList, guard: SourceGuard, current: ReadonlyMap<string, Signature>, keep: boolean) {
    this.#list = list;
    this.#guard = guard;
    this.#current = current;
    this.#keep = keep;
    this.#left = new Set([...list.signatures.keys()].filter((path) => !current.has(path)));
  }

  /** Removes those that stand where a file has to go: a folder of its name, or a file with the name of one of its folders. */
  clearWayFor(path: string): void {
    const wanted = folded(path);
    for (const old of this.#left) {
      if (folded(old).startsWith(`${wanted}/`) || wanted.startsWith(`${folded(old)}/`)) this.#remove(old);
    }
  }

  removeAll(): void {
    const left = [...this.#left].filter((path) => !this.#current.has(path));
    for (const path of settleSpellings(this.#list.output, left, this.#current.keys())) this.#remove(path);
  }

  /** What a person has to know of those that stay. */
  *warnings(): Iterable<Diagnostic> {
    const some = (paths: string[]): string =>
      paths.slice(0, MOST_NAMED).join(", ") +
      (paths.length > MOST_NAMED ? ` and ${paths.length - MOST_NAMED} more` : "");
    const start = "The output still has files that no page makes any more";
    const hint = "Delete them, or they will be published.";
    if (this.spared.size > 0)
      yield { code: "stale-output", message: `${start}: ${some([...this.spared.keys()])}.`, hint };
    if (this.#changed.length === 0) return;
    const message = `${start}: ${some(this.#changed)}. They were changed after Kit wrote them, so they count as yours.`;
    yield { code: "stale-output", message, hint };
  }

  #remove(path: string): void {
    this.#left.delete(path);
    const absolute = absolutePath(this.#list.output, path);
    if (this.#guard.isInProject(path) || this.#guard.isSource(path) || this.#guard.locate(path) !== path) return;
    const signature = this.#list.owned(path);
    if (signature && this.#keep) this.spared.set(path, signature);
    else if (signature) {
      remove(absolute, this.#list.output);
      this.removed++;
    } else if (sizeAt(absolute) !== undefined) this.#changed.push(path);
    // A build that was killed may have made the folder and not the file.
    else removeEmptyFolders(absolute, this.#list.output);
  }
}

/** Clears up after a build that was killed: its temporary files, and a new file that it had only begun to write. */
export function removeCutShort(list: WrittenList, temporary: string[]): void {
  for (const entry of list.unconfirmed)
    if (isCutShort(list, entry)) remove(absolutePath(list.output, entry.path), list.output);
  for (const file of temporary) if (sizeAt(file) !== undefined) rmSync(file);
}

/** Whether the file at a path is Kit's: whole, or as a killed build left it. */
export function isKits(list: WrittenList, path: string): boolean {
  return (
    list.owned(path) !== undefined || list.unconfirmed.some((entry) => entry.path === path && isCutShort(list, entry))
  );
}

function isCutShort(list: WrittenList, { path, signature, opening }: Required<Entry>): boolean {
  const absolute = absolutePath(list.output, path);
  const size = sizeAt(absolute);
  if (size === undefined || size >= sizeIn(signature) || realPath(absolute) !== absolute) return false;
  return !list.owned(path) && startsWith(absolute, opening);
}

/** Whether a file, as far as it goes, starts with some text. */
function startsWith(absolute: string, opening: string): boolean {
  for (const chunk of chunksOf(absolute)) {
    // The text may end in half a character.
    const length = Math.max(0, Math.min(chunk.length, opening.length - 1));
    return chunk.subarray(0, length).equals(Buffer.from(opening).subarray(0, length));
  }
  return false;
}
