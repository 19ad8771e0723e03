import { type BuildOptions, Reporter } from "@kit/core";
import { develop as keepBuilding, type Options as ServerOptions } from "@kit/dev-server";
import type { Project } from "./config/project.ts";
import { deepAssign } from "./config/settings.ts";
import type { Run } from "./events.ts";
import type { Loose } from "./library.ts";
import { dotted, globMatcher, undotted } from "./paths.ts";

export interface Request {
  mode: "serve" | "watch";
  port?: number;
  build: BuildOptions;
  /** The variables that the command was started with, if it was. */
  environment?: NodeJS.ProcessEnv;
  quiet: boolean;
  signal?: AbortSignal;
  progress: Run["progress"];
  /** Runs the config again. */
  reopen(): Promise<Project>;
}

/** `--serve` and `--watch`, on Kit's dev server. */
export async function develop(first: Project, request: Request): Promise<number> {
  const { mode, port, build, environment, quiet, signal, progress, reopen } = request;
  let project = first;
  const isIn = (globs: Iterable<string>, paths: string[]): boolean => paths.some(globMatcher([...globs].flat(), true));
  const { setup, ready, ...given } = first.config.serverOptions;
  // eleventy-plugin-vite starts Vite here, and gives its middleware.
  const options = serverOptionsOf(first, deepAssign(given, mode === "serve" ? await setup?.() : {}), port);
  // Only those outside the project need naming, since the rest of it is watched anyway.
  const watchOutside = ({ core, config }: Project): void => {
    const outside = config.additionalWatchTargets.flat().filter((target) => undotted(dotted(target)).startsWith("../"));
    core.dependOn(...outside.map((target) => target.replace(/\/[^/]*[*{].*/, "")));
  };
  watchOutside(first);
  const afterRebuild = (): unknown => project.config.emit("eleventy.afterwatch");
  return keepBuilding(
    {
      mode,
      core: first.core,
      reporter: new Reporter({ quiet }),
      signal,
      // Listeners of `eleventy.after`, and plugins, read the output folder, so all of it must be there.
      build: { ...build, lazy: false },
      environment,
      onListening({ port }) {
        progress.emit("listening");
        return ready?.({ port, getPort: async () => port });
      },
      redoAll: !first.incremental,
      async beforeRebuild(paths) {
        const { config } = project;
        const changed = paths.map(dotted);
        progress.removeListener("built", afterRebuild).once("built", afterRebuild);
        for (const path of changed) {
          for (const name of ["eleventy.templateModified", "eleventy.resourceModified"]) await config.emit(name, path);
        }
        for (const name of ["beforeWatch", "eleventy.beforeWatch"]) await config.emit(name, changed);
        return isIn(config.watchTargetsConfigReset, paths);
      },
      async reload() {
        await project.config.emit("eleventy.reset");
        project = await reopen();
        watchOutside(project);
        return project.core;
      },
    },
    options,
  );
}

/** These only say how Eleventy's server looks or reloads, or what it prints. */
const COSMETIC = ["domDiff", "domdiff", "showVersion", "watch", "portReassignmentRetryCount", "injectedScriptsFolder"];

function serverOptionsOf({ config }: Project, given: Loose, flagged: number | undefined): ServerOptions {
  const { port, headers, middleware, enabled, liveReload = enabled, showAllHosts, ...rest } = given;
  if (rest.module === "@11ty/eleventy-dev-server") delete rest.module;
  for (const name of Object.keys(rest).filter((each) => !COSMETIC.includes(each))) {
    config.withoutEffect(`The server option "${name}"`, "Kit's dev server does not have it");
  }
  if (showAllHosts) config.withoutEffect('The server option "showAllHosts"', "Kit listens only on this machine");
  const ignore = Array.from(config.watchIgnores, (glob) => `/${undotted(glob)}`);
  return { port: flagged ?? (port === undefined ? undefined : Number(port)), headers, middleware, liveReload, ignore };
}
