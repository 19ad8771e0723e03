import type { Build } from "@kit/core";
import { FORMULA } from "@kit/math";
import { newLibrary } from "./markdown-it/library.ts";
import type { Settings } from "./options.ts";
import { FENCE, SCRIPT, SPAN } from "./patterns.ts";

/** What is never closed runs to the end, so that the text is searched once and not once for each opening. */
const SYNTAX = String.raw`\{%[^]*?(?:%\}|(?![^]))|\{\{.*?(?:\}\}|$)`;
/** Nunjucks would take it for the start of a comment. */
const HEADING_ID = String.raw`\{#[^\s#{}]+(?: +\.[\w-]+)* *\}(?:(?<=^[ \t>]*#{1,6}[ \t].*)(?=[ \t#]*$)|(?=[ \t]*\n[=-]+[ \t]*$))`;
const RAW_TAG = /\{%-?\s*(?:end)?(?:raw|verbatim)\s*-?%\}/g;

/** What is to stay as typed. */
type Wanted = Pick<Settings, "protectCode" | "math" | "indentedCode">;

/** Escapes the template syntax in Markdown's code, maths and heading ids, so that the engine before Markdown leaves it as typed. */
export function protect(text: string, pre: string, build: Build, wanted: Wanted): string {
  const { verbatim } = build.templates.engine(pre);
  return verbatim ? changeProtected(text, scannerFor(pre, build, wanted.math), wanted, verbatim) : text;
}

/** Whether a text has any template syntax that is not to stay as typed. */
export function needsPre(text: string, pre: string, build: Build, wanted: Wanted): boolean {
  const engine = build.templates.engine(pre);
  if (!engine.verbatim || !engine.hasSyntax) return true;
  const rest = changeProtected(text, scannerFor(pre, build, wanted.math), wanted, () => " ");
  return engine.hasSyntax(rest, build);
}

function changeProtected(
  text: string,
  scanner: RegExp,
  { protectCode, indentedCode }: Wanted,
  verbatim: (text: string) => string,
): string {
  const isIndentedCode = protectCode && indentedCode ? findIndentedCode(text) : undefined;
  if (!isIndentedCode && !/[`$]|~~~|\{#/.test(text)) return text;
  let inRaw = false;
  return text.replace(scanner, (found: string, ...rest) => {
    const { fence, span, formula, id } = rest.at(-1) as Record<string, string | undefined>;
    if (id) return inRaw ? found : verbatim(found);
    if (formula) return inRaw ? found : protectFormula(found, verbatim);
    const isCode = (fence ?? span) !== undefined || isIndentedCode?.(found, rest.at(-3));
    const tags = found.match(RAW_TAG) ?? [];
    // One raw tag alone in a span is being talked about; anywhere else, raw tags are meant.
    if (protectCode && span && tags.length === 1 && !inRaw) return verbatim(found);
    const keep = (part = ""): string => (inRaw || !protectCode || !isCode ? part : verbatim(part));
    return found.split(RAW_TAG).reduce((done, part, index) => {
      const tag = tags[index - 1] ?? "";
      if (tag) inRaw = !tag.includes("end");
      return done + tag + keep(part);
    }, "");
  });
}

/**
 * Gives a function to call with each piece of template syntax in turn, which says whether that stands in indented code.
 * Between a tag and its end tag nothing does, since templates are often indented.
 */
function findIndentedCode(text: string): ((syntax: string, offset: number) => boolean) | undefined {
  if (!/\{[{%]/.test(text) || !/^[ >]{0,80}(?: {4}|\t).*\{[{%]/m.test(text)) return undefined;
  const parse = (): number[][] => {
    const tokens = newLibrary().enable("code").parse(text, {});
    const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1), text.length];
    return tokens.flatMap(({ type, map }) => (type === "code_block" && map ? [map.map((at) => starts[at] ?? 0)] : []));
  };
  let ranges: number[][] | undefined;
  const paired = new Set(text.match(/(?<=\{%-? {0,9}end)\w+/g));
  let depth = 0;
  return (syntax, offset) => {
    ranges ??= parse().reverse();
    while ((ranges.at(-1)?.[1] ?? Infinity) <= offset) ranges.pop();
    if (depth === 0 && (ranges.at(-1)?.[0] ?? Infinity) <= offset) return true;
    const [, end, name = ""] = /^\{%-?\s*(end)?(\w+)/.exec(syntax) ?? [];
    if (paired.has(name)) depth = Math.max(0, depth + (end ? -1 : 1));
    return false;
  };
}

/** TeX has no use for `{{ name }}` or `{% tag %}` with those spaces, so they are left to the engine. */
function protectFormula(formula: string, verbatim: (text: string) => string): string {
  const parts = formula.split(/(\{\{ [a-z]\w+(?:\.\w+)*(?: \|[^{}]*)? \}\}|\{%-? [^{}]* -?%\})/i);
  return parts.map((part, index) => (index % 2 === 0 ? verbatim(part) : part)).join("");
}

/** Finds code, and also scripts and template syntax, since a backtick inside those starts no code. */
function scannerFor(pre: string, build: Build, math: boolean): RegExp {
  const make = (): RegExp => {
    const asTyped = [...build.functions.list("paired shortcode", pre)].filter(([, { verbatim }]) => verbatim);
    const bodies = asTyped.map(([name]) => String.raw`\{%-?\s*${name}\b[^]*?\{%-?\s*end${name}\s*-?%\}`);
    const formulas = math ? [`(?<formula>${FORMULA})`] : [];
    return new RegExp(
      [`(?<fence>${FENCE})`, `(?<span>${SPAN})`, `(?<id>${HEADING_ID})`, ...formulas, ...bodies, SCRIPT, SYNTAX].join(
        "|",
      ),
      "gm",
    );
  };
  return build.value(`the code scanner for ${pre}`, make).get();
}
