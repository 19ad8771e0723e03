import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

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
  return rest === undefined || leadsOut(rest) ? undefined : rest;
}

/** Whether a path from a folder leads out of it. On Windows, the path to another drive is absolute. */
export function leadsOut(path: string): boolean {
  return path === ".." || path.startsWith("../") || (sep !== "/" && isAbsolute(path));
}

/** An absolute path with its links followed. It need not exist. On Windows and macOS it is also spelt as on disk. */
export function realPath(absolute: string): string {
  try {
    return realpathSync.native(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** Like `realPath`, and spelt as on disk even where Linux has mounted one that ignores case, as WSL and Docker do. */
export function pathOnDisk(absolute: string): string {
  const spelt = (path: string): string => {
    if (dirname(path) === path) return path;
    const [folder, name] = [spelt(dirname(path)), basename(path)];
    const other = name === name.toLowerCase() ? name.toUpperCase() : name.toLowerCase();
    const mayIgnoreCase = other !== name && existsSync(join(folder, other)) && existsSync(path);
    const names = mayIgnoreCase ? readdirSync(folder) : [name];
    return join(folder, names.includes(name) ? name : (names.find((each) => folded(each) === folded(name)) ?? name));
  };
  return process.platform === "linux" ? spelt(realPath(absolute)) : realPath(absolute);
}

/** Whether one absolute path is another, or lies below it. */
export function isWithin(folder: string, absolute: string): boolean {
  return absolute === folder || absolute.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/** What a name is to a file system that ignores case and the way that accents are written, as macOS's does. */
export function folded(path: string): string {
  return path.normalize("NFC").toLowerCase();
}
