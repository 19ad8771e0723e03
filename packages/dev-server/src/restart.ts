import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { parseEnv } from "node:util";
import { quietly } from "./tree.ts";

// Node cannot replace its own process on every system. So the first process stays, and runs the command again as its
// child. A child that is out of date ends, and the first starts another: there are never more than two.

/** The exit code with which a child asks to be replaced. */
export const REPLACE_ME = 75;
/** Holds the port, in a child. */
const VARIABLE = "KIT_RESTARTED_ON";
/** For how many milliseconds a child that was told to stop may go on. */
const GRACE = 5000;

/** In a child: the port to go on with, and a promise that the first process has gone or wants it to stop. */
export function parentProcess(): { port: number; gone: Promise<unknown>; tellReady(port: number): void } | undefined {
  const port = process.env[VARIABLE];
  if (port === undefined || !process.send) return undefined;
  delete process.env[VARIABLE];
  const gone = process.connected ? once(process, "disconnect") : Promise.resolve();
  process.channel?.unref();
  return { port: Number(port), gone, tellReady: (kitPort) => process.send?.({ kitPort }, () => {}) };
}

/** Runs this process's command again. */
export class Command {
  readonly #environment: NodeJS.ProcessEnv;

  constructor(environment: NodeJS.ProcessEnv) {
    // What Node took from `--env-file` would win over that file's new values.
    const loaded = process.execArgv.flatMap((flag, index, all) => {
      const match = /^--env-file(?:-if-exists)?(?:=(.+))?$/.exec(flag);
      const text = match && quietly(() => readFileSync(match[1] ?? String(all[index + 1]), "utf8"));
      return Object.entries(parseEnv(text ?? ""));
    });
    this.#environment = { ...environment };
    for (const [name, value] of loaded) if (environment[name] === value) delete this.#environment[name];
  }

  /** Runs it until it ends or `stopped` resolves. `port` in the result is set if it got as far as its first build. */
  async run(port: number, stopped: Promise<unknown>): Promise<{ code: number; port?: number }> {
    const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
      env: { ...this.#environment, [VARIABLE]: String(port) },
      stdio: ["inherit", "inherit", "inherit", "ipc"],
    });
    let listensOn: number | undefined;
    child.on("message", (message) => {
      listensOn ??= (message as { kitPort?: number } | null)?.kitPort;
    });
    const exited = once(child, "exit");
    const ending = await Promise.race([exited, stopped.then(() => undefined)]);
    if (ending) return { code: ending[0] ?? 1, port: listensOn };
    // On Windows a signal would end it with no chance to clear up.
    if (child.connected) child.disconnect();
    const timer = setTimeout(() => child.kill("SIGKILL"), listensOn === undefined ? 0 : GRACE);
    await exited;
    clearTimeout(timer);
    return { code: 0, port };
  }
}
