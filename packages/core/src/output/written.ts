import { createHash } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const VERSION = 1;
const HEADER = `${JSON.stringify({ version: VERSION })}\n`;

export type Written = [path: string, size: number];

/**
 * The list of files that Kit wrote to one output folder: a header line, then a line of JSON for each file. Files are
 * added before they are written, so that a build that is killed leaves none that the next one does not know. The list
 * lies beside the cache and not in it, since deleting the cache must change nothing.
 */
export class WrittenList {
  /** A folder of Kit's own for this output. */
  readonly folder: string;
  /** The sizes that each file was written with; a file of another size is no longer Kit's. */
  readonly sizes = new Map<string, number[]>();
  readonly #file: string;
  #started = false;
  /** The files that have been added since the list was read. */
  readonly #added = new Set<string>();
  #length = 0;

  constructor({ root, output }: { root: string; output: string }) {
    const name = `${output.replace(/\W+/g, "")}-${createHash("sha1").update(output).digest("hex").slice(0, 8)}`;
    this.folder = join(root, ".cache", "kit-output", name);
    this.#file = join(this.folder, "written.jsonl");
  }

  /** Reads the list as it now stands on disk. */
  read(): void {
    this.sizes.clear();
    this.#added.clear();
    this.#length = 0;
    let text = "";
    try {
      text = readFileSync(this.#file, "utf8");
    } catch {}
    this.#started = text.startsWith(HEADER);
    if (this.#started) for (const line of text.slice(HEADER.length).split("\n")) this.#note(line);
  }

  add(files: Written[]): void {
    const unknown = files.filter(([path, size]) => !this.sizes.get(path)?.includes(size));
    if (unknown.length === 0) return;
    if (!this.#started) this.#replace([]);
    // The line break first ends a line that a killed build left unfinished.
    appendFileSync(this.#file, `\n${lines(unknown)}`);
    this.#length += unknown.length;
    for (const [path] of unknown) this.#added.add(path);
  }

  /** Leaves just these files in the list, which must have been told of each size that was written. */
  settle(files: ReadonlyMap<string, number>): void {
    const isListed = (path: string): boolean => this.sizes.has(path) || this.#added.has(path);
    if (this.#length !== files.size || ![...files.keys()].every(isListed)) this.#replace(files);
  }

  #replace(files: Iterable<Written>): void {
    const draft = `${this.#file}.draft`;
    mkdirSync(dirname(draft), { recursive: true });
    writeFileSync(draft, HEADER + lines(files));
    renameSync(draft, this.#file);
    this.#started = true;
  }

  #note(line: string): void {
    try {
      const [path, size] = line ? JSON.parse(line) : [];
      if (typeof path !== "string") return;
      this.sizes.get(path)?.push(size) ?? this.sizes.set(path, [size]);
      this.#length++;
    } catch {}
  }
}

function lines(files: Iterable<Written>): string {
  let text = "";
  for (const [path, size] of files) text += `[${JSON.stringify(path)},${size}]\n`;
  return text;
}
