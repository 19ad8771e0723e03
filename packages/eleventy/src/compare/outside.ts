import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { CONFIG_NAMES } from "../config/project.ts";
import { isWithin } from "../paths.ts";

/** A string that leads upwards, up to any wildcard. */
const UPWARDS = /["'`](?:\.\/)?(\.\.(?:\/[^"'`*{$\n]*)?)["'`*{$]/g;
const AS_INPUT = /(?:\binput["']?\s*[:=]|setInputDirectory\()[^\n:]*$/;

/**
 * The files and folders outside a site's own that its config or the flags name. The config is read and not run, since
 * running it could change the site. A folder above the site may hold anything, so it counts only as the input.
 */
export function outsidePaths(site: string, args: string[]): string[] {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ args, strict: false, options: { config: text, input: text, output: text } });
  const flagged = [values.config, values.input, values.output].filter((value) => typeof value === "string");
  const config = (typeof values.config === "string" ? [values.config] : CONFIG_NAMES)
    .map((name) => resolve(site, name))
    .find((file) => existsSync(file));
  const source = config ? readFileSync(config, "utf8") : "";
  const named = [...source.matchAll(UPWARDS)]
    .filter(({ 1: path = "", index }) => {
      const line = source.slice(source.lastIndexOf("\n", index) + 1, index);
      return !isWithin(resolve(site, path), site) || AS_INPUT.test(line);
    })
    .map(({ 1: path = "" }) => path);
  return [...flagged, ...named].map((path) => resolve(site, path)).filter((path) => !isWithin(site, path));
}
