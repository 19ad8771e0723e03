import { extname } from "node:path";
import { isExternal } from "@kit/urls";
import type { Bundler } from "../esbuild.ts";
import type { Job } from "../job.ts";
import { type Code, joinMaps } from "../maps.ts";
import { isInPackage } from "../names.ts";
import { importedFile } from "./imports.ts";
import { checkSyntax } from "./lightning.ts";
import { runPostcss, sitePostcss } from "./postcss.ts";
import { compileSass } from "./sass.ts";
import { compileTailwind, usesTailwind } from "./tailwind.ts";
import { hashUrls } from "./urls.ts";

/** Jekyll compiles only the stylesheets that start with this. */
const EMPTY_FRONT_MATTER = /^---[ \t\r]*\n(?:[ \t\r]*(?:#[^\n]*)?\n)*---/;

/** Takes one source to plain CSS: through Sass, Tailwind and PostCSS, as far as it needs them. */
export async function toCss(job: Job, file: string, text: string, isBlock = false): Promise<Code> {
  let code: Code = { file, text: text.replace(EMPTY_FRONT_MATTER, (lines) => lines.replace(/[^\n]/g, "")), maps: [] };
  if (/^\.s[ac]ss$/i.test(extname(file))) code = await compileSass(job, code);
  const postcss = await sitePostcss(job);
  if (!postcss?.hasTailwind && (!isInPackage(file) || /tailwindcss/.test(file)) && usesTailwind(job, code)) {
    code = await compileTailwind(job, code);
  }
  if (postcss) code = await runPostcss(job, code, postcss);
  checkSyntax(job, code);
  return { ...code, text: hashUrls(job, code, isBlock) };
}

export function cssOf(job: Job, file: string): Promise<Code> {
  return job.once(`the CSS of ${file}`, () => toCss(job, file, job.text(file)));
}

/** Teaches esbuild the site's stylesheets. It follows their `@import` rules. */
export function loadStyles(job: Job): (bundler: Bundler) => void {
  return (bundler) => {
    bundler.onResolve({ filter: /./ }, ({ path, kind, resolveDir }) => {
      // `toCss` has seen to these.
      if (kind === "url-token") return { path, external: true };
      if (kind !== "import-rule" || isExternal(path)) return undefined;
      if (path.startsWith("~")) return bundler.resolve(path.slice(1), { kind, resolveDir });
      // esbuild finds the others itself.
      if (!/^\/|%/.test(path)) return undefined;
      const file = importedFile(job, path, resolveDir);
      if (file) return { path: file };
      return path.startsWith("/") ? { path: job.build.prefixed(path), external: true } : undefined;
    });
    bundler.onLoad({ filter: /\.(p?css|postcss|s[ac]ss|P?CSS|S[AC]SS)$/, namespace: "file" }, async ({ path }) => {
      const code = await cssOf(job, path);
      bundler.loaded.set(path, code);
      const map = job.sourceMaps && code.maps.length > 0 && Buffer.from(joinMaps(code.maps)).toString("base64");
      const comment = map ? `\n/*# sourceMappingURL=data:application/json;base64,${map} */` : "";
      return { contents: code.text + comment, loader: "css" };
    });
  };
}
