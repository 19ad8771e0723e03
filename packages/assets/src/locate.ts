import { posix } from "node:path";
import type { Build, Page } from "@kit/core";
import { decodePath } from "@kit/urls";
import { inPackages } from "./packages.ts";

/** Where a relative path starts: the folder of the page's source, and then the page's URL. */
export type Base = [folder: string, url: string];

export function baseOf({ source, url }: Page): Base {
  return [posix.dirname(source.path), url || "/"];
}

/** The file that the path of a URL in a page names, from the project's folder. */
export function locate(build: Build, written: string, base: Base | undefined): string | undefined {
  const { files, settings } = build;
  const path = decodePath(written).replaceAll("\\", "/");
  if (path.includes("\0")) return undefined;
  const inInput = (each: string): string => posix.join(settings.input, posix.normalize(each).slice(1));
  const tries =
    path.startsWith("/") || !base
      ? [path, withoutPrefix(path, build)].map(inInput)
      : [posix.join(base[0], path), inInput(posix.resolve("/", base[1].replace(/[^/]*$/, ""), path))];
  const found = files.firstFile(tries);
  if (found) return found;
  const name = /(?:^|\/)node_modules\/(.*)/.exec(path)?.[1] ?? (/^[\w@][^/]*\/./.test(path) ? path : undefined);
  const inPackage = name && inPackages(name, settings.root);
  return inPackage ? files.path(inPackage) : undefined;
}

export function withoutPrefix(path: string, { settings: { pathPrefix } }: Build): string {
  const prefix = decodePath(pathPrefix);
  return path.startsWith(prefix) ? path.slice(prefix.length - 1) : path;
}

/** The files beside the one that a path names, as paths that could have been written in its place. */
export function neighbours({ files, settings }: Build, written: string, base: Base | undefined): string[] {
  const folder = written.slice(0, written.lastIndexOf("/") + 1);
  const entries = files.entries(
    files.path(written.startsWith("/") || !base ? settings.input : base[0], `./${decodePath(folder)}`),
  );
  return [...entries].filter(([, kind]) => kind === "file").map(([name]) => folder + name);
}
