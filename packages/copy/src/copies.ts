import { createRequire } from "node:module";
import { posix } from "node:path";
import { type Build, suggest } from "@kit/core";

const require = createRequire(import.meta.url);

export interface CopyOptions {
  /** Which of a folder's or glob's files to copy, by their path below its folder: globs, or a function. */
  filter?: string | string[] | ((path: string) => boolean);
  /** Gives a file another path below the folder that it is copied to. */
  rename?: (path: string) => string;
  /** Let a page with the same path take a copy's place. Default: only for a copy of a template. */
  yields?: boolean;
  /** Let a glob search `node_modules` folders that it does not name. */
  nodeModules?: boolean;
}

/** The start of a path outside the project: above it, or on another of Windows' drives. */
const OUTSIDE = /^(?:(?:\.\.\/)+|[a-z]:\/)/i;

export const copyDefaults = {
  filter: undefined,
  rename: undefined,
  yields: undefined,
  nodeModules: false,
} as CopyOptions;

/** Emits what `written` names. With no `to`, a file keeps its path from the input folder, or else from the project's. */
export function emitCopies(
  build: Build,
  written: string,
  to: string | undefined,
  { filter, rename, yields, nodeModules }: CopyOptions,
): void {
  const { files, settings, templates } = build;
  const path = files.find(files.path(written)) ?? files.path(written);
  const ownPath = (file: string): string => files.inside(settings.input, file) ?? file.replace(OUTSIDE, "");
  const emit = (from: string, folder: string, name: string): void =>
    build.emit({
      from,
      // Composed, as pages' paths are and as people type links.
      path: posix.join(folder, rename?.(name) ?? name).normalize("NFC"),
      yields: yields ?? templates.match(from) !== undefined,
    });

  // Looked for as it is written first, since `pics (old)` would also pass for a glob.
  const kind = files.kind(path);
  const wanted = typeof filter === "function" ? filter : filter ? matcher([filter].flat()) : () => true;
  if (kind === "file") {
    const intoFolder = to !== undefined && /(?:^|\/)\.?$/.test(to);
    const target = intoFolder ? posix.join(to, posix.basename(path)) : (to ?? ownPath(path));
    emit(path, posix.dirname(target), posix.basename(target));
  } else if (kind === "folder") {
    for (const file of files.walk(path, (each) => isOffLimits(build, each))) {
      const name = posix.relative(path, file);
      if (wanted(name)) emit(file, to ?? ownPath(path), name);
    }
  } else {
    const { folder, glob } = splitGlob(build, path);
    for (const file of matches(build, folder, glob, nodeModules)) {
      if (wanted(posix.relative(folder, file))) emit(file, to ?? posix.dirname(ownPath(file)), posix.basename(file));
    }
  }
}

/** The deepest folder that a pattern starts with, as it is written, and the rest of the pattern. */
function splitGlob({ files }: Build, pattern: string): { folder: string; glob: string } {
  let folder = posix.dirname(pattern);
  while (!files.find(folder)) folder = posix.dirname(folder);
  return { folder: files.find(folder) as string, glob: folder === "." ? pattern : pattern.slice(folder.length + 1) };
}

function matches(build: Build, folder: string, glob: string, nodeModules = false): string[] {
  const { files } = build;
  const { base, isGlob } = picomatch().scan(glob);
  if (!isGlob || base) {
    const pattern = posix.join(folder, glob);
    const near = [...files.entries(folder).keys()].map((name) => posix.join(folder, name));
    const hint = suggest(pattern, near) ?? "Paths to copy are from the project's folder, not the input folder.";
    build.warn({ code: "copy-not-found", message: `There is no ${pattern} to copy.`, hint, plugin: "copy" });
    return [];
  }
  // A glob that ends in a name, such as `src/{css,js}`, may mean folders.
  const patterns = glob.endsWith("*") ? [glob] : [glob, `${glob}/**`];
  const deepest =
    glob.includes("**") || !/\*$|\*\.[^/]*$/.test(glob) ? Number.POSITIVE_INFINITY : glob.split("/").length;
  const skip = (path: string, isFolder: boolean): boolean =>
    isOffLimits(build, path) ||
    (isFolder &&
      ((!nodeModules && posix.basename(path) === "node_modules") ||
        posix.relative(folder, path).split("/").length >= deepest));
  const fits = matcher(patterns);
  return files.walk(folder, skip).filter((file) => fits(posix.relative(folder, file)));
}

function isOffLimits({ settings }: Build, path: string): boolean {
  return path === settings.output || path === ".cache" || posix.basename(path) === ".git";
}

function matcher(patterns: string[]): (path: string) => boolean {
  const ignore = patterns.filter((pattern) => pattern.startsWith("!")).map((pattern) => pattern.slice(1));
  const wanted = patterns.filter((pattern) => !pattern.startsWith("!"));
  const test = picomatch()(wanted.length > 0 ? wanted : "**", { dot: true, nocase: true, ignore });
  return (path) => test(path);
}

function picomatch(): typeof import("picomatch") {
  return require("picomatch");
}
