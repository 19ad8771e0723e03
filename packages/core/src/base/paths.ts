import { realpathSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

/** A path from `root`, with `/`. */
export function projectPath(root: string, ...parts: string[]): string {
  return relative(root, resolve(root, ...parts)).replaceAll(sep, "/") || ".";
}

/** A relative path with no step that resolving it would change. */
const PLAIN = /^(?:[\w-][\w.-]*\/)*[\w-][\w.-]*$/;

/** `resolve`, which is slow enough to show when it runs for every page. `folder` is absolute. */
export function absolutePath(folder: string, path: string): string {
  return sep === "/" && folder !== "/" && PLAIN.test(path) ? `${folder}/${path}` : resolve(folder, path);
}

/** What is left of a path below a folder, or `undefined` if it lies elsewhere. Both are paths from the same place. */
export function pathInside(folder: string, path: string): string | undefined {
  if (path === folder) return "";
  const rest = folder === "." ? path : path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined;
  return rest === undefined || rest === ".." || rest.startsWith("../") ? undefined : rest;
}

/** An absolute path with its links followed and its letters in the case that they have on disk. It need not exist. */
export function realPath(absolute: string): string {
  try {
    return realpathSync.native(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** Whether one absolute path is another, or lies below it. */
export function isWithin(folder: string, absolute: string): boolean {
  return absolute === folder || absolute.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** What a name is to a file system that ignores case and the way that accents are written, as macOS's does. */
export function folded(path: string): string {
  return path.normalize("NFC").toLowerCase();
}
