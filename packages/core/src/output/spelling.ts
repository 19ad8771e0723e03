import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { folded } from "../base/paths.ts";
import { listing, patiently } from "./disk.ts";

/**
 * On a file system that ignores case, `about/index.html` is written into the folder `About` of an earlier build. This
 * gives such files and folders their new spelling, and gives those of `stale` that are not one of `current` after all.
 */
export function settleSpellings(output: string, stale: string[], current: Iterable<string>): string[] {
  if (stale.length === 0) return stale;
  const old = new Map(stale.flatMap(stepsTo).map((path) => [folded(path), path]));
  const listings = new Map<string, Set<string>>();
  const namesIn = (folder: string): Set<string> => {
    if (!listings.has(folder)) listings.set(folder, new Set(listing(join(output, folder)).map(({ name }) => name)));
    return listings.get(folder) as Set<string>;
  };
  const same = new Set<string>();
  for (const step of new Set(Array.from(current, stepsTo).flat())) {
    const earlier = old.get(folded(step));
    if (earlier === undefined || earlier === step) continue;
    const cut = step.lastIndexOf("/") + 1;
    const [folder, name] = [step.slice(0, cut), step.slice(cut)];
    const names = namesIn(folder);
    // The folder has no such name, and yet the system finds it.
    if (!names.has(name) && existsSync(join(output, step))) {
      const spelt = [...names].find((each) => folded(each) === folded(name));
      if (spelt) respell(join(output, folder, spelt), join(output, step));
      listings.delete(folder);
    }
    if (!isSpeltSo(earlier, namesIn)) same.add(earlier);
  }
  return stale.filter((path) => !same.has(path));
}

/** `a/b/c` as `a`, `a/b` and `a/b/c`. */
function stepsTo(path: string): string[] {
  return path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
}

function isSpeltSo(path: string, namesIn: (folder: string) => Set<string>): boolean {
  return stepsTo(path).every((step) => {
    const cut = step.lastIndexOf("/") + 1;
    return step.endsWith("..") || namesIn(step.slice(0, cut)).has(step.slice(cut));
  });
}

/** By way of a third name, since some systems take a change of case alone for no change. */
function respell(from: string, to: string): void {
  const between = `${to}.kit-draft`;
  patiently(() => renameSync(from, between));
  patiently(() => renameSync(between, to));
}
