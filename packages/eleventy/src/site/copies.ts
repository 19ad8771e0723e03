import { existsSync, mkdirSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import copy from "@kit/copy";
import type { Build, Core, OutputFile } from "@kit/core";
import type { Project } from "../config/project.ts";
import type { UserConfig } from "../config/user-config.ts";
import type { Loose } from "../library.ts";
import { globMatcher } from "../paths.ts";
import { copyLog } from "./copy-results.ts";

/** These are heeded, or make no difference to the bytes that are copied. */
const KNOWN = ["filter", "rename", "transform", "dot", "overwrite", "expand", "debug", "concurrency", "results"];

/** Passthrough copies. Their options are those of the library recursive-copy. */
export function useCopies(core: Core, { config }: Project): void {
  const entries = Object.entries(config.passthroughCopies);
  core.use(copy);
  if (isAbsolute(config.directories.input)) keepProjectPaths(core, config);
  core.on("write", ({ from, path }, build) => void (from && copyLog(build).copied.set(path, from)));
  // Eleventy starts to copy before it renders, so plugins that write files themselves find the output folder there.
  if (entries.length > 0) {
    core.on("scan", (paths, build) => {
      makeFolder(build, ".");
      return paths;
    });
  }
  for (const [from, { outputPath, copyOptions }] of entries) {
    const { filter, rename, transform, dot = true, overwrite } = copyOptions;
    for (const name of Object.keys(copyOptions).filter((each) => !KNOWN.includes(each) && copyOptions[each])) {
      config.withoutEffect(`The copy option "${name}"`, "Kit does not have it");
    }
    const to = outputPath && typeof outputPath === "string" ? outputPath : undefined;
    const wanted = filterOf(filter, dot);
    core.addPassthroughCopy(to ? { [from]: to } : from, { filter: wanted, rename, yields: true, nodeModules: true });
    core.on("finish", (build) => copyEmptyFolders(build, from, to, { wanted, rename }));
    if (overwrite === false) onCopy(core, from, keepExisting);
    if (transform) onCopy(core, from, (file, build) => passThrough(transform, file, build));
  }
}

export function filterOf(filter: Loose, dot: boolean): ((path: string) => boolean) | undefined {
  if (!filter && dot) return undefined;
  const rules = [filter ?? []].flat().map((rule: Loose) => {
    if (typeof rule === "function") return { wanted: true, test: rule };
    if (rule instanceof RegExp) return { wanted: true, test: (path: string) => rule.test(path) };
    return { wanted: !rule.startsWith("!"), test: globMatcher([rule.replace(/^!/, "")]) };
  });
  return (path) => {
    if (!dot && posix.basename(path).startsWith(".")) return false;
    return rules.findLast(({ test }) => test(path))?.wanted ?? !filter;
  };
}

function makeFolder({ files, settings, options }: Build, path: string): void {
  const folder = files.path(settings.output, `./${path}`);
  if (options.write !== false && files.inside(".", path) !== undefined) {
    mkdirSync(files.absolute(folder), { recursive: true });
  }
}

/** Kit's output is only files, but a site's later steps may write into a folder that it copied empty. */
function copyEmptyFolders(
  build: Build,
  copied: string,
  to: string | undefined,
  { wanted, rename }: { wanted?: (path: string) => boolean; rename?: (path: string) => string },
): void {
  const { files, settings } = build;
  const top = files.path(copied);
  if (files.kind(top) !== "folder") return;
  const target = to ?? files.inside(settings.input, top) ?? top;
  const folders = [top];
  files.walk(top, (path, isFolder) => {
    const isLeftOut = path === settings.output || path === ".cache" || posix.basename(path) === ".git";
    if (isFolder && !isLeftOut) folders.push(path);
    return isLeftOut || !isFolder;
  });
  for (const folder of folders.filter((each) => files.entries(each).size === 0)) {
    const name = posix.relative(top, folder);
    if (wanted?.(name) !== false) makeFolder(build, posix.join(".", target, rename?.(name) ?? name));
  }
}

/** Eleventy does not find an absolute input folder in a relative path, so such a copy keeps all of its path. */
function keepProjectPaths(core: Core, { passthroughCopies }: UserConfig): void {
  const relative = Object.keys(passthroughCopies).filter(
    (from) => !isAbsolute(from) && passthroughCopies[from]?.outputPath === true,
  );
  const isKept = globMatcher(relative, true);
  core.on("write", (file, { files, settings }) => {
    const { from, path } = file;
    if (from && isKept(from) && files.inside(settings.input, from) === path) file.path = from;
  });
}

function onCopy(core: Core, copied: string, change: (file: OutputFile, build: Build) => unknown): void {
  const isCopied = globMatcher([posix.normalize(copied)], true);
  core.on("write", (file, build) => file.from && isCopied(file.from) && change(file, build));
}

function keepExisting(file: OutputFile, build: Build): void {
  const existing = build.files.absolute(posix.join(build.settings.output, file.path));
  if (!existsSync(existing)) return;
  Object.assign(file, { from: undefined, content: readFileSync(existing) });
  copyLog(build).copied.delete(file.path);
}

/** `transform` gives a stream for a file's bytes to pass through, or nothing to copy them as they are. */
async function passThrough(transform: Loose, file: OutputFile, { files, settings }: Build): Promise<void> {
  const from = file.from as string;
  const stream = transform(from, posix.join(settings.output, file.path), statSync(files.absolute(from)));
  if (!stream) return;
  const chunks: Buffer[] = [];
  await new Promise((resolve, reject) => {
    stream.on("data", (chunk: Buffer | string) => chunks.push(Buffer.from(chunk)));
    stream.on("end", resolve).on("error", reject).end(files.bytes(from));
  });
  Object.assign(file, { from: undefined, content: Buffer.concat(chunks) });
}
