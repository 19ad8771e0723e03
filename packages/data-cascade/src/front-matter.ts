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
import type { Block } from "./block.ts";
import { merge, nested } from "./merge.ts";
import type { Rules } from "./rules.ts";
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

type Options = typeof frontMatterDefaults;

const SCRIPT = /^(?:js|javascript|node)$/i;
const PARSERS: Record<string, Parser> = { yaml: parseYaml, yml: parseYaml, json: parseJson, toml: parseToml };

/** Moves a file's front matter from its body into its data. */
export function splitFrontMatter(source: Source, build: Build, options: Options, rules: Rules): Maybe<void> {
  const block = rules.findFrontMatter(source, options);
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
    if (data !== undefined && data !== null && !isPlainObject(data) && rules.refusesNonObjects) {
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

function parseBlock({ language, text, line }: Block, file: string, build: Build, { parsers }: Options): unknown {
  const name = language.toLowerCase();
  if (Object.hasOwn(parsers, name)) return parsers[name]?.(text, file, line);
  if (SCRIPT.test(name)) return parseScript(text, file, line, build);
  if (Object.hasOwn(PARSERS, name)) {
    const { timeZone } = build.settings;
    return PARSERS[name]?.(text, { file, line, timeZone, warn: (warning) => build.warn(warning) });
  }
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
