import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { isInstalled, linkedEntries } from "./linked.ts";
import { mayLookOutside } from "./outside.ts";

/** It also finds names in comments, which does no harm, and so it can read JavaScript, TypeScript and JSX alike. */
const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'`]((?:\.\.?\/|[#@\w])[^"'`\n]*|\.\.?)["'`]/g;
const VARIABLE = /\benv(?:\??\.|\[["'`])(\w+)|\{([^{}]*)\}\s*=\s*(?:process\.)?env\b/g;
const SCRIPT = /\.[cm]?[jt]sx?$/i;
const ENDINGS = ["", ".js", ".cjs", ".mjs", ".json", ".ts", ".jsx", ".tsx", "/index.js", "/index.ts"];

/** A script with the project's own files that it imports, at any depth. Those of a linked package count as its own. */
export interface Code {
  /** Absolute paths, the script's own first. */
  files: string[];
  /** The files that each imports itself. */
  imports: Map<string, string[]>;
  /** Whether it may read files or the network by itself. */
  looksOutside: boolean;
  /** The environment variables that it names, each with its value. */
  environment: string[];
}

export function codeOf(script: string): Code {
  const imports = new Map([[script, [] as string[]]]);
  const variables = new Set<string>();
  let looksOutside = false;
  for (const [file, direct] of imports) {
    const text = SCRIPT.test(file) && isFile(file) ? readFileSync(file, "utf8") : "";
    looksOutside ||= mayLookOutside(text, /x$/i.test(file));
    for (const name of variablesIn(text)) variables.add(name);
    for (const [, name = ""] of text.matchAll(IMPORT)) {
      for (const found of filesOf(name, file)) {
        direct.push(found);
        if (!imports.has(found)) imports.set(found, []);
      }
    }
  }
  const environment = Array.from(variables, (name) => `${name}=${process.env[name]}`);
  return { files: [...imports.keys()], imports, looksOutside, environment };
}

/** The environment variables that a piece of code names. */
export function variablesIn(code: string): string[] {
  if (!code.includes("env")) return [];
  return Array.from(code.matchAll(VARIABLE), ([, one, several]) => (one ?? several)?.match(/\w+/g) ?? []).flat();
}

/** A name that is put together as the script runs, such as `./blocks/${name}.js`, may mean any script of its folder. */
function filesOf(name: string, importer: string): string[] {
  if (!/^[.#]/.test(name)) return linkedEntries(name, importer).flatMap((path) => fileAt(path) ?? []);
  const folder = /^(\.\.?\/[^$]+\/)(?:[^/$]*\$\{.*)?$/.exec(name)?.[1];
  let names = [name];
  try {
    if (folder) names = readdirSync(resolve(dirname(importer), folder)).map((each) => folder + each);
  } catch {}
  return names.filter((each) => !folder || SCRIPT.test(each)).flatMap((each) => fileOf(each, importer) ?? []);
}

function fileOf(name: string, importer: string): string | undefined {
  try {
    const path = name.startsWith("#")
      ? createRequire(importer).resolve(name)
      : resolve(dirname(realpathSync(importer)), name);
    return fileAt(path);
  } catch {
    return undefined;
  }
}

function fileAt(path: string): string | undefined {
  // TypeScript names its imports after the files that they compile to.
  const found = [...ENDINGS.map((ending) => path + ending), path.replace(/js(x?)$/, "ts$1")].find(isFile);
  return found && !isInstalled(found) ? realpathSync(found) : undefined;
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
