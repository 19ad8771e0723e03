import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";

// npm puts this package and its libraries in the site's own node_modules, and sites rely on both. These functions make
// up for an install that only links it there, or that keeps its libraries apart, as pnpm does.

/** The libraries that sites import without declaring them, because Eleventy brings them. */
export const BROUGHT = [
  ...["@sindresorhus/slugify", "debug", "entities", "gray-matter", "iso-639-1", "js-yaml", "kleur", "liquidjs"],
  ...["luxon", "markdown-it", "nunjucks", "picomatch", "posthtml", "semver", "slugify", "tinyglobby"],
];

/** Sass looks for `pkg:` imports from the folder of the running script. */
export function actAsInstalled(): void {
  const file = join(process.cwd(), "package.json");
  const isOutside = relative(process.cwd(), fileURLToPath(import.meta.url)).startsWith("..");
  if (isOutside && existsSync(file)) process.argv[1] = file;
}

/** Whether an error is for want of one of those libraries, and they have not been lent yet. */
export function isLendable(error: unknown): boolean {
  const message = String((error as Error | undefined)?.message);
  const [, name = ""] = /(?:The package|Cannot find (?:package|module)) '?((?:@[^/]+\/)?[\w-]+)/.exec(message) ?? [];
  return BROUGHT.includes(name) && !process.env.KIT_LENDING;
}

/**
 * After such an error, runs the command again with them lent to the site, and gives its
 * exit code. Lending costs a thread, which a site that needs none should not pay for.
 */
export function retryLending(error: unknown, argv: string[]): number | undefined {
  if (!isLendable(error)) return undefined;
  const [lend, bin] = [new URL("lend.js", import.meta.url), new URL("../bin/eleventy.js", import.meta.url)];
  const args = [...process.execArgv, "--import", lend.href, fileURLToPath(bin), ...argv];
  const env = { ...process.env, KIT_LENDING: "1" };
  return spawnSync(process.execPath, args, { stdio: "inherit", env }).status ?? 1;
}
