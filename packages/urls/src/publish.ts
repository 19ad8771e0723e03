import { posix } from "node:path";
import type { Build, Page } from "@kit/core";
import { decodePath, encodePath } from "./parts.ts";

/**
 * The project's file that the path of a URL names: from `folder`, or if it starts with a slash, from the input folder.
 * Accents match whether they are composed or not.
 */
export function findFile({ files, settings }: Build, path: string, folder: string): string | undefined {
  const file = posix.join(path.startsWith("/") ? settings.input : folder, decodePath(path));
  if (file.includes("\0") || files.inside(settings.input, file) === undefined) return undefined;
  return files.firstFile([file]);
}

/**
 * Copies a file of the input folder to the output, and gives its URL without the path prefix. One that lies beside a
 * page's source, or below that, goes into the page's own folder if it has one. Any other keeps its path.
 */
export function publishFile(build: Build, file: string, page?: Page): string {
  const { files, settings } = build;
  const beside = page && files.inside(posix.dirname(page.source.path), file);
  const folder = beside && /^(.*\/|)index\.html$/.exec(page.outputPath || "")?.[1];
  const onDisk = (beside && folder !== undefined ? folder + beside : files.inside(settings.input, file)) as string;
  // Composed, as pages' paths and copies are.
  const path = onDisk.normalize("NFC");
  build.emit({ path, from: file, yields: true });
  return `/${encodePath(path)}`;
}

/** Whether a file may be published because something names it. Ignored and hidden files stay private. */
export function isPublic(file: string, build: Build): boolean {
  if (/(?:^|\/)\./.test(build.files.inside(build.settings.input, file) as string)) return false;
  return build.isInput(file);
}
