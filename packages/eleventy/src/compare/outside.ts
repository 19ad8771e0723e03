import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CONFIG_NAMES } from "../config/project.ts";
import { isWithin } from "../paths.ts";

/** A relative path that is imported or required. */
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"'\n]*)["']/g;
/** A string that leads upwards, up to any wildcard. */
const UPWARDS = /["'`](?:\.\/)?(\.\.(?:\/[^"'`*{$\n]*)?)["'`*{$]/g;
const AS_INPUT = /(?:\binput["']?\s*[:=]|setInputDirectory\()[^\n:]*$/;
const ENDINGS = ["", ".js", ".json", "/index.js"];

/**
 * The files and folders outside a site's own that the flags, its config or a file that the config imports name. Those
 * are read and not run, since running them could change the site.
 */
export function outsidePaths(site: string, args: string[]): string[] {
  const text = { type: "string" } as const;
  const { values } = parseArgs({ args, strict: false, options: { config: text, input: text, output: text } });
  const flagged = [values.config, values.input, values.output].filter((value) => typeof value === "string");
  const config = (typeof values.config === "string" ? [values.config] : CONFIG_NAMES)
    .map((name) => resolve(site, name))
    .find((file) => existsSync(file));
  const scripts = new Set(config ? [config] : []);
  const named: string[] = [];
  for (const file of scripts) {
    const source = readFileSync(file, "utf8");
    for (const imported of importsIn(source, dirname(file))) scripts.add(imported);
    named.push(...upwardsIn(source.replace(IMPORT, ""), site));
  }
  return [...flagged, ...scripts, ...named].map((path) => resolve(site, path)).filter((path) => !isWithin(site, path));
}

function importsIn(source: string, folder: string): string[] {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return [...source.matchAll(IMPORT)].flatMap(
    ({ 1: name = "" }) => ENDINGS.map((ending) => resolve(folder, name + ending)).find(isFile) ?? [],
  );
}

/** A folder above the site may hold anything, so it counts only as the input. */
function upwardsIn(source: string, site: string): string[] {
  return [...source.matchAll(UPWARDS)].flatMap(({ 1: path = "", index }) => {
    const line = source.slice(source.lastIndexOf("\n", index) + 1, index);
    return !isWithin(resolve(site, path), site) || AS_INPUT.test(line) ? path : [];
  });
}
