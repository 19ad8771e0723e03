import { type Data, KitError, type Source, Value } from "@kit/core";
import { type Block, countLines, endOfLine, type Fences } from "./block.ts";
import type { ComputedKey, Rules } from "./rules.ts";

/** All that the `compatible` option changes. rules.ts says what each rule decides. */
export const eleventyRules: Rules = {
  additions: false,
  computedKeys: ["eleventyComputed"],
  schemaKeys: ["eleventyDataSchema"],
  scripts: ["mjs", "cjs", "js"],
  refusesNonObjects: false,
  readsUnusedData: false,
  findFrontMatter,
  dataOfModule: (exports) => ("default" in exports && !hasOwnNames(exports) ? exports.default : { ...exports }),
  globalValue: (value, extension) => (value === undefined && extension === "json" ? {} : value),
  directoryNames: (own, baseName) => (baseName ? [baseName] : own),
  // A page that opts out of its folder's layout still gets that layout's data.
  setsLayout: (data) => Boolean(data.layout),
  tagNames: (tags) => tags.map(String),
  joinedTags: (tags) => tags,
  beforeComputed: (recipe) => (typeof recipe === "function" ? "" : undefined),
  dayInPath: (path) => /\d{4}-\d\d-\d\d/.exec(path)?.[0],
  gitCreated: "lastAdded",
  readComputed,
};

/** Front matter starts on the first byte, and ends at any line that starts like its end, or with the file. */
function findFrontMatter({ body: whole }: Source, { delimiters, language }: Fences): Block | undefined {
  const [open, close] = typeof delimiters === "string" ? [delimiters, delimiters] : delimiters;
  if (!whole.startsWith(open) || whole[open.length] === open.at(-1)) return undefined;
  const opened = endOfLine(whole, 0);
  const end = whole.indexOf(`\n${close}`, opened - 1);
  let closed = end < 0 ? whole.length : end + 1 + close.length;
  if (whole[closed] === "\r") closed++;
  if (whole[closed] === "\n") closed++;
  return {
    language: whole.slice(open.length, opened).trim() || language,
    text: whole.slice(opened, end < 0 ? undefined : end),
    line: 2,
    body: whole.slice(closed),
    bodyLine: countLines(whole, closed) + 1,
  };
}

/** Whether a module has named exports, beside those that Node repeats from a CommonJS file's object. */
function hasOwnNames({ default: main, "module.exports": _, __esModule, ...named }: Data): boolean {
  return Object.entries(named).some(([name, value]) => (main as Data | undefined)?.[name] !== value);
}

/** Eleventy computes last what reads collections, so a collection that such a key needs sees the given value. */
function readComputed({ page, value, given, reset }: ComputedKey): unknown {
  if (value.waitsForCaller()) return given();
  try {
    return value.get();
  } catch (error) {
    const isOwn = Value.current?.page === page && Value.current !== page.route;
    if (!(error instanceof KitError && error.code === "cycle") || isOwn) throw error;
    reset();
    return given();
  }
}
