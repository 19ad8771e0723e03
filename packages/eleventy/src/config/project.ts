import type { Core, Data } from "@kit/core";
import type { Loose } from "../library.ts";
import type { Folders } from "./directories.ts";
import type { UserConfig } from "./user-config.ts";

/** What the `Eleventy` class takes, and the command's flags come to. */
export interface Options {
  /** The config's file, or `false` for none. */
  configPath?: string | false;
  /** Runs before the config's file. */
  config?: (eleventyConfig: UserConfig) => unknown;
  /** The input folder, when the input is a file or a glob. */
  inputDir?: string;
  pathPrefix?: string;
  quietMode?: boolean;
  dryRun?: boolean;
  runMode?: "build" | "watch" | "serve";
  /** With `cli`, the input and output that were given win over the config's. */
  source?: "cli" | "script";
}

/** What a config returns or exports as `config`, over the defaults. */
export interface Returned {
  dir: Folders;
  templateFormats: string | string[];
  pathPrefix: string;
  markdownTemplateEngine: string | false;
  htmlTemplateEngine: string | false;
  dataFileSuffixes: string[];
  dataFileDirBaseNameOverride: string | false;
  keys: Record<string, string | false>;
  nunjucksFilters: Record<string, Loose>;
}

/** A site whose config has run. */
export interface Project {
  core: Core;
  config: UserConfig;
  configFile: string | undefined;
  returned: Returned;
  /** The extensions of the files that are taken from the input. */
  formats: string[];
  /** Whether rebuilds skip the pages that nothing has changed for. */
  incremental: boolean;
  /** `eleventy.env` */
  env: { source: string; runMode: NonNullable<Options["runMode"]>; config?: string; root: string };
}

/** What plugins and languages know as the config: the settings, with what the config's file returned. */
export function mergedConfig({ config, returned, formats }: Project): Data {
  return { ...config.getMergingConfigObject(), ...returned, templateFormats: formats };
}

export const CONFIG_NAMES = [".eleventy.js", "eleventy.config.js", "eleventy.config.mjs", "eleventy.config.cjs"];
