import * as fs from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";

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
    else if (entry.isSymbolicLink()) fs.symlinkSync(linkText(source, within), target);
    // What is in a cache is written to in place.
    else if (entry.name === ".cache") fs.cpSync(source, target, { recursive: true, preserveTimestamps: true });
    else if (entry.isDirectory()) mirror(source, target, generator, within);
    else linkOrCopy(source, target);
  }
}

function linkText(link: string, within?: string): string {
  const written = fs.readlinkSync(link);
  const target = resolve(dirname(link), written);
  return within && relative(within, target).startsWith("..") ? target : written;
}

function linkOrCopy(source: string, target: string): void {
  try {
    fs.linkSync(source, target);
  } catch {
    fs.copyFileSync(source, target, fs.constants.COPYFILE_FICLONE);
  }
}
