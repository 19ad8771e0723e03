import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** A block of CSS, taken apart. */
interface Styles {
  /** The rules that CSS takes only at the start of a stylesheet. */
  head: string[];
  body: string;
  /** Both, as they were written. */
  whole: string;
}

/** The blocks with their imports in front, and none running on into the next. */
export function joinStyles(blocks: string[]): string {
  // Sass has an order of its own.
  if (blocks.some((block) => /^\s*@(?:use|forward)\s/m.test(block))) return blocks.join("\n");
  const all = blocks.map(
    (block): Styles => (isPlain(block) ? { head: [], body: block, whole: block } : readStyles(block)),
  );
  if (all.slice(1).every(({ head }) => head.length === 0)) return all.map(({ whole }) => whole).join("\n");
  // The order of layers is that of their first mention, so the page's lists of them must not fall behind an import.
  const head = all.flatMap(({ head, body }) => [...head, ...(/^@layer\s[^{};]+;/.exec(body) ?? [])]);
  return [...new Set(head), ...all.map(({ body }) => body).filter(Boolean)].join("\n");
}

/** Whether a block plainly ends where its last rule does, and imports nothing. */
function isPlain(block: string): boolean {
  const count = (sign: string): number => block.split(sign).length;
  return block.endsWith("}") && !/@import/i.test(block) && count("{") === count("}") && count("/*") === count("*/");
}

function readStyles(css: string): Styles {
  const { tokenize, TokenType } = require("@csstools/css-tokenizer") as typeof import("@csstools/css-tokenizer");
  const head: string[] = [];
  let bodyStart = 0;
  let depth = 0;
  // Where the top-level rule that is being read starts.
  let start: number | undefined;
  let isAtHead = true;
  let leading: string[] = [];
  let end = css.length;
  let closing = "";
  const endStatement = (rule: string, next: number): void => {
    isAtHead &&= /^@(?:import|layer|charset)\b/i.test(rule) && !isSassImport(rule);
    if (!isAtHead) return;
    leading.push(rule);
    if (!/^@import/i.test(rule)) return;
    head.push(...leading);
    [leading, bodyStart] = [[], next];
  };
  for (const [type, text, from, last] of tokenize({ css })) {
    if (type === TokenType.Comment && !/.\*\/$/s.test(text.slice(1))) closing = "*/";
    if (type === TokenType.Comment || type === TokenType.Whitespace || type === TokenType.EOF) continue;
    if (type === TokenType.Semicolon && depth === 0) {
      // One that ends nothing would become the start of the next block's first selector.
      if (start === undefined) end = Math.min(end, from);
      else endStatement(css.slice(start, last + 1), last + 1);
      start = undefined;
      continue;
    }
    start ??= from;
    end = css.length;
    if (type === TokenType.OpenCurly) [depth, isAtHead] = [depth + 1, false];
    else if (type === TokenType.CloseCurly && depth === 0 && start === from) [end, start] = [from, undefined];
    else if (type === TokenType.CloseCurly && depth > 0 && --depth === 0) start = undefined;
  }
  if (end < css.length) closing = "";
  if (depth === 0 && start !== undefined && css[start] === "@") {
    closing += ";";
    endStatement(css.slice(start) + closing, css.length + closing.length);
  }
  const whole = css.slice(0, end) + closing + "}".repeat(depth);
  return { head, body: whole.slice(bodyStart).trim(), whole };
}

/** An import with no `.css`, host or root is for Sass or Tailwind, where its place matters. */
function isSassImport(rule: string): boolean {
  return /^@import\s*(["'])(?!https?:|\/)[^"'?]*(?<!\.css)\1\s*[;,]/i.test(rule);
}
