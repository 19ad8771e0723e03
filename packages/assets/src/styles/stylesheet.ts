import type { BuildOptions } from "esbuild";
import { bundle } from "../esbuild.ts";
import type { Compiled, Job } from "../job.ts";
import { hashOf } from "../names.ts";
import { finishCss } from "./lightning.ts";
import { loadStyles } from "./load.ts";

/** A stylesheet and all that it imports, as one text. */
export async function bundleCss(job: Job, input: BuildOptions): Promise<{ css: string; map: string | undefined }> {
  const options: BuildOptions = { bundle: true, conditions: ["style"], mainFields: ["style", "main"], charset: "utf8" };
  const { files } = await bundle(job, { ...options, minifyWhitespace: true, ...input }, loadStyles(job));
  const textOf = (ending: string): string | undefined =>
    [...files.values()].find(({ path }) => path.endsWith(ending))?.text;
  return { css: textOf(".css") ?? "", map: textOf(".css.map") };
}

/** Finishes bundled CSS, publishes it under its source's name, and gives its path. */
export function addStylesheet(job: Job, source: string, kind: string, bundled: string, bundledMap?: string): string {
  const { css, map } = finishCss(job, bundled, bundledMap);
  // The page that links to it may be in another encoding, which a browser would then take this to have.
  const whole = /[^\0-\x7f]/.test(css) ? `\ufeff${css}` : css;
  return job.addCode(job.pathFor(source, job.entryHash(source, kind, hashOf(whole)), ".css"), whole, map);
}

export async function compileStylesheet(job: Job, file: string): Promise<Compiled> {
  job.build.count("Stylesheets compiled");
  const { css, map } = await bundleCss(job, { entryPoints: [{ in: file, out: "styles" }] });
  return { path: addStylesheet(job, file, "style", css, map) };
}
