// satteri's HTML does not say what followed a fence's language, nor which blocks were indented and not fenced, and
// satteri cannot be told that indented lines are not code.

import { type CodeBlock, findBlocks, guessBlocks, tidyInfo } from "../fences.ts";
import { escapeText, unescapeText } from "./escapes.ts";
import { type Dialect, type Node, stepAside, toHtml, toTree } from "./satteri.ts";

/** A document's HTML in parts, with a code block between each two. */
export interface Parts {
  parts: string[];
  blocks: CodeBlock[];
}

type Code = Extract<Node, { type: "code" }>;

/** Put before an indented line, it makes the line start a paragraph, as it does for markdown-it. */
const PARAGRAPH = "\x01 ";
const MOST_ROUNDS = 12;

/** Stands for the code of a fenced block. */
const LIFTED = "\x05\n";

/** Takes the code out of the unindented fences, so that no later step has to read it. */
export function liftCode(source: string): { text: string; lifted: string[] } {
  const lifted: string[] = [];
  let [text, copied] = ["", 0];
  for (const { code, info, start, end } of findBlocks(source)) {
    const opening = source.lastIndexOf("\n", start - 2) + 1;
    // markdown-it may take a line with a bar for a table's head.
    if (!/[`~]/.test(source.charAt(opening)) || source[end] !== source[opening] || info.includes("|")) continue;
    lifted.push(code);
    text += source.slice(copied, start) + LIFTED;
    copied = end;
  }
  return { text: text + source.slice(copied), lifted };
}

export function restoreCode(blocks: CodeBlock[], lifted: string[]): CodeBlock[] {
  let next = 0;
  const whole = blocks.map(({ code, info }) => ({ code: code === LIFTED ? (lifted[next++] ?? "") : code, info }));
  return next === lifted.length ? whole : stepAside("an unusual code fence");
}

/** Renders a document with its indented lines as paragraphs, and takes the code blocks out. */
export function renderAroundCode(source: string, dialect: Dialect): Parts {
  const first = split(toHtml(source, dialect));
  if (first.blocks.length === 0) return first;
  const guessed = guessBlocks(source);
  if (agree(first.blocks, guessed)) return { parts: first.parts, blocks: guessed };

  const { text, fences } = withoutIndentedCode(source, dialect);
  const { parts, blocks } = text === source ? first : split(unmarked(toHtml(text, dialect)));
  const parsed = fences.map((node) => blockOf(node, text));
  return agree(blocks, parsed) ? { parts, blocks: parsed } : stepAside("an unusual code fence");
}

/** A block as markdown-it writes it when nothing highlights it. */
export function plainBlock({ code, info }: CodeBlock): string {
  const language = info && ` class="language-${escapeText(info.split(" ", 1)[0] ?? "")}"`;
  return `<pre><code${language}>${escapeText(code)}</code></pre>`;
}

function split(html: string): Parts {
  const parts: string[] = [];
  const blocks: CodeBlock[] = [];
  let from = 0;
  for (let at = html.indexOf("<pre><code"); at >= 0; at = html.indexOf("<pre><code", from)) {
    const start = html.indexOf(">", at + "<pre><code".length) + 1;
    const end = html.indexOf("</code></pre>", start);
    const info = html.slice(at + '<pre><code class="language-'.length, start - 2);
    parts.push(html.slice(from, at));
    blocks.push({ code: unescapeText(html.slice(start, end)), info });
    from = end + "</code></pre>".length;
  }
  parts.push(html.slice(from));
  return { parts, blocks };
}

function agree(rendered: CodeBlock[], written: CodeBlock[]): boolean {
  if (rendered.length !== written.length) return false;
  return written.every(({ code, info }, index) => {
    if (/\\|&#?\w+;/.test(info)) stepAside("an unusual code fence");
    return rendered[index]?.code === code && Boolean(rendered[index]?.info) === Boolean(info);
  });
}

function blockOf({ value, position }: Code, text: string): CodeBlock {
  const lines = text.slice(position?.start.offset, position?.end.offset).split("\n");
  const [, fence = "", info = ""] = /^[ \t]*(`+|~+)(.*)/s.exec(lines[0] ?? "") ?? [];
  const isClosed = lines.length > 1 && lines.at(-1)?.includes(fence) && lines.length - 2 <= value.split("\n").length;
  if (!isClosed || (value && lines.length - 2 !== value.split("\n").length)) stepAside("a code fence with no end");
  return { code: lines.length > 2 ? `${value}\n` : "", info: tidyInfo(info) };
}

function withoutIndentedCode(source: string, dialect: Dialect): { text: string; fences: Code[] } {
  let text = source;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const all = codeIn(toTree(text, dialect), []);
    const indented = all.filter((node) => !isFenced(node, text));
    if (indented.length === 0) return { text, fences: all };
    const lines = text.split("\n");
    for (const node of indented) {
      const [first, last] = [(node.position?.start.line ?? 1) - 1, node.position?.end.line ?? 0];
      markParagraphs(lines, first, node.value.split("\n"));
      // The next line may now go on with the paragraph, which changes what the lines after it are.
      if (lines[last]?.trim()) break;
    }
    text = lines.join("\n");
  }
  return stepAside("many indented blocks");
}

function codeIn(node: Node, found: Code[]): Code[] {
  if (node.type === "code") found.push(node);
  else if ("children" in node && node.type !== "paragraph" && node.type !== "table") {
    for (const child of node.children) codeIn(child, found);
  }
  return found;
}

/** An indented block may start with what looks like a fence, but then that is part of its code. */
function isFenced({ value, position }: Code, text: string): boolean {
  const written = text.slice(position?.start.offset, position?.end.offset);
  return /^ {0,3}(?:```|~~~)/.test(written) && written.split("\n").length > (value ? value.split("\n").length : 0);
}

/** Marks the first line of each run of lines in an indented block, in the place of the four spaces that made it code. */
function markParagraphs(lines: string[], first: number, code: string[]): void {
  const starts = code.flatMap((line, index) => (line.trim() && !code[index - 1]?.trim() ? [index] : []));
  let hasTabs = false;
  const places = starts.map((index) => {
    const words = (code[index] as string).replace(/^[ \t]+/, "");
    const line = lines[first + index] ?? "";
    if (!line.endsWith(words)) stepAside("an unusual indented block");
    const before = line.slice(0, line.length - words.length);
    hasTabs ||= before.includes("\t");
    return { index, before, words, indent: 4 + (code[index] as string).length - words.length };
  });
  for (const { index, before, words, indent } of places) {
    // How much of a tab belongs to a list or quotation shows in the next round, once it is spaces.
    const start = hasTabs ? expandTabs(before) : before.slice(0, Math.max(0, before.length - indent)) + PARAGRAPH;
    lines[first + index] = start + words;
  }
}

function expandTabs(text: string): string {
  return text.split("\t").reduce((done, part) => done + " ".repeat(4 - (done.length % 4)) + part);
}

function unmarked(html: string): string {
  const clean = html.replaceAll(`<p>${PARAGRAPH}`, "<p>").replaceAll(`<li>${PARAGRAPH}`, "<li>");
  return clean.includes(PARAGRAPH.trim()) ? stepAside("an unusual indented block") : clean;
}
