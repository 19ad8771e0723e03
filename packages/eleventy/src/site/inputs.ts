import { posix } from "node:path";
import type { Build, Core } from "@kit/core";
import type { Project } from "../config/project.ts";
import { globMatcher, undotted } from "../paths.ts";

/** The languages that Eleventy comes with. */
export const STOCK = ["md", "html", "njk", "liquid", "11ty.js"];

/** The file endings, with their dots, that the site's formats make pages of, and those that they only copy. */
export function endingsOf({ config, formats }: Project): { pages: string[]; copies: string[] } {
  const languages = [...STOCK, ...Array.from(config.extensionMap, ({ extension }) => extension)];
  const endings = (names: string[]): string[] =>
    names.flatMap((name) => (name === "11ty.js" ? [".11ty.js", ".11ty.cjs", ".11ty.mjs"] : `.${name}`));
  return {
    pages: endings(formats.filter((format) => languages.includes(format))),
    copies: endings(formats.filter((format) => !languages.includes(format))),
  };
}

/** Chooses the input files by Eleventy's rules, and adds the virtual ones. */
export function useInputs(core: Core, project: Project): void {
  const { config } = project;
  const { inputFile, inputGlob } = config.directories;
  const { pages, copies } = endingsOf(project);
  const hasEnding = (path: string, endings: string[]): boolean => {
    const lower = path.toLowerCase();
    return endings.some((ending) => lower.endsWith(ending));
  };
  const only = inputFile ?? inputGlob;
  const isChosen = only ? globMatcher([fromRoot(only, core)]) : () => true;
  let isIgnored: (path: string) => boolean;

  core.on("start", (build) => {
    const { files, settings } = build;
    const globs = ignoredGlobs(build, project);
    // Kit never looks in these folders.
    isIgnored = globMatcher(
      globs.filter((glob) => glob !== "**/node_modules/**"),
      true,
    );
    for (const { inputPath, content, data } of Object.values(config.virtualTemplates)) {
      const file = files.path(settings.input, inputPath);
      const isPart = [settings.includes, settings.layouts].some((folder) => files.inside(folder, file) !== undefined);
      if (isPart || hasEnding(inputPath, pages)) build.addPage(inputPath, content, data);
      else {
        const message = `As in Eleventy, the virtual page ${inputPath} is left out: it is in none of the site's formats.`;
        build.warn({ code: "format-missing", message, hint: "Add its format with addTemplateFormats." });
      }
    }
    return config.emit("eleventy.ignores", globs);
  });
  core.on("ignore", (path) => isIgnored(path));
  core.on("scan", (paths, { files, settings }) =>
    paths.filter(
      (path) =>
        config.isVirtualTemplate(files.inside(settings.input, path) ?? "") ||
        (hasEnding(path, pages) && isChosen(path)),
    ),
  );
  // Eleventy builds `NOTES.MD`, but leaves an extension in capitals in its URL.
  core.on("load", (source, { files, settings }) => {
    if (/\.[^./]*[A-Z][^./]*$/.test(source.path))
      Object.assign(source, { stem: files.inside(settings.input, source.path) ?? source.stem });
  });
  if (copies.length === 0) return;
  core.on("routed", (build) => {
    const { files, settings } = build;
    for (const from of build.inputFiles) {
      if (!hasEnding(from, copies) || hasEnding(from, pages) || !isChosen(from)) continue;
      if (build.isReserved(from)) continue;
      build.emit({ from, path: files.inside(settings.input, from) as string, yields: true });
    }
  });
}

function fromRoot(path: string, { settings }: Core): string {
  return posix.isAbsolute(path) ? posix.relative(settings.root, path) : path;
}

/** Unlike git, Eleventy reads each line as a glob from the file's own folder, and skips lines that start with `!`. */
function ignoredGlobs({ files, settings }: Build, { config }: Project): string[] {
  const lists = [".eleventyignore", posix.join(settings.input, ".eleventyignore")];
  if (config.useGitIgnore) lists.push(".gitignore");
  const listed = [...new Set(lists)]
    .filter((file) => files.kind(file) === "file")
    .flatMap((file) =>
      files
        .text(file)
        .split("\n")
        .map((line) => line.trim())
        .filter((line) => /^[^#!]/.test(line))
        .map((line) => posix.join(posix.dirname(file), line)),
    );
  return [...listed, ...Array.from(config.ignores, (glob) => undotted(posix.join(".", glob)))];
}
