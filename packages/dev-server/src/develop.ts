import { type BuildOptions, type Core, createHistory, type Maybe, type Reporter } from "@kit/core";
import type { Options } from "./index.ts";
import { Session } from "./session.ts";
import { Watcher } from "./watcher.ts";

/** What to keep building, and how. */
export interface Development {
  mode: "serve" | "watch";
  core: Core;
  /** Gives a new core, with the config as it is now. */
  reload(): Promise<Core>;
  reporter: Reporter;
  /** Options for every build. */
  build?: BuildOptions;
  /** Say why each page is rendered again. */
  verbose?: boolean;
  /** Render every page after every change, for sites whose functions read more than they declare. */
  redoAll?: boolean;
  /** Called before each rebuild, with the files that changed. Answer `true` to have the config reloaded. */
  beforeRebuild?(paths: string[]): Maybe<unknown>;
}

export async function develop(development: Development, options: Required<Options>): Promise<number> {
  const { mode, core, reporter } = development;
  const history = await createHistory();
  const watcher = new Watcher(core.settings, options.ignore, (paths) => session.changed(paths));
  const session: Session = new Session(development, history, watcher);
  // A promise that a site's script drops must not take the server down.
  const survive = (error: unknown): unknown => reporter.thrown(error, core.settings.root);
  const stopped = new Promise((resolve) => process.once("SIGINT", resolve).once("SIGTERM", resolve));
  const server = mode === "serve" ? await (await import("./server.ts")).listen(session, options) : undefined;
  process.on("uncaughtException", survive);
  try {
    await watcher.start();
    session.start();
    reporter.say(server ? `Serving ${server.url} (Ctrl-C stops it)` : "Watching for changes (Ctrl-C stops it)");
    await stopped;
  } finally {
    server?.close();
    await Promise.all([session.stop(), watcher.stop()]);
    process.off("uncaughtException", survive);
  }
  // The site's own scripts may have left timers or sockets open.
  setTimeout(() => process.exit(), 200).unref();
  return 0;
}
