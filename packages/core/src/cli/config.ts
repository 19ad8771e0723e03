import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { KitError, messageOf } from "../base/error.ts";
import { projectPath } from "../base/paths.ts";
import { suggest } from "../base/suggest.ts";
import { importFile } from "../input/scripts/import.ts";
import type { Core } from "../site/core.ts";

const NAMES = ["js", "mjs", "cjs", "ts", "mts", "cts"].map((extension) => `kit.config.${extension}`);

/** The path of the project's config, or of the one named. */
export function findConfig(root: string, named?: string): string | undefined {
  const [found, second] = (named ? [named] : NAMES).filter((name) => existsSync(resolve(root, name)));
  if (named && !found) throw new KitError("config-not-found", `The config ${named} does not exist.`);
  if (second) throw new KitError("invalid-config", `There are two configs, ${found} and ${second}. Keep one.`);
  return found && projectPath(root, found);
}

/** Runs the project's config, or the one named, on a core. Gives its path, or nothing if the project has none. */
export async function loadConfig(core: Core, named?: string): Promise<string | undefined> {
  const { root } = core.settings;
  const file = findConfig(root, named);
  if (!file) return undefined;
  core.dependOn(file);
  const { default: configure } = await importFile(resolve(root, file), root);
  if (typeof configure !== "function") {
    const hint = "Write: export default function (core) { … }";
    throw new KitError("invalid-config", "The config must export a function.", { file, hint });
  }
  try {
    await configure(core);
  } catch (error) {
    const method = /^\w+\.(\w+) is not a function$/.exec(messageOf(error))?.[1];
    const methods: string[] = [];
    for (const name in core) methods.push(name);
    const hint = method && (suggest(method, methods) ?? "If a plugin adds this method, core.use() the plugin first.");
    throw KitError.from(error, { code: "invalid-config", file, hint });
  }
  return file;
}
