import { readFileSync } from "node:fs";
import { isAbsolute, posix, relative } from "node:path";
import type { Data } from "@kit/core";
import { load } from "./library.ts";

/** A path as Eleventy spells it: with `/`, and with `./` in front unless it is absolute or leads upwards. */
export function dotted(path: string): string {
  const normal = posix.normalize(path.replaceAll("\\", "/"));
  return /^(?:\.\.?(?:\/|$)|\/|[a-z]:\/)/i.test(normal) ? normal : `./${normal}`;
}

/** The same for a folder, which ends in a slash. */
export function dottedFolder(path: string): string {
  return dotted(`${path || "."}/`);
}

export function undotted(path: string): string {
  return path.startsWith("./") ? path.slice(2) : path;
}

/** Whether text is a whole URL, with a scheme. */
export function isFullUrl(url: string): boolean {
  if (!String(url).includes(":")) return false;
  try {
    return Boolean(new URL(url));
  } catch {
    return false;
  }
}

const WILD = /[*?[\]{}()!]/;

/** A test for paths from the project's folder. With `andBelow`, whatever is in a folder that matches also does. */
export function globMatcher(globs: Iterable<string>, andBelow = false): (path: string) => boolean {
  const all = Array.from(globs, (glob) => undotted(glob));
  const bare = andBelow ? all.map((glob) => glob.replace(/\/\*\*$|\/$/, "")) : all;
  const literal = new Set(bare.map((glob) => glob.toLowerCase()));
  const wild = bare.filter((glob) => WILD.test(glob));
  const patterns = andBelow ? wild.flatMap((glob) => (glob.endsWith("*") ? glob : [glob, `${glob}/**`])) : wild;
  const matches = wild.length > 0 ? load("picomatch")(patterns, { dot: true, nocase: true }) : () => false;
  const isBelow = (path: string): boolean =>
    path.includes("/") && (literal.has(posix.dirname(path)) || isBelow(path.slice(0, path.lastIndexOf("/"))));
  return (given) => {
    const path = undotted(given).toLowerCase();
    return literal.has(path) || (andBelow && isBelow(path)) || matches(path);
  };
}

export function readJson(file: string): Data {
  return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
}

/** Whether a path on disk is a folder, or is in it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  // The way to another drive is absolute.
  return !isAbsolute(way) && !/^\.\.(?:[\\/]|$)/.test(way);
}
