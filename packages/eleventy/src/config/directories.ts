import { statSync } from "node:fs";
import { posix } from "node:path";
import { KitError } from "@kit/core";
import { dotted, dottedFolder, isWithin } from "../paths.ts";

/** Folders as a config names them. `includes`, `layouts` and `data` are from the input folder. */
export type Folders = Partial<Record<"input" | "output" | "includes" | "layouts" | "data", string>>;

/** `eleventyConfig.directories`: each folder from the project's, as `./src/_includes/`. */
export interface Directories extends Required<Omit<Folders, "layouts">> {
  inputFile: string | undefined;
  inputGlob: string | undefined;
  layouts: string | undefined;
}

/** The folders, with the methods that plugins use to place their own pages and layouts. */
export class ProjectDirectories implements Directories {
  declare input: string;
  declare inputFile: string | undefined;
  declare inputGlob: string | undefined;
  declare data: string;
  declare includes: string;
  declare layouts: string | undefined;
  declare output: string;

  constructor(directories: Directories) {
    Object.assign(this, directories);
  }

  getInputPath(fromInput: string): string {
    return dotted(posix.join(this.input, fromInput));
  }

  getLayoutPath(fromLayouts: string): string {
    return dotted(posix.join(this.layouts ?? this.includes, fromLayouts));
  }

  getProjectPath(path: string): string {
    return dotted(posix.join(".", path));
  }

  getInputPathRelativeToInputDirectory(path: string): string {
    return dotted(path).startsWith(this.input) ? dotted(path).slice(this.input.length) : path;
  }

  getLayoutPathRelativeToInputDirectory(fromLayouts: string): string {
    return this.getInputPathRelativeToInputDirectory(this.getLayoutPath(fromLayouts));
  }

  normalizeDirectoryPathRelativeToInputDirectory(folder: string): string {
    return dottedFolder(posix.join(this.input, folder));
  }

  /** Whether a path from the input folder is a page's, and not a layout's or an include's. */
  isTemplateFile(fromInput: string): boolean {
    const path = this.getInputPath(fromInput);
    const reserved = [this.layouts, this.includes === this.input ? undefined : this.includes];
    return path.startsWith(this.input) && !reserved.some((folder) => folder && path.startsWith(folder));
  }

  isFileInProjectFolder(path: string): boolean {
    return isWithin(".", path);
  }

  isFileInOutputFolder(path: string): boolean {
    return isWithin(this.output, path);
  }

  getUserspaceInstance(): Directories {
    return { ...this };
  }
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
