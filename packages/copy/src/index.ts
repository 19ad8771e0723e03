import { type Plugin, readOptions } from "@kit/core";
import { type CopyOptions, copyDefaults, emitCopies } from "./copies.ts";

export type { CopyOptions };

/** A file, folder or glob from the project's folder; or an object of those and where in the output each goes. */
export type Copied = string | Record<string, string>;

declare module "@kit/core" {
  interface Core {
    /** Copies files to the output as they are. */
    addPassthroughCopy(copied: Copied, options?: CopyOptions): void;
  }
}

export interface Options {
  /** What to copy. */
  paths?: Copied | Copied[];
}

export const defaults = { paths: [] as Copied | Copied[] };

/** Copies files, folders and globs to the output. */
export default function copy(given: Options = {}): Plugin {
  const { paths } = readOptions("copy", defaults, given);
  return {
    name: "copy",
    setup(core) {
      core.extend({
        addPassthroughCopy(copied, more) {
          const options = readOptions("addPassthroughCopy", copyDefaults, more);
          const pairs = typeof copied === "string" ? [[copied, undefined] as const] : Object.entries(copied);
          for (const [from, to] of pairs) this.on("routed", (build) => emitCopies(build, from, to, options));
        },
      });
      for (const copied of [paths].flat()) core.addPassthroughCopy(copied);
    },
  };
}
