import { createRequire } from "node:module";
import { dirname, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { type Build, type Data, KitError } from "@kit/core";
import { type LibraryName, libraryOf } from "./library.ts";
import { importPackage } from "./packages.ts";

const require = createRequire(import.meta.url);

const SCRIPTS = [".tsx", ".jsx", ".ts", ".js", ".mts", ".mjs", ".cts", ".cjs"];

/** What compiled JSX imports its functions from. */
const RUNTIME = "kit:jsx";

/**
 * The exports of a component's file. It and the site's files that it imports are run once in each build, and are read
 * through `build.files`, so that an edit at any depth shows in the next one.
 */
export function loadModule(file: string, build: Build, library: LibraryName | undefined): Data {
  // Where files import each other, only one of them read the other, so the caller reads them all.
  const reached = new Set([file]);
  for (const each of reached) for (const path of runOnce(each, build, library).imports) reached.add(path);
  return runOnce(file, build, library).exports;
}

interface Module {
  exports: Data;
  /** The site's files that it imports. */
  imports: Set<string>;
}

function runOnce(file: string, build: Build, library: LibraryName | undefined): Module {
  const { files } = build;
  // Files that import each other see what the other has exported so far.
  const module = build.value(`the exports of ${file}`, (): Module => ({ exports: {}, imports: new Set() })).get();
  const importing = (name: string): unknown => {
    if (name === `${RUNTIME}/jsx-runtime`) return libraryOf(build, library).runtime;
    if (name === RUNTIME) return importPackage(libraryOf(build, library).name, file, build);
    if (!/^\.\.?(?:\/|$)/.test(name)) return importPackage(name, file, build);
    const path = findModule(name, file, build);
    module.imports.add(path);
    return runOnce(path, build, library).exports;
  };
  const run = (): void => {
    const text = files.text(file);
    if (/\.json$/i.test(file)) return void Object.assign(module, { exports: JSON.parse(text) });
    const filename = files.absolute(file);
    const meta = { url: pathToFileURL(filename).href, filename, dirname: dirname(filename) };
    const parameters = ["module", "exports", "require", "__filename", "__dirname", "$importMeta"];
    const body = compileFunction(toCommonJs(text, file), parameters, { filename });
    module.exports = {};
    body(module, module.exports, importing, filename, meta.dirname, meta);
  };
  const loaded = build.value(`the component ${file}`, () => {
    try {
      run();
    } catch (error) {
      throw KitError.from(error, { code: "module-failed", file });
    }
  });
  if (!loaded.waitsForCaller()) loaded.get();
  return module;
}

function findModule(name: string, from: string, { files }: Build): string {
  const path = files.path(posix.dirname(from), name);
  // TypeScript has its files imported by the names that they would compile to.
  const stems = [path, `${path}/index`, path.replace(/\.[cm]?jsx?$/, "")];
  const found = files.firstFile([path, ...stems.flatMap((stem) => SCRIPTS.map((each) => stem + each))]);
  if (found && [...SCRIPTS, ".json"].includes(posix.extname(found).toLowerCase())) return found;
  const message = found
    ? `${found} is not JavaScript, TypeScript or JSON, so it cannot be imported.`
    : `There is no file "${name}".`;
  const line =
    files
      .text(from)
      .split("\n")
      .findIndex((each) => each.includes(name)) + 1;
  throw new KitError("module-failed", message, { file: from, line: line || undefined });
}

/** Sucrase keeps every line where it was, so stacks are true with no source map. */
function toCommonJs(text: string, file: string): string {
  const { transform } = require("sucrase") as typeof import("sucrase");
  const typed = /\.[cm]?tsx?$/i.test(file) ? (["typescript"] as const) : [];
  const marked = /\.[cm]?ts$/i.test(file) ? [] : (["jsx"] as const);
  try {
    const { code } = transform(text, {
      transforms: [...typed, ...marked, "imports"],
      jsxRuntime: "automatic",
      jsxImportSource: RUNTIME,
      production: true,
      disableESTransforms: true,
    });
    return code.includes("import.meta") ? withoutImportMeta(code) : code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const reason = message.replace(/ \(\d+:\d+\)$/, "");
    throw new KitError("invalid-template", `This is not valid JSX: ${reason}.`, {
      file,
      line: loc?.line,
      column: loc?.column,
    });
  }
}

function withoutImportMeta(code: string): string {
  const { tokenizer } = require("acorn") as typeof import("acorn");
  const starts = new Set(
    Array.from(tokenizer(code, { ecmaVersion: "latest" }), (token) => token.type.keyword && token.start),
  );
  return code.replace(/import\.meta/g, (found, at: number) => (starts.has(at) ? "$importMeta" : found));
}
