import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { KitError } from "@kit/core";
import type { CssSyntaxError, default as Postcss, ProcessOptions, Processor } from "postcss";
import { sentence } from "../esbuild.ts";
import { isFile, type Job } from "../job.ts";
import { afterStep, type Code, originOf } from "../maps.ts";
import { isVendored } from "../names.ts";
import { loadPeer } from "../peers.ts";

const PEER = { title: "PostCSS", packages: "postcss", within: ["@tailwindcss/postcss", "tailwindcss"] };

const SCRIPTS = ["js", "cjs", "mjs", "ts", "cts", "mts"];
const CONFIGS = [
  ...SCRIPTS.map((extension) => `postcss.config.${extension}`),
  ...["json", "yaml", "yml", ...SCRIPTS].map((extension) => `.postcssrc.${extension}`),
  ".postcssrc",
  "package.json",
];

/** The site's own PostCSS. */
export interface SitePostcss {
  processor: Processor;
  options: ProcessOptions;
  /** Set if it has Tailwind 3, which is a PostCSS plugin. */
  hasTailwind: boolean;
  config: string;
}

export function sitePostcss(job: Job): Promise<SitePostcss | undefined> {
  return job.once("PostCSS", async () => {
    const config = CONFIGS.map((name) => join(job.root, name)).find(
      (file) => isFile(file) && (!file.endsWith("package.json") || typeof readJson(file).postcss === "object"),
    );
    if (!config) return undefined;
    job.inputs.add(config);
    const postcss = loadPeer<typeof Postcss>(job, PEER, ["postcss"], { file: config });
    const { default: load } = await import("postcss-load-config");
    delete createRequire(import.meta.url).cache[config];
    try {
      const env = job.build.options.mode === "serve" ? "development" : "production";
      const { plugins, options } = await load({ cwd: job.root, env: process.env.NODE_ENV ?? env }, job.root);
      // Kit runs Tailwind 4 itself, and so can keep it from reading the last build's output.
      const kept = plugins.filter(
        (plugin) =>
          !postcss([plugin]).plugins.some(isNamed(/^@tailwindcss\/postcss$/)) &&
          !isNamed(/^@tailwindcss\/postcss$/)(plugin),
      );
      const processor = postcss(kept);
      const hasTailwind = kept.some(
        (plugin) => isNamed(/^tailwindcss$/)(plugin) || (plugin as { name?: string }).name === "tailwindcss",
      );
      return kept.length > 0 ? { processor, options, hasTailwind, config } : undefined;
    } catch (error) {
      const message = `The PostCSS config cannot be loaded: ${sentence((error as Error).message.split("\n")[0] as string)}`;
      throw new KitError("invalid-postcss-config", message, { ...job.place({ file: config }), cause: error });
    }
  });
}

const isNamed = (name: RegExp) => (plugin: unknown) =>
  name.test((plugin as { postcssPlugin?: string }).postcssPlugin ?? "");

const readJson = (file: string): { postcss?: unknown } => JSON.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""));

export async function runPostcss(job: Job, code: Code, { processor, options, config }: SitePostcss): Promise<Code> {
  const { file } = code;
  const placeOf = (other: string | undefined, line = 1, column = 1) =>
    other && other !== file ? { file: other, line, column } : originOf(code, line, column);
  try {
    const map = { inline: false, annotation: false, prev: false, sourcesContent: job.sourceMaps };
    const result = await processor.process(code.text, { ...options, from: file, to: file, map });
    for (const message of result.messages) {
      if (message.type === "dependency") job.inputs.add(resolve(message.file));
      if (message.type === "dir-dependency") job.volatile = true;
    }
    // Plugins such as PurgeCSS read the site's files without saying so.
    if (processor.plugins.some(isNamed(/purge|uncss|tailwind/i))) job.volatile = true;
    for (const { text, node, line, column } of result.warnings()) {
      const place = placeOf(node?.source?.input.file, line, column);
      if (!isVendored(place.file)) job.warn("asset-warning", sentence(text), place);
    }
    const folder = pathToFileURL(`${dirname(file)}/`);
    return afterStep(code, result.css, result.map.toJSON(), (source) => new URL(source, folder).href);
  } catch (error) {
    const { reason, message, file: other, line, column } = error as CssSyntaxError;
    if (other) job.inputs.add(other);
    const place = line ? placeOf(other, line, column) : { file };
    const hint = reason ? undefined : `It was thrown by a plugin of ${job.place({ file: config }).file}.`;
    throw new KitError("invalid-style", sentence(reason ?? message), { ...job.place(place), hint });
  }
}
