import type { BuildOptions } from "./build.ts";
import type { Core } from "./core.ts";
import type { Maybe } from "./maybe.ts";
import type { Reporter } from "./reporter.ts";

/** A flag of the `kit` command. */
export interface Flag {
  /** Its line in `--help`. */
  summary: string;
  /** What its value is called, such as `folder`. A flag with none is a switch. */
  value?: string;
}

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

export const buildCommand: Command = {
  summary: "Build the site (the default)",
  flags: {
    "dry-run": { summary: "Build, but write nothing" },
    incremental: { summary: "Skip the pages that nothing has changed for" },
    profile: { summary: "Show where the time goes" },
  },
  async run({ core, flags, options, reporter, configFile }) {
    const [incremental, profile] = [flags.incremental === true, flags.profile === true];
    const result = await core.build({ ...options, write: !flags["dry-run"], incremental, profile });
    if (result.ok && result.counts.pages + result.counts.files === 0) {
      const hint = configFile
        ? "Check the input setting, and that a plugin takes your files' extensions."
        : "This folder has no kit.config.js, and without plugins only .html files are pages.";
      result.warnings.push({
        code: "no-pages",
        message: `The input folder "${core.settings.input}" makes no page.`,
        hint,
      });
    }
    reporter.result(result, flags["dry-run"] ? undefined : core.settings.output);
    return result.ok ? 0 : 1;
  },
};
