import { createHash } from "node:crypto";
import { realpathSync } from "node:fs";
import type { Build, Context, Core, Maybe, Page, TemplateFunction } from "@kit/core";
import { after, Value } from "@kit/core";
import { decodePath } from "@kit/urls";
import { compiledIfSound } from "./compiler.ts";
import type { Entry, Kind, Result } from "./entry.ts";
import { type Asset, type Compiled, Job } from "./job.ts";
import { type Base, locate, withoutPrefix } from "./locate.ts";
import type { Memory } from "./memory.ts";
import { isScript, isStylesheet } from "./names.ts";
import type { Settled } from "./options.ts";

/** What a page asks about a path in it. */
export interface Question {
  path: string;
  base?: Base;
  /** With none, it goes by the file's extension. */
  kind?: Kind;
  /** The rest of its entry. */
  more?: string[];
  /** The algorithm of an `integrity` attribute. */
  integrity?: string;
  /** Answer only if one of these stylesheets names the file. */
  ifNamedBy?: Question[];
  /** Count a file that a rule copies to the path as its source. */
  orCopy?: boolean;
}

/** All that a page prints of an entry. */
export interface Answer extends Compiled {
  entry: Entry;
  /** By path. There are none under `kit serve`, where files change under the same name. */
  integrity?: Record<string, string>;
}

/** No template is in this language, so none sees the filter. */
const ENGINE = "assets";
const FILTER = "compiledAsset";

/**
 * Pages ask through a filter that rebuilds replay. So a page depends on the answer alone, and not on all that the
 * compilers read, which for Tailwind is every file of the site.
 */
export function answerQuestions(core: Core, memory: Memory, options: Settled): void {
  const filter: TemplateFunction = function (text: string) {
    const { build } = this.kitPage;
    const compute = (): string => JSON.stringify(answer(JSON.parse(text), build, memory, options) ?? null);
    // A rebuild keeps a `dataValue` that comes out the same, and then need not ask for each page.
    return build[Value.current?.page ? "dataValue" : "value"](`the answer to ${text}`, compute).get();
  };
  core.addFilter(FILTER, filter, { engine: ENGINE, replay: true });
}

/** What a path comes to, or nothing if it names no source. */
export function ask(question: Question, page: Page): Maybe<Answer | undefined> {
  const { build } = page;
  const filter = build.value("the filter of assets", () => build.functions.list("filter", ENGINE).get(FILTER)).get();
  const text = filter?.run.call({ kitPage: page } as Context, JSON.stringify(question)) as Maybe<string>;
  return after(text, (json) => JSON.parse(json) ?? undefined);
}

function entryOf({ path, base, kind, more = [], orCopy }: Question, build: Build): Entry | undefined {
  if (kind === "imported") return [kind, path, ...more];
  const taken = path.startsWith("/") ? build.outputAt(withoutPrefix(decodePath(path), build).slice(1)) : undefined;
  const file = locate(build, path, base) ?? (orCopy ? taken?.from : undefined);
  if (!file) return undefined;
  if (kind === "file") return [kind, file];
  // A site may make its stylesheets as pages, with an engine of its own.
  const isPage =
    build.expanded && build.pagesOf(file).some(({ outputPath }) => outputPath && !/\.html?$/.test(outputPath));
  if (taken?.page || isPage) return undefined;
  const usual = isStylesheet(file) ? "style" : isScript(file) ? "either" : "file";
  if (!kind) return [usual, file];
  if (usual !== (kind === "style" ? "style" : "either")) return undefined;
  return kind === "classic" && mustStay(file, build) ? undefined : [kind, file, ...more];
}

/** Whether a script that is copied as it is looks for its own URL, as libraries do to load the files beside them. */
function mustStay(file: string, build: Build): boolean {
  const { files, settings } = build;
  if (build.outputAt(files.inside(settings.input, file) ?? file)?.from !== file) return false;
  return /\bcurrentScript\b|getElementsByTagName\(["']script/.test(files.bytes(file).toString());
}

function answer(question: Question, build: Build, memory: Memory, options: Settled): Answer | undefined {
  const entry = entryOf(question, build);
  if (!entry) return undefined;
  const compile = (each: Entry): Result | undefined => compiledIfSound(each, build, memory);
  const namesIt = (sheet: Question): boolean => {
    const other = entryOf(sheet, build);
    const assets = (other && compile(other)?.assets) ?? [];
    return assets.some(({ from }) => from && sameFile(from, entry[1], build));
  };
  if (question.ifNamedBy && !question.ifNamedBy.some(namesIt)) return undefined;
  const result = compile(entry);
  if (!result) return { entry, path: servedPath(entry, new Job(build, options)) };
  const { path, imported, preloads } = result;
  if (build.options.mode === "serve") return { entry, path, imported };
  const integrity = question.integrity ? integrityOf(result, question.integrity, build) : undefined;
  return { entry, path, imported, preloads, integrity };
}

function integrityOf(result: Result, algorithm: string, { files }: Build): Record<string, string> {
  const linked = [result.path, ...(result.preloads ?? [])];
  const hashOf = ({ content, from = "" }: Asset): string =>
    `${algorithm}-${createHash(algorithm)
      .update(content ?? files.bytes(from))
      .digest("base64")}`;
  return Object.fromEntries(
    result.assets.filter(({ path }) => linked.includes(path)).map((asset) => [asset.path, hashOf(asset)]),
  );
}

/** A package's file has two paths where packages are linked, as pnpm's are. */
function sameFile(a: string, b: string, { files }: Build): boolean {
  return a === b || realpathSync(files.absolute(a)) === realpathSync(files.absolute(b));
}

/** The path that an entry has under `kit serve` whenever it compiles. */
function servedPath([kind, file, ...more]: Entry, job: Job): string {
  const absolute = job.build.files.absolute(file);
  const isStyle = kind === "style" || kind === "imported";
  const format = (isStyle ? "style" : kind === "module" ? "esm" : "iife") + more.join();
  return job.pathFor(absolute, job.entryHash(absolute, format, ""), isStyle ? ".css" : ".js");
}
