import {
  after,
  type Build,
  type Data,
  explaining,
  extensibleCopy,
  isPlainObject,
  KitError,
  type Maybe,
  pathKeys,
  type Source,
  suggest,
} from "@kit/core";
import { type Parser, parseJson, parseToml, parseYaml } from "@kit/formats";
import { merge, nested } from "./merge.ts";
import { parseScript } from "./script.ts";

export interface FrontMatterOptions {
  /** The language of front matter that names none after its opening line. */
  language?: string;
  /** More languages by name, or other parsers for the standard ones. */
  parsers?: Record<string, (text: string, file: string, line: number) => unknown>;
  /** The line that opens and closes front matter, or one for each. */
  delimiters?: string | [string, string];
  /** Take what stands before `excerptSeparator` as `page.excerpt`; or a function that makes the excerpt from the body. */
  excerpt?: boolean | ((body: string, data: Data) => string | undefined);
  /** What ends an excerpt. */
  excerptSeparator?: string;
  /** Where in the data the excerpt goes. */
  excerptAlias?: string;
}

export const frontMatterDefaults: Required<FrontMatterOptions> = {
  language: "yaml",
  parsers: {},
  delimiters: "---",
  excerpt: false,
  excerptSeparator: "---",
  excerptAlias: "page.excerpt",
};

type Options = typeof frontMatterDefaults & { compatible: boolean };

const SCRIPT = /^(?:js|javascript|node)$/i;
const PARSERS: Record<string, Parser> = { yaml: parseYaml, yml: parseYaml, json: parseJson, toml: parseToml };

/** Moves a file's front matter from its body into its data. */
export function splitFrontMatter(source: Source, build: Build, options: Options): Maybe<void> {
  const block = options.compatible ? findEleventyBlock(source, options) : findBlock(source, options);
  const parsed =
    block &&
    explaining(
      () => parseBlock(block, source.path, build, options),
      (error) => {
        // What a script throws is placed by its stack.
        const line = SCRIPT.test(block.language) ? undefined : block.line;
        return KitError.from(error, { code: "invalid-front-matter", file: source.path, line });
      },
    );
  return after(parsed, (data) => {
    if (data !== undefined && data !== null && !isPlainObject(data) && !options.compatible) {
      const hint = 'Write a "key: value" on each line, with a space after the colon.';
      throw new KitError("invalid-front-matter", "Front matter must be keys and their values.", {
        file: source.path,
        line: block?.line,
        hint,
      });
    }
    if (block)
      Object.assign(source, {
        data: withData(source.data, data as Data | undefined),
        body: block.body,
        line: block.bodyLine,
      });
    if (options.excerpt) takeExcerpt(source, options);
  });
}

interface Block {
  language: string;
  text: string;
  line: number;
  body: string;
  bodyLine: number;
}

function findBlock({ body: whole, path: file }: Source, { delimiters, language }: Options): Block | undefined {
  const start = whole.search(/\S/);
  const toml = whole.startsWith("+++", start);
  const [open, close] = toml ? ["+++", "+++"] : typeof delimiters === "string" ? [delimiters, delimiters] : delimiters;
  if (!whole.startsWith(open, start)) return undefined;
  const opened = endOfLine(whole, start);
  const named = whole.slice(start + open.length, opened).trim();
  if (!/^[a-z]\w*$|^$/i.test(named)) return undefined;
  const line = countLines(whole, opened) + 1;
  for (let end = whole.indexOf(`\n${close}`, opened - 1); end >= 0; end = whole.indexOf(`\n${close}`, end + 1)) {
    const closed = endOfLine(whole, end + 1);
    if (whole.slice(end + 1 + close.length, closed).trim() !== "") continue;
    const text = whole.slice(opened, end + 1);
    // After blank lines, two rules with prose between them are more likely Markdown.
    if (start > 0 && !named && !startsAsData(text)) return undefined;
    const body = whole.slice(closed);
    return { language: named || (toml ? "toml" : language), text, line, body, bodyLine: countLines(whole, closed) + 1 };
  }
  if (!/^\s*[\w-]+\s*[:=]/.test(whole.slice(opened, opened + 200))) return undefined;
  throw new KitError("invalid-front-matter", "The front matter is never closed.", {
    file,
    line: line - 1,
    hint: `End it with a line of ${close}.`,
  });
}

/** Eleventy's front matter starts on the first byte, and ends at any line that starts like its end, or with the file. */
function findEleventyBlock({ body: whole }: Source, { delimiters, language }: Options): Block | undefined {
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

/** Whether the first line that is not blank or a comment, if there is one, sets a key or opens an object. */
function startsAsData(text: string): boolean {
  const first = text.split("\n").find((line) => !/^\s*(?:#|$)/.test(line));
  return first === undefined || /^\s*(?:\{(?![{%#])|(?:"[^"]*"|'[^']*'|[\p{L}\p{M}\d_$@.-]+)\s*[:=])/u.test(first);
}

function endOfLine(text: string, from: number): number {
  return text.indexOf("\n", from) + 1 || text.length;
}

function countLines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

function parseBlock({ language, text, line }: Block, file: string, build: Build, { parsers }: Options): unknown {
  const name = language.toLowerCase();
  if (Object.hasOwn(parsers, name)) return parsers[name]?.(text, file, line);
  if (SCRIPT.test(name)) return parseScript(text, file, line, build);
  if (Object.hasOwn(PARSERS, name)) return PARSERS[name]?.(text, { file, line, timeZone: build.settings.timeZone });
  const hint =
    suggest(name, ["js", ...Object.keys(PARSERS), ...Object.keys(parsers)]) ??
    "Add a parser for it to frontMatter.parsers.";
  throw new KitError("invalid-front-matter", `"${language}" is not a language of front matter.`, {
    file,
    line: line - 1,
    hint,
  });
}

function takeExcerpt(source: Source, { excerpt: wanted, excerptSeparator, excerptAlias }: Options): void {
  const { body, data } = source;
  const separator = String(data.excerpt_separator ?? excerptSeparator);
  const end = body.indexOf(separator);
  const excerpt = typeof wanted === "function" ? wanted(body, data) : body.slice(0, Math.max(0, end));
  if (!excerpt) return;
  if (end === excerpt.length && body.startsWith(excerpt)) {
    source.body = excerpt + body.slice(end + separator.length).replace(/^\r?\n/, "");
  }
  source.data = merge(data, nested(pathKeys(excerptAlias), excerpt));
}

function withData(earlier: Data, data: Data | undefined): Data {
  return data && Object.keys(earlier).length === 0 ? extensibleCopy(data) : { ...earlier, ...data };
}
