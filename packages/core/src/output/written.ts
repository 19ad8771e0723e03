import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { absolutePath, folded, pathOnDisk, projectPath, realPath } from "../base/paths.ts";
import { moveOver } from "./disk.ts";
import { type Signature, signatureAmong } from "./signature.ts";

const VERSION = 2;
const header = (version: number): string => `${JSON.stringify({ version })}\n`;

/** Where the lists of a project's output folders are, from the project's folder. */
export const LISTS = ".cache/kit-output";

/** A file that Kit has written, or is about to. Its path is from the output folder, and leads through no link. */
export interface Entry {
  path: string;
  signature: Signature;
  /** How a new file starts that a killed build could leave cut short. */
  opening?: string;
}

export function openingOf(text: string): string {
  return text.slice(0, 24);
}

/** The name of the folder in `LISTS` that belongs to an output folder, given as a path from the project's. */
export function listName(output: string): string {
  return `${output.replace(/\W+/g, "")}-${createHash("sha1").update(output).digest("hex").slice(0, 8)}`;
}

export function appendEntries(list: string, entries: Entry[]): void {
  // The line break first ends a line that a killed build left unfinished.
  appendFileSync(list, `\n${entries.map(({ path, signature, opening }) => line(path, signature, opening)).join("")}`);
}

function line(path: string, signature: Signature, opening?: string): string {
  return `[${JSON.stringify(path)},"${signature}"${opening === undefined ? "" : `,${JSON.stringify(opening)}`}]\n`;
}

/**
 * The list of files that Kit wrote to one output folder: a header line, then a line of JSON for each file. A file is
 * Kit's for as long as it has a content that is listed for its path. The list lies beside the cache and not in it, since
 * deleting the cache must change nothing.
 */
export class WrittenList {
  /** The output folder's real path. It has one list, by whatever link or spelling it is reached. */
  readonly output: string;
  /** A folder of Kit's own for this output, and the list's file in it. */
  readonly folder: string;
  readonly file: string;
  /** Each content that a path has been given since the last good build, that build's included. */
  readonly signatures = new Map<string, Signature[]>();
  /** The entries that have an `opening`. */
  readonly unconfirmed: Required<Entry>[] = [];
  /** Version 1 named a list after the output folder as it was spelt. */
  readonly #oldFile: string;
  #isCurrent = false;

  constructor(root: string, output: string) {
    this.output = pathOnDisk(resolve(root, output));
    this.folder = join(root, LISTS, listName(projectPath(pathOnDisk(root), this.output)));
    this.file = join(this.folder, "written.jsonl");
    this.#oldFile = join(root, LISTS, listName(output), "written.jsonl");
  }

  /** Reads the list as it now stands on disk. */
  read(): this {
    this.signatures.clear();
    this.unconfirmed.length = 0;
    this.#isCurrent = this.#readFile(this.file) === VERSION;
    if (this.#oldFile !== this.file && this.#readFile(this.#oldFile, [1])) this.#isCurrent = false;
    return this;
  }

  /** The signature of the file at a path, if that is Kit's. A path that now leads through a link names another file. */
  owned(path: string): Signature | undefined {
    const absolute = absolutePath(this.output, path);
    const signature = signatureAmong(absolute, this.signatures.get(path));
    return signature && folded(realPath(absolute)) === folded(absolute) ? signature : undefined;
  }

  /** Makes sure that the file is there to be added to. Version 1 had only sizes, so its files are read once for this. */
  prepare(): void {
    if (this.#isCurrent) return;
    const owned = Array.from(this.signatures.keys(), (path) => [path, this.owned(path)] as const);
    this.signatures.clear();
    for (const [path, signature] of owned) if (signature) this.signatures.set(path, [signature]);
    this.save();
    if (this.#oldFile !== this.file && this.#readFile(this.#oldFile, [1], false)) rmSync(this.#oldFile);
  }

  /** Replaces the file with one that lists `files`, or by default what `signatures` now has. */
  save(files: Iterable<[string, Signature | Signature[]]> = this.signatures): void {
    let text = header(VERSION);
    for (const [path, signatures] of files) {
      if (typeof signatures === "string") text += line(path, signatures);
      else for (const signature of signatures) text += line(path, signature);
    }
    mkdirSync(this.folder, { recursive: true });
    writeFileSync(`${this.file}.draft`, text);
    moveOver(`${this.file}.draft`, this.file);
    this.#isCurrent = true;
  }

  /** The version of a list's file, if it is one of those wanted. With `take`, its entries are taken in. */
  #readFile(file: string, versions = [VERSION, 1], take = true): number | undefined {
    let text = "";
    try {
      text = readFileSync(file, "utf8");
    } catch {}
    const version = versions.find((each) => text.startsWith(header(each)));
    if (version && take) for (const each of text.slice(header(version).length).split("\n")) this.#take(each);
    return version;
  }

  #take(text: string): void {
    try {
      const [path, given, opening] = text ? JSON.parse(text) : [];
      if (typeof path !== "string") return;
      const signature = String(given);
      const known = this.signatures.get(path);
      if (!known) this.signatures.set(path, [signature]);
      else if (!known.includes(signature)) known.push(signature);
      if (typeof opening === "string") this.unconfirmed.push({ path, signature, opening });
    } catch {}
  }
}
