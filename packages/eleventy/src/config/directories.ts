import { statSync } from "node:fs";
import { posix } from "node:path";
import { KitError } from "@kit/core";
import { dotted, dottedFolder } from "../paths.ts";

/** Folders as a config names them. `includes`, `layouts` and `data` are from the input folder. */
export type Folders = Partial<Record<"input" | "output" | "includes" | "layouts" | "data", string>>;

/** `eleventyConfig.directories`: each folder from the project's, as `./src/_includes/`. */
export interface Directories extends Required<Omit<Folders, "layouts">> {
  inputFile: string | undefined;
  inputGlob: string | undefined;
  layouts: string | undefined;
}

/** The folders that settings come to. Later settings win. An input may also be one file or a glob, in `inputDir`. */
export function resolveDirectories(settings: (Folders | undefined)[], inputDir?: string): Directories {
  const last = (name: keyof Folders): string | undefined =>
    settings.findLast((each) => (name === "input" ? each?.input : each?.[name] !== undefined))?.[name];
  const given = last("input") ?? ".";
  const found = statSync(given, { throwIfNoEntry: false });
  if (!found && !/[*?[{(]/.test(given)) {
    throw new KitError("input-not-found", `The input "${given}" does not exist.`, {
      hint: "Check dir.input in the config, or --input.",
    });
  }
  const holder = posix.dirname(found ? dotted(given) : given.replace(/[*?[{(].*/s, "x"));
  const input = dottedFolder(found?.isDirectory() ? given : (inputDir ?? holder));
  const inInput = (folder: string): string => dottedFolder(posix.join(input, folder || ""));
  const layouts = last("layouts");
  return {
    input,
    inputFile: found?.isFile() ? dotted(given) : undefined,
    inputGlob: found ? undefined : given,
    data: inInput(last("data") ?? "_data"),
    includes: inInput(last("includes") ?? "_includes"),
    layouts: layouts === undefined ? undefined : inInput(layouts),
    output: dottedFolder(last("output") ?? "_site"),
  };
}
