import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { whoHas } from "../base/catalogue.ts";
import { type Scanned, scanInput } from "../input/scan.ts";
import type { Build } from "./build.ts";

/** Where editors and sync tools keep deleted files and earlier versions. */
const OLD_COPIES = /(?:^|\/)\.(?:trash[^/]*|history|stversions)\//i;
/** Formats that people write pages in, and seldom keep in a site for another reason. */
const PAGE_FORMAT = /^(?!(?:readme|licen[cs]e|changelog)\.).*\.(mdx|markdown|adoc|asciidoc|rst|textile|pug|ejs|webc)$/i;

/** The files of the input folder that are not ignored. `leavesOut` narrows the search. */
export function scanFiles(build: Build, leavesOut?: (path: string) => boolean): Scanned {
  return scanInput(build.files, {
    ...build.settings,
    patterns: build.registered.ignores.inOrder().map(({ item }) => item),
    decide: (path, isFolder) => leavesOut?.(path) || build.hooks.first("ignore", path, isFolder, build),
    warn: (warning) => build.warn(warning),
  });
}

/** The files that become pages. A template in a hidden folder does only if it has a `permalink` of its own. */
export function pagePaths(build: Build, { paths, hidden } = build.scanned): string[] {
  const isTemplate = (path: string): boolean => build.templates.match(path) !== undefined && !build.isReserved(path);
  return [...paths, ...build.files.virtual.keys()].filter(
    (path) => isTemplate(path) && (!hidden.has(path) || hasOwnPermalink(build, path)),
  );
}

function hasOwnPermalink(build: Build, path: string): boolean {
  try {
    // Most such files belong to other tools. Those must not be parsed, warned about or, if they are scripts, run.
    if (OLD_COPIES.test(path) || !readFileSync(build.files.absolute(path)).includes("permalink")) return false;
    return Boolean(build.load(path).data.permalink);
  } catch {
    return false;
  }
}

/** A hidden template that has the very `permalink` of a visible one is a copy of it, as in a nested checkout. */
export function dropHiddenCopies({ sourcePages, scanned: { hidden } }: Build): void {
  if (!sourcePages.some(({ source }) => hidden.has(source.path))) return;
  const taken = new Set(sourcePages.flatMap(({ source }) => (hidden.has(source.path) ? [] : source.data.permalink)));
  for (let index = sourcePages.length - 1; index >= 0; index--) {
    const { path, data } = (sourcePages[index] as (typeof sourcePages)[number]).source;
    // A permalink with template syntax may come out differently for each.
    if (hidden.has(path) && taken.has(data.permalink) && !String(data.permalink).includes("{"))
      sourcePages.splice(index, 1);
  }
}

/** Warns, once for each format, of files that look like pages but that no plugin builds or copies. */
export function warnOfUnbuilt(build: Build): void {
  const { paths, hidden } = build.scanned;
  const unbuilt = paths.filter(
    (path) =>
      PAGE_FORMAT.test(posix.basename(path)) &&
      !(hidden.has(path) || build.templates.match(path) || build.isReserved(path)),
  );
  if (unbuilt.length === 0) return;
  const copied = new Set(Array.from(build.output.plan.emitted.values(), ({ from }) => from));
  const byFormat = new Map<string, { file: string; count: number }>();
  for (const file of unbuilt.filter((path) => !copied.has(path))) {
    const format = posix.extname(file).slice(1).toLowerCase();
    byFormat.getOrInsert(format, { file, count: 0 }).count++;
  }
  for (const [format, { file, count }] of byFormat) {
    const which = count === 1 ? "this one is" : `this one and ${count - 1} more are`;
    const remedy = whoHas("language", format) ?? "Convert them to Markdown, and end their names with .md.";
    const hint = `${remedy}\nIf they are not pages, add core.ignore("*.${format}") to the config.`;
    build.warn({ code: "not-a-page", message: `No plugin builds .${format} files, so ${which} left out.`, file, hint });
  }
}
