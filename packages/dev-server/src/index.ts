import { type Flag, type Invocation, KitError, type Plugin, readOptions } from "@kit/core";
import type { Development } from "./development.ts";
import { latestBuilds } from "./latest.ts";
import { defaults, type Middleware, type Options } from "./options.ts";

export type {} from "@kit/contracts";

export type { Development, Middleware, Options };

/** A port often comes from the environment. */
const types = { port: ["number", "string"] } as const;

/** Builds a site, and again after each change, until the process is told to stop. It gives the exit code. */
export async function develop(development: Development, given: Options = {}): Promise<number> {
  const options = readOptions("dev-server", defaults, given, types);
  return (await import("./develop.ts")).develop(development, options);
}

const verbose: Flag = { summary: "Say why each page is rendered again" };
const poll: Flag = { value: "seconds", summary: "Fetch remote content again at this interval" };
/** A day. Timers cannot count to a month. */
const LONGEST_POLL = 86_400;

/** Adds `kit serve`, `kit watch` and `kit explain`. */
export default function devServer(given: Options = {}): Plugin {
  const options = readOptions("dev-server", defaults, given, types);
  const start = (
    mode: Development["mode"],
    { core, reload, reporter, flags, options: build, environment }: Invocation,
  ): Promise<number> => {
    const port = Number(flags.port ?? options.port);
    if (!Number.isInteger(port) || port < 0 || port > 65535)
      throw new KitError("usage", `${flags.port ?? options.port} is not a port.`);
    const development = { mode, core, reload, reporter, build, environment, verbose: flags.verbose === true };
    const seconds = Number(flags.poll ?? options.poll);
    if (!(seconds >= 0 && seconds <= LONGEST_POLL))
      throw new KitError("usage", `A poll takes seconds, up to ${LONGEST_POLL}, not ${flags.poll ?? options.poll}.`);
    const [host, hostHeaders] = [
      String(flags.host ?? options.host),
      flags["host-headers"] === true || options.hostHeaders,
    ];
    return develop(development, { ...options, port, host, poll: seconds, hostHeaders });
  };
  return {
    name: "dev-server",
    tracked: true,
    setup(core) {
      core.on("start", (build) => build.options.history && latestBuilds.set(build.options.history, build), {
        order: "first",
      });
      core.addCommand("serve", {
        summary: "Serve the site, and rebuild it after each change",
        flags: {
          port: { value: "number", summary: "The port, or the first to try (8080)" },
          host: { value: "address", summary: "Listen here, not only on this machine" },
          "host-headers": { summary: "Send the headers of the site's _headers file" },
          poll,
          verbose,
        },
        run: (invocation) => start("serve", invocation),
      });
      core.addCommand("watch", {
        summary: "Rebuild the site after each change",
        flags: { poll, verbose },
        run: (invocation) => start("watch", invocation),
      });
      core.addCommand("explain", {
        summary: "Show how a page is made, or where a key's value comes from",
        args: "<page> [key]",
        run: async (invocation) => (await import("./explain.ts")).explain(invocation),
      });
    },
  };
}
