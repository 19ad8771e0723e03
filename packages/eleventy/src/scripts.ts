import { resolve } from "node:path";
import { type Data, importFile } from "@kit/core";
import { readJson } from "./paths.ts";

/** A script's exports. As in Eleventy, a loader that the site has registered with Node, such as tsx, comes first. */
export function importScript(path: string): Promise<Data> {
  return importFile(resolve(path), process.cwd(), undefined, { nodeLoaders: true });
}

/** Eleventy's way to import a script or, with the type `json`, a JSON file, from the project's folder. */
export async function ImportFile(path: string, type?: string): Promise<unknown> {
  if (type === "json") return readJson(path);
  const { default: main, "module.exports": _, ...named } = await importScript(path);
  const isRepeated = Object.entries(named).every(([name, value]) => (main as Data | undefined)?.[name] === value);
  if (main === undefined) return named;
  return isRepeated ? main : { ...named, default: main };
}
