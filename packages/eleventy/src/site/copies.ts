import { mkdirSync, statSync } from "node:fs";
import { posix } from "node:path";
import copy from "@kit/copy";
import type { Core } from "@kit/core";
import type { Project } from "../config/project.ts";
import type { Loose } from "../library.ts";
import { globMatcher } from "../paths.ts";

/** These make no difference to the bytes that are copied. */
const HARMLESS = ["expand", "debug", "concurrency", "results"];

/** Passthrough copies. Their options are those of the library recursive-copy. */
export function useCopies(core: Core, { config }: Project): void {
  core.use(copy);
  // Eleventy starts to copy before it renders, so plugins that write files themselves find the output folder there.
  if (Object.keys(config.passthroughCopies).length > 0) {
    core.on("scan", (paths, { files, settings, options }) => {
      if (options.write !== false) mkdirSync(files.absolute(settings.output), { recursive: true });
      return paths;
    });
  }
  for (const [from, { outputPath, copyOptions }] of Object.entries(config.passthroughCopies)) {
    const { filter, rename, transform, dot = true, ...rest } = copyOptions;
    for (const name of Object.keys(rest).filter((each) => !HARMLESS.includes(each))) {
      const isDefault = rest[name] === { overwrite: true, junk: false }[name];
      if (!isDefault) config.withoutEffect(`The copy option "${name}"`, "Kit does not have it");
    }
    const copied = outputPath && typeof outputPath === "string" ? { [from]: outputPath } : from;
    core.addPassthroughCopy(copied, { filter: filterOf(filter, dot), rename, yields: true, nodeModules: true });
    if (transform) useTransform(core, from, transform);
  }
}

function filterOf(filter: Loose, dot: boolean): ((path: string) => boolean) | undefined {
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

/** `transform` gives a stream for a file's bytes to pass through, or nothing to copy them as they are. */
function useTransform(core: Core, copied: string, transform: Loose): void {
  const isCopied = globMatcher([posix.normalize(copied)], true);
  core.on("write", async (file, { files, settings }) => {
    const { from, path } = file;
    if (!from || !isCopied(from)) return;
    const stream = transform(from, posix.join(settings.output, path), statSync(files.absolute(from)));
    if (!stream) return;
    const chunks: Buffer[] = [];
    await new Promise((resolve, reject) => {
      stream.on("data", (chunk: Buffer | string) => chunks.push(Buffer.from(chunk)));
      stream.on("end", resolve).on("error", reject).end(files.bytes(from));
    });
    Object.assign(file, { from: undefined, content: Buffer.concat(chunks) });
  });
}
