import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { isWithin } from "../paths.ts";

/**
 * Repeats a tree with hard links. Plugins import Eleventy too, so every installed copy of it becomes `generator`. A
 * symbolic link stays as it is written, unless it leads out of `within`.
 */
export function mirror(from: string, to: string, generator?: string, within?: string): void {
  fs.mkdirSync(to, { recursive: true });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    const isEleventy = entry.name === "eleventy" && basename(from) === "@11ty";
    if (generator && isEleventy) fs.symlinkSync(generator, target, "junction");
    else if (entry.isSymbolicLink()) repeatLink(source, target, within);
    // What is in a cache is written to in place.
    else if (entry.name === ".cache") fs.cpSync(source, target, { recursive: true, preserveTimestamps: true });
    else if (entry.isDirectory()) mirror(source, target, generator, within);
    else linkOrCopy(source, target);
  }
}

function repeatLink(link: string, to: string, within?: string): void {
  const written = fs.readlinkSync(link);
  const target = resolve(dirname(link), written);
  linkTo(within && !isWithin(within, target) ? target : written, to, target);
}

/** Makes a link that says `written` and leads to `real`. Windows allows that only for a folder, so a file is copied. */
export function linkTo(written: string, to: string, real = written): void {
  const isFile = process.platform === "win32" && fs.statSync(real, { throwIfNoEntry: false })?.isFile();
  if (isFile) fs.copyFileSync(real, to);
  else fs.symlinkSync(written, to, "junction");
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
  }
}
