import type { BuildOptions, Core, Maybe, Reporter } from "@kit/core";

/** What to keep building, and how. */
export interface Development {
  mode: "serve" | "watch";
  core: Core;
  /** Gives a new core, with the config as it is now. */
  reload(): Promise<Core>;
  reporter: Reporter;
  /** Options for every build. */
  build?: BuildOptions;
  /** The environment that the command started with. If given, the command is run again when packages or `.env` change. */
  environment?: NodeJS.ProcessEnv;
  /** Say why each page is rendered again. */
  verbose?: boolean;
  /** Render every page after every change, for sites whose functions read more than they declare. */
  redoAll?: boolean;
  /** Stops the server and the watcher, and leaves the process running. */
  signal?: AbortSignal;
  /** Called once the server listens. */
  onListening?(address: { port: number; url: string }): Maybe<unknown>;
  /** Called before each rebuild, with the files that changed. Answer `true` to have the config reloaded. */
  beforeRebuild?(paths: string[]): Maybe<unknown>;
}
