// Finds which files are pages: quickly for a few files that are known to have changed, and for the whole input.

import { posix } from "node:path";
import type { Build } from "@kit/core";
import { Workings } from "@kit/core/observer";
import type { Facts } from "./facts.ts";
import type { Pages } from "./pages.ts";

/** After more changes than this, as in a checkout, the whole input is looked at before any page is served. */
const FEW_FILES = 20;

/** The files that have come, and those that have gone. */
export type Moves = Map<string, "came" | "went">;

/** Takes in the files that a watcher has seen change. It gives nothing if that leaves doubt which files the site has. */
export function takeChanges(changed: readonly string[], build: Build, facts: Facts): Moves | undefined {
  if (changed.length > FEW_FILES) {
    for (const path of changed) facts.changed("file", path);
    return undefined;
  }
  const { listings } = new Workings(build).folders;
  const isListed = (path: string): boolean => listings.get(posix.dirname(path))?.has(posix.basename(path)) === true;
  const moves: Moves = new Map();
  let isSure = true;
  for (const path of changed) {
    const wasListed = isListed(path);
    if (!facts.fileChanged(path) || posix.basename(path) === ".gitignore") isSure = false;
    if (wasListed !== isListed(path)) moves.set(path, wasListed ? "went" : "came");
  }
  return isSure ? moves : undefined;
}

/** Adds and removes the sources among some files. */
export async function moveSources(moves: Moves, build: Build, pages: Pages): Promise<void> {
  for (const [path, move] of moves) {
    if (move === "went" && pages.has(path)) pages.removePath(path);
    else if (move === "came" && !pages.has(path) && (await isPage(path, build)))
      pages.addPath(path, placeOf(path, pages.paths, new Workings(build)));
  }
}

async function isPage(path: string, build: Build): Promise<boolean> {
  const isElsewhere = (other: string): boolean => !path.startsWith(other) || (path[other.length] ?? "/") !== "/";
  return (await scanned(build, isElsewhere)).includes(path);
}

/** A scan finds shallow files first, and then goes by name. Files that are not on disk come last. */
function placeOf(path: string, paths: string[], { virtualFiles }: Workings): number {
  const keyOf = (each: string): string =>
    String.fromCharCode(each.split("/").length) + each.normalize("NFC").replaceAll("/", "\0");
  let [low, high] = [0, paths.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = paths[middle] as string;
    if (!virtualFiles.has(other) && keyOf(other) < keyOf(path)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The paths of the files that become pages. `leavesOut` narrows the search. */
export async function scanned(build: Build, leavesOut?: (path: string) => boolean): Promise<string[]> {
  const workings = new Workings(build);
  return workings.step("scanning", () => build.hooks.pipe("scan", workings.pagePaths(leavesOut), build));
}
