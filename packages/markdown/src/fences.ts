import { matchAt } from "./native/search.ts";

/** A fenced block's code, with its last line break, and the text after its opening fence. */
export interface CodeBlock {
  code: string;
  info: string;
}

const OPENING = /(?<=(?:^|\n)( *(?:(?:[-+*]|\d{1,9}[.)]) {1,4})?))(`{3,}(?![^\n]*`)|~{3,})([^\n]*)\n/y;
const CLOSING = /(?<=\n *)(?:`+|~+)[ \t]*(?:\n|$)/y;

/** A quick guess at a document's fenced blocks, made without parsing it. It misses those in quotations. */
export function guessBlocks(text: string): CodeBlock[] {
  return findBlocks(text).map(({ code, info }) => ({ code, info }));
}

/** A document without the code of those blocks that the guess finds and a parser has confirmed. */
export function withoutCode(text: string, confirmed: CodeBlock[]): string {
  const codes = new Set(confirmed.map(({ code }) => code));
  let [rest, from] = ["", 0];
  for (const { code, start, end } of findBlocks(text)) {
    if (!codes.has(code)) continue;
    rest += text.slice(from, start);
    from = end;
  }
  return rest + text.slice(from);
}

type Found = CodeBlock & { start: number; end: number };

/** The guessed blocks, each with where its code starts and ends. */
export function findBlocks(text: string): Found[] {
  const blocks: Found[] = [];
  const tildes = text.includes("~~~") ? /```|~~~/g : undefined;
  const next = (from: number): number =>
    tildes ? (matchAt(tildes, text, from)?.index ?? -1) : text.indexOf("```", from);
  for (let mark = next(0); mark >= 0; mark = next(mark + 1)) {
    OPENING.lastIndex = mark;
    const [, indent = "", fence, info = ""] = OPENING.exec(text) ?? [];
    if (!fence) continue;
    const start = OPENING.lastIndex;
    const closing = closingOf(text, fence, start);
    if (closing < 0) break;
    const end = text.lastIndexOf("\n", closing) + 1;
    const code = text.slice(start, end);
    blocks.push({ code: indent ? outdent(code, indent.length) : code, info: tidyInfo(info), start, end });
    mark = CLOSING.lastIndex - 1;
  }
  return blocks;
}

/** The text after a fence as markdown-it hands it on: a language, one space, and the rest. */
export const tidyInfo = (info: string): string => info.trim().replace(/\s+/, " ");

function closingOf(text: string, fence: string, from: number): number {
  for (let at = text.indexOf(fence, from); at >= 0; at = text.indexOf(fence, at + fence.length)) {
    CLOSING.lastIndex = at;
    if (CLOSING.test(text)) return at;
  }
  return -1;
}

const outdent = (code: string, width: number): string => code.replace(new RegExp(`(?<=^|\\n) {1,${width}}`, "g"), "");
