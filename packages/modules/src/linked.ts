import { existsSync, readFileSync, realpathSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join } from "node:path";

export function isInstalled(absolute: string): boolean {
  return /[\\/]node_modules[\\/]/.test(absolute);
}

/**
 * The files that importing a package by name may load, if the package is linked from a workspace and so can be edited
 * with no change to any lock file. All conditions of its `exports` count, which is safe and spares knowing the importer's.
 */
export function linkedEntries(specifier: string, importer: string): string[] {
  const [, name, rest = ""] = /^((?:@[\w.-]+\/)?[\w.-]+)(\/.*)?$/.exec(specifier) ?? [];
  // Kit's version stands for its own packages, and loading the core a second time would break a running build.
  if (!name || name.startsWith("@kit/") || isBuiltin(specifier)) return [];
  try {
    const homes = createRequire(realpathSync(importer)).resolve.paths(name) ?? [];
    const folder = realpathSync(homes.map((home) => join(home, name)).find(existsSync) as string);
    if (isInstalled(folder)) return [];
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    if (String(manifest.name).startsWith("@kit/")) return [];
    const targets = manifest.exports ? exported(manifest.exports, `.${rest}`) : [rest || (manifest.main ?? "index")];
    return ["package.json", ...targets].map((target) => join(folder, target));
  } catch {
    return [];
  }
}

function exported(exports: unknown, subpath: string): string[] {
  if (typeof exports === "string") return [exports];
  return Object.entries(exports ?? {}).flatMap(([key, target]) => {
    if (key === "types") return [];
    if (!key.startsWith(".") || key === subpath) return exported(target, subpath);
    const [start = "", end] = key.split("*");
    if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end)) return [];
    const middle = subpath.slice(start.length, subpath.length - end.length);
    return exported(target, subpath).map((each) => each.replaceAll("*", middle));
  });
}
