import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { KitError, type Place } from "@kit/core";
import type * as Tailwind from "@tailwindcss/node";
import type * as Oxide from "@tailwindcss/oxide";
import { sentence } from "../esbuild.ts";
import { isFile, type Job } from "../job.ts";
import { afterStep, type Code, positionsIn } from "../maps.ts";
import { isInPackage } from "../names.ts";
import { loadPeer, missingPeer } from "../peers.ts";

const PEER = {
  title: "Tailwind CSS",
  packages: "tailwindcss @tailwindcss/node @tailwindcss/oxide",
  within: ["@tailwindcss/postcss", "@tailwindcss/vite", "@tailwindcss/cli/package.json"],
};

const SIGNS = /@import\s+(?:url\()?["']tailwindcss["'/]|@(?:tailwind|apply|reference|theme|utility|custom-variant)\s/;
/** Tailwind's `Features.Utilities`, which is a const enum and so cannot be imported. */
const HAS_UTILITIES = 16;
const IMPORTS = /@import\s+["']([^"']+)["']/g;

/** Whether a stylesheet, or one of the site's that it imports, is written for Tailwind. */
export function usesTailwind(job: Job, { file, text }: Pick<Code, "file" | "text">, seen = new Set([file])): boolean {
  const bare = text.replace(/\/\*[\s\S]*?\*\//g, "");
  if (SIGNS.test(bare)) return true;
  return [...bare.matchAll(IMPORTS)].some(([, path = ""]) => {
    const named = path.startsWith("/") ? (job.atRoot(path) ?? path) : resolve(dirname(file), path);
    const found = [named, `${named}.css`].find(isFile);
    if (!found || seen.has(found) || isInPackage(found)) return false;
    return usesTailwind(job, { file: found, text: job.text(found) }, seen.add(found));
  });
}

export async function compileTailwind(job: Job, code: Code): Promise<Code> {
  const { file } = code;
  const tailwind = loadPeer<typeof Tailwind>(job, PEER, ["@tailwindcss/node"], { file });
  const read = [file];
  // Tailwind loads a CommonJS config or plugin through Node's cache, where an edit would not show.
  const { cache } = createRequire(import.meta.url);
  try {
    const compiler = await tailwind.compile(code.text, {
      base: dirname(file),
      from: file,
      customCssResolver: async (id) => (id.startsWith("/") ? job.atRoot(id) : undefined),
      onDependency(path) {
        job.inputs.add(path);
        read.push(path);
      },
    });
    const scans = compiler.features & HAS_UTILITIES;
    const css = compiler.build(scans ? classesOfSite(job, compiler, file) : []);
    const map = JSON.parse(tailwind.toSourceMap(compiler.buildSourceMap()).raw);
    return afterStep(code, css, map, (source) => (isAbsolute(source) ? pathToFileURL(source).href : source));
  } catch (error) {
    throw error instanceof KitError ? error : explain(job, error as Error, read);
  } finally {
    for (const path of read) if (!isInPackage(path)) delete cache[path];
  }
}

/** Every word in the project's files that may be a class, wherever the stylesheet's `@source` rules say to look. */
function classesOfSite(
  job: Job,
  { root, sources }: Awaited<ReturnType<typeof Tailwind.compile>>,
  file: string,
): string[] {
  const { Scanner } = loadPeer<typeof Oxide>(job, PEER, ["@tailwindcss/oxide"], { file });
  const { files, settings, sourcePages } = job.build;
  job.volatile = true;
  const base = realpathSync(job.root);
  const everyFile = (folder: string) => ({ base: resolve(base, folder), pattern: "**/*", negated: false });
  const outside = [settings.input, settings.includes, settings.layouts, settings.data].filter((folder) =>
    folder.startsWith(".."),
  );
  const usual = root === "none" ? [] : root ? [{ ...root, negated: false }] : [".", ...outside].map(everyFile);
  // What an earlier build left must not count, whether or not git ignores it.
  const made = [
    ".cache",
    ".kit-shards",
    ...(files.inside(settings.output, settings.input) === undefined ? [settings.output] : []),
  ];
  const leftOut = made.map((folder) => ({ ...everyFile(folder), negated: true }));
  const scanner = new Scanner({ sources: [...usual, ...sources, ...leftOut] });
  // Pages that a config adds have no file, and those that git ignores are not looked at.
  const found = scanner.scan();
  if (root) return found;
  const scanned = new Set(scanner.files.map((each) => resolve(each)));
  const isExcluded = sources.some(({ negated }) => negated);
  const unseen = sourcePages
    .map(({ source }) => source)
    .filter(({ path, virtual }) => virtual || (!isExcluded && !scanned.has(join(base, path))));
  return [
    ...found,
    ...scanner.scanFiles(unseen.map(({ path, body }) => ({ content: body, extension: extname(path).slice(1) }))),
  ];
}

function explain(job: Job, error: Error, read: string[]): KitError {
  const [, file, line, column, rest] = /^(.+?):(\d+):(\d+): (.*)/s.exec(error.message) ?? [];
  const missing = /^Can't resolve '(.*?)'/.exec(error.message)?.[1];
  const message = rest ?? error.message;
  const place =
    file && isFile(file) ? { file, line: Number(line), column: Number(column) } : search(job, missing ?? message, read);
  if (missing && /^tailwindcss(?:$|\/)/.test(missing)) return missingPeer(job, PEER, place);
  if (missing) return new KitError("import-not-found", `The import "${missing}" leads to no file.`, job.place(place));
  return new KitError("invalid-style", sentence(message), job.place(place));
}

/** Most of Tailwind's errors have no place, but quote what is wrong. */
function search(job: Job, message: string, read: string[]): Place {
  const quoted = /`([^`]+)`/.exec(message)?.[1] ?? message;
  const word = new RegExp(`(?<![\\w-])${quoted.replace(/[^\w\s-]/g, "\\$&")}(?![\\w-])`);
  for (const file of read.filter((each) => !isInPackage(each) && isFile(each))) {
    const text = job.text(file);
    const index = text.search(word);
    if (index < 0) continue;
    const [line, column] = positionsIn(text)(index);
    return { file, line, column };
  }
  return { file: read[0] };
}
