import { type Plugin, readOptions } from "@kit/core";
import { type CopyOptions, copyDefaults, emitCopies } from "./copies.ts";

export type { CopyOptions };

/** A file, folder or glob from the project's folder; or an object of those and where each goes (`true`: where it stands). */
export type Copied = string | Record<string, string | true>;

declare module "@kit/core" {
  interface Core {
    /** Copies files to the output as they are. */
    addPassthroughCopy(copied: Copied | Copied[], options?: CopyOptions): void;
  }
}

export interface Options {
  /** What to copy. */
  paths?: Copied | Copied[];
}

const defaults = { paths: [] as Copied | Copied[] };

/** Copies files, folders and globs to the output. */
export default function copy(given: Options = {}): Plugin {
  const { paths } = readOptions("copy", defaults, given, { paths: ["string", "object", "array"] });
  return {
    name: "copy",
    tracked: true,
    setup(core) {
      core.extend({
        addPassthroughCopy(copied, more) {
          const options = readOptions("addPassthroughCopy", copyDefaults, more, {
            filter: ["string", "array", "function"],
            rename: ["function"],
            yields: ["boolean"],
          });
          const pairs = [copied]
            .flat()
            .flatMap((each) => Object.entries(typeof each === "string" ? { [each]: true as const } : each));
          for (const [from, to] of pairs)
            this.on(
              "routed",
              (build) => emitCopies(build, from, to === true ? undefined : to.replaceAll("\\", "/"), options),
              { tracked: true },
            );
        },
      });
      core.addPassthroughCopy(paths);
    },
  };
}
