import { posix } from "node:path";
import type { Build, Data, Template } from "@kit/core";
import type { Loose } from "../library.ts";

/** For each build, the virtual file that holds what a preprocessor put in a script's place. */
const replacements = new WeakMap<Build, Map<string, string>>();

/** What Eleventy gives preprocessors and languages as the content of a page that is a script. */
export function scriptOf(build: Build, path: string, isVirtual: boolean): unknown {
  const file = replacements.get(build)?.get(path) ?? path;
  const exports: Data = build.files.import(file);
  const main: Loose = "default" in exports ? exports.default : { ...exports };
  if (isVirtual || file !== path) return main;
  if (typeof main === "string" || main instanceof Uint8Array || main instanceof Promise) return { render: () => main };
  if (typeof main !== "function") return main;
  const isClass = main.prototype && ("render" in main.prototype || "data" in main.prototype);
  return isClass ? new main() : { ...(exports.data !== undefined && { data: exports.data }), render: main };
}

/** Has a script's page rendered from `script`, which is anything that such a file could export. */
export function replaceScript(build: Build, path: string, script: unknown): void {
  const known = replacements.get(build) ?? new Map<string, string>();
  if (known.has(path)) return;
  // The site's pages have been listed by now, so this does not become one.
  const file = `${path}.preprocessed.11ty.js`;
  build.addPage(posix.relative(build.settings.input, file), script);
  replacements.set(build, known.set(path, file));
}

export function asPreprocessed(template: Template): Template {
  const file = replacements.get(template.build)?.get(template.file);
  return file ? { ...template, file } : template;
}
