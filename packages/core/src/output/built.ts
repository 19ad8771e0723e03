import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { leadsOut, pathOnDisk, projectPath } from "../base/paths.ts";
import { listing } from "./disk.ts";
import { LISTS, listName, WrittenList } from "./written.ts";

/** Knows the folders that a project's builds write to, or have written to, so that none is ever taken for input. */
export class BuiltFolders {
  readonly #root: string;
  readonly #outputs: string[];
  readonly #remembers: boolean;
  #known: { root: string; current: string[]; lists: Set<string> } | undefined;
  readonly #verdicts = new Map<string, boolean>();

  /** `outputs` are this build's own, from `root`. Without `remembers`, only they count. */
  constructor(root: string, outputs: string[], remembers: boolean) {
    this.#remembers = remembers;
    this.#root = root;
    this.#outputs = outputs;
  }

  /** Whether the folder with this real, absolute path is one. */
  has(real: string): boolean {
    this.#known ??= this.#look();
    const { root, current, lists } = this.#known;
    if (current.includes(real)) return true;
    if (lists.size === 0) return false;
    const path = projectPath(root, real);
    if (!lists.has(listName(path))) return false;
    if (!this.#verdicts.has(real)) this.#verdicts.set(real, stillHoldsOutput(new WrittenList(this.#root, path).read()));
    return this.#verdicts.get(real) === true;
  }

  #look(): { root: string; current: string[]; lists: Set<string> } {
    const root = pathOnDisk(this.#root);
    const current = this.#outputs.map((output) => pathOnDisk(resolve(root, output)));
    const lists = new Set(this.#remembers ? listing(join(root, LISTS)).map(({ name }) => name) : []);
    for (const real of current) lists.delete(listName(projectPath(root, real)));
    return { root, current, lists };
  }
}

/** A folder that was emptied, and its name used for sources, does not. One that a minifier has been through does. */
function stillHoldsOutput(list: WrittenList): boolean {
  const paths = [...list.signatures.keys()].filter((path) => !leadsOut(path));
  const allThere = (): boolean => paths.length > 1 && paths.every((path) => existsSync(join(list.output, path)));
  return paths.some((path) => list.owned(path)) || allThere();
}
