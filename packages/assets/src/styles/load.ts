import { extname } from "node:path";
import { decodePath, isExternal, splitUrl } from "@kit/urls";
import type { Bundler } from "../esbuild.ts";
import type { Job } from "../job.ts";
import { type Code, joinMaps } from "../maps.ts";
import { isInPackage } from "../names.ts";
import { checkSyntax } from "./lightning.ts";
import { runPostcss, sitePostcss } from "./postcss.ts";
import { compileSass } from "./sass.ts";
import { compileTailwind, usesTailwind } from "./tailwind.ts";
import { hashUrls } from "./urls.ts";

/** Takes one source to plain CSS: through Sass, Tailwind and PostCSS, as far as it needs them. */
export async function toCss(job: Job, file: string, text: string, isBlock = false): Promise<Code> {
  let code: Code = { file, text, maps: [] };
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
      if (!path.startsWith("/")) return undefined;
      const file = job.atRoot(decodePath(splitUrl(path)[0]));
      return file ? { path: file } : { path: job.build.prefixed(path), external: true };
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
