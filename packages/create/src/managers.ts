import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Offer } from "./catalogue.ts";

export type Manager = "npm" | "pnpm";

/** What a package manager tells its scripts of the project that it runs in, which is wrong for any other. */
const INHERITED =
  /^(?:INIT_CWD$|NODE_PATH$|npm_(?:package|lifecycle)_|p?npm_config_(?:verify|link|public|frozen|_+kit|_jsr|npm_|globalconfig$|local_prefix$|package$|call$))/i;

/** The one that a site was installed with. */
export function managerOf(site: string, offers: Offer[]): Manager {
  const has = (path: string): boolean => existsSync(join(site, path));
  if (has("node_modules/.modules.yaml") || offers.some(({ spec }) => spec.startsWith("git+"))) return "pnpm";
  if (has("package-lock.json")) return "npm";
  const other = ["yarn.lock", "bun.lock", "bun.lockb"].find(has);
  if (other) throw new Error(`This site has a ${other}, and Kit can be installed only with npm or pnpm.`);
  return has("pnpm-lock.yaml") ? "pnpm" : "npm";
}

export function install(manager: Manager, site: string): void {
  // An audit would send the names of Kit's packages to the registry.
  runManager(
    manager,
    ["install", ...(manager === "npm" ? ["--no-audit", "--no-fund"] : ["--no-frozen-lockfile"])],
    site,
  );
}

/** Its output is shown only if it fails. `args` go through a shell, as they must on Windows, so they hold no paths. */
export function runManager(manager: Manager, args: string[], cwd: string): void {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));
  const run = (command: string) => spawnSync(command, { cwd, env, shell: true, encoding: "utf8", maxBuffer: 2 ** 26 });
  const program = manager === "pnpm" && run("pnpm --version").status !== 0 ? "npx --yes pnpm@10" : manager;
  const { status, stdout, stderr } = run([program, ...args].join(" "));
  if (status !== 0) throw new Error(`${stdout}${stderr}\n${manager} failed in ${cwd}.`.trimStart());
}
