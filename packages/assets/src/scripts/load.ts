import { readFileSync } from "node:fs";
import { dirname, extname, isAbsolute, resolve } from "node:path";
import { KitError } from "@kit/core";
import { decodePath, splitUrl } from "@kit/urls";
import type { Loader, OnLoadResult } from "esbuild";
import type { Bundler } from "../esbuild.ts";
import { isFile, type Job } from "../job.ts";
import { positionsIn } from "../maps.ts";
import { isInPackage, isScript, isStylesheet } from "../names.ts";
import { inPackages } from "../packages.ts";
import { finishCss } from "../styles/lightning.ts";
import { bundleCss, compileStylesheet } from "../styles/stylesheet.ts";

/** Compiles a script that another names by its URL, such as a worker, and gives its path in the output. */
export type CompileNamed = (file: string, kind: "module" | "classic" | "either") => Promise<string>;

/** `new URL("./a.png", import.meta.url)`, with `type: "module"` if that comes next. */
const BESIDE =
  /(?<=(?<caller>\w+\(\s*)?\bnew\s+URL\(\s*)(["'`])(?<path>[^"'`$\n]+)\2(?=\s*,\s*import\.meta\.url\s*,?\s*\)(?<module>\s*,\s*\{[^}]*\btype\s*:\s*["']module)?)/g;
/** What a classic script, which is not bundled, loads by a path from itself. */
const LOADED = /(?<=\b(?<caller>import|importScripts)\(\s*)(["'`])(?<path>[^"'`$\n]+)\2/g;

/** Imports of these are for a tool that Kit does not run. Any other unknown file is imported as its URL. */
const UNSUPPORTED = /\.(?:vue|svelte|astro|less|styl|coffee|node)$/i;

export function loaderOf(file: string): Loader {
  const extension = extname(file)
    .toLowerCase()
    .replace(/^\.[cm]?/, "");
  return extension === "js" && !isInPackage(file) ? "jsx" : (extension as Loader);
}

/** Points the paths by which a script names other files at their hashed results, since it no longer stands beside them. */
export async function pointAtAssets(
  job: Job,
  file: string,
  text: string,
  compile: CompileNamed,
  isBundled = true,
): Promise<string> {
  let pointed = text;
  for (const pattern of isBundled ? [BESIDE] : [LOADED]) {
    if (isBundled && !text.includes("import.meta.url")) break;
    const urls: string[] = [];
    for (const { 0: written, groups = {} } of pointed.matchAll(pattern)) {
      const { caller = "", path: url = "", module } = groups;
      const [path, rest] = splitUrl(url);
      const beside = path.startsWith("/") ? job.atRoot(decodePath(path)) : resolve(dirname(file), decodePath(path));
      const named = beside && isFile(beside) ? beside : inPackages(path, dirname(file));
      // A service worker controls only the folder that it is served from.
      if (!named || caller.startsWith("register")) urls.push(written);
      else {
        const kind =
          module || caller === "import" ? "module" : /Worker|importScripts/.test(caller) ? "classic" : "either";
        const made = isScript(named) ? await compile(named, kind) : await publish(job, named);
        urls.push(JSON.stringify(job.urlOf(made) + rest));
      }
    }
    pointed = pointed.replace(pattern, () => urls.shift() as string);
  }
  return pointed;
}

async function publish(job: Job, file: string): Promise<string> {
  return isStylesheet(file) ? (await compileStylesheet(job, file)).path : job.copy(file);
}

/** esbuild heeds a comment that names the JSX function or library only if the runtime is set to match. */
function withJsxRuntime(text: string): string {
  if (!text.includes("@jsx") || text.includes("@jsxRuntime")) return text;
  const runtime = /@jsxImportSource\s/.test(text) ? "automatic" : /@jsx\s/.test(text) && "classic";
  return runtime ? `${text}\n/* @jsxRuntime ${runtime} */` : text;
}

/** Vite's `import.meta.glob` compiles without a word, and then fails in the browser. */
function warnOfGlob(job: Job, file: string, text: string): void {
  const index = text.search(/\bimport\.meta\.glob\s*[(<]/);
  if (index < 0) return;
  const [line, column] = positionsIn(text)(index);
  const hint = 'To load a folder\'s modules by name, write import("./folder/" + name + ".js").';
  job.warn("asset-warning", "Kit has no import.meta.glob, so this fails in the browser.", { file, line, column }, hint);
}

/** Teaches esbuild the site's scripts, and the other files that they import. */
export function loadScripts(job: Job, compile: CompileNamed): (bundler: Bundler) => void {
  const exporting = (value: string): OnLoadResult => ({
    contents: `export default ${JSON.stringify(value)}`,
    loader: "js",
  });
  /** The endings with which an import asks for something other than the file's code. */
  const ASKED: Record<string, (file: string) => Promise<OnLoadResult>> = {
    "?raw": async (file) => exporting(job.text(file)),
    "?url": async (file) =>
      exporting(job.urlOf(isScript(file) ? await compile(file, "either") : await publish(job, file))),
    async "?inline"(file) {
      if (isStylesheet(file)) return exporting(finishCss(job, (await bundleCss(job, { entryPoints: [file] })).css).css);
      job.inputs.add(file);
      return { contents: readFileSync(file), loader: "dataurl" };
    },
    async "?worker"(file) {
      const url = JSON.stringify(job.urlOf(await compile(file, "module")));
      return {
        contents: `export default function (options) { return new Worker(${url}, { ...options, type: "module" }) }`,
      };
    },
  };
  return (bundler) => {
    bundler.onResolve({ filter: /^\/[^/]/ }, ({ path, kind }) => {
      if (kind === "entry-point" || kind === "import-rule" || kind === "url-token") return undefined;
      const [bare, suffix] = splitUrl(path);
      const file = job.atRoot(decodePath(bare));
      if (file) return { path: file, suffix: suffix || undefined };
      // Something else may put it in the site, as Pagefind does.
      return isAbsolute(bare) && isFile(bare) ? undefined : { path: job.build.prefixed(path), external: true };
    });
    bundler.onLoad({ filter: /./, namespace: "file" }, async ({ path, suffix, with: attributes }) => {
      const asked = ASKED[suffix];
      if (asked) return asked(path);
      if (isStylesheet(path)) return undefined;
      if (isScript(path)) {
        const text = job.text(path);
        if (!isInPackage(path)) warnOfGlob(job, path, text);
        const contents = await pointAtAssets(job, path, withJsxRuntime(text), compile);
        return { contents, loader: loaderOf(path) };
      }
      if (/\.json$/i.test(path)) return { contents: job.text(path), loader: "json" };
      if (/\.txt$/i.test(path) || attributes.type === "text") return exporting(job.text(path));
      if (!UNSUPPORTED.test(path)) return exporting(job.urlOf(job.copy(path)));
      throw new KitError("invalid-script", `Kit has no compiler for ${extname(path)} files.`);
    });
  };
}
