import type { StandIn } from "../base/defined.ts";
import type { Maybe } from "../base/maybe.ts";
import type { BuildOptions } from "./build-options.ts";
import type { Core } from "./core.ts";

/** A flag of the `kit` command. */
export interface Flag {
  /** Its line in `--help`. */
  summary: string;
  /** What its value is called, such as `folder`. A flag with none is a switch. */
  value?: string;
}

export type Reporter = StandIn<"Reporter", object>;

/** What a command is run with. */
export interface Invocation {
  core: Core;
  /** The words after the command's name. */
  args: string[];
  flags: NonNullable<BuildOptions["flags"]>;
  /** The options that the flags give a build. */
  options: BuildOptions;
  /** Prints results as `--quiet`, `--json` and the terminal ask. */
  reporter: Reporter;
  /** The config's file, from the project's folder, if there is one. */
  configFile: string | undefined;
  /** The environment that the command was started with, before the config ran. */
  environment: NodeJS.ProcessEnv;
  /** A new core, with the config as it is now. */
  reload(): Promise<Core>;
}

/** A command of `kit`. */
export interface Command {
  /** Its line in `--help`. */
  summary: string;
  /** The words that it takes, such as `<page> [key]`. A command with none refuses any. */
  args?: string;
  flags?: Record<string, Flag>;
  /** Does the work, and gives the exit code. */
  run(invocation: Invocation): Maybe<number>;
}
