// markdown-it escapes the quotes in text, but not those in a block of HTML, and satteri's HTML does not say which is which.

import { findBlocks } from "../fences.ts";
import { stepAside } from "./satteri.ts";

/** The names that start a block of HTML, by CommonMark's sixth rule. */
export const BLOCK_NAMES = [
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt",
  "fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu",
  "menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul",
].join("|");

/** What follows a tag's first letter, as a browser reads it. */
export const TAG_REST = String.raw`[^>"'=]*(?:(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|["'])[^>"'=]*)*>`;
export const TAG_ALONE = String.raw`/?[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:[^\s"'=<>\x60]+|'[^'\n]*'|"[^"\n]*"))?)*[ \t]*/?>[ \t]*(?=\n|$)`;

const AT_LINE_START = String.raw`(?<=(?:^|\n)[ \t>]*(?:(?:[-+*]|\d{1,9}[.)]|\[\^[^\]\n]+\]:)[ \t>]+){0,20}<)`;
const upTo = (end: string): string => `[^]*?(?:${end}[^\\n]*|$)`;
const KINDS = [
  String.raw`(?:pre|script|style|textarea)(?![^\s>])${upTo("</(?:pre|script|style|textarea)>")}`,
  `!(?=--)${upTo("-->")}`,
  String.raw`(?=\?)${upTo(String.raw`\?>`)}`,
  String.raw`!\[CDATA\[${upTo(String.raw`\]\]>`)}`,
  `![a-z]${upTo(">")}`,
  String.raw`(?:/?(?:${BLOCK_NAMES})(?=[\s>]|/>|$)|${TAG_ALONE})[^\n]*(?:\n(?![ \t]*(?:\n|$))[^\n]*)*`,
];
/** It may find too much, which shows when the quotes are counted in the HTML. */
const BLOCK = new RegExp(`<${AT_LINE_START}(?:${KINDS.join("|")})`, "gi");
const TAG_OR_QUOTE = new RegExp(`<(?:!--[^]*?-->|(script|style)[\\s>][^]*?</\\1>|/?[a-z]${TAG_REST})|"`, "gi");

/** A quote as nobody writes it. It comes through a block of HTML as it is, and through Markdown as a plain quote. */
export const RAW_QUOTE = "&#0000034;";

/** Puts `RAW_QUOTE` for each quote in the text of a block of HTML, and says how many there were. */
export function markQuotes(text: string): { text: string; count: number } {
  let [marked, copied, count, next] = ["", 0, 0, 0];
  let fences: { start: number; end: number }[] | undefined;
  BLOCK.lastIndex = 0;
  for (let found = BLOCK.exec(text); found; found = BLOCK.exec(text)) {
    const { 0: block, index } = found;
    fences ??= findBlocks(text);
    while ((fences[next]?.end ?? Infinity) <= index) next++;
    const fence = fences[next];
    if (fence && fence.start <= index) {
      BLOCK.lastIndex = fence.end;
      continue;
    }
    if (endsOddly(block, text.slice(text.lastIndexOf("\n", index) + 1, index))) stepAside("HTML with no clear end");
    const changed = block.includes('"')
      ? block.replace(TAG_OR_QUOTE, (each) => (each === '"' ? RAW_QUOTE : each))
      : block;
    if (changed.length === block.length) continue;
    count += (changed.length - block.length) / (RAW_QUOTE.length - 1);
    marked += text.slice(copied, index) + changed;
    copied = index + block.length;
  }
  return { text: count > 0 ? marked + text.slice(copied) : text, count };
}

/** Whether a block that runs to a closing mark lacks that mark, in lower case, or may end sooner with its list item. */
function endsOddly(block: string, prefix: string): boolean {
  const [opening, name] = /^<(?:(pre|script|style|textarea)(?![^\s>])|!--|\?|!\[CDATA\[|![a-z])/i.exec(block) ?? [];
  if (!opening) return false;
  const end = name ? `</${name.toLowerCase()}>` : ({ "<!--": "-->", "<?": "?>" }[opening] ?? ">");
  if (!block.includes(end, block.lastIndexOf("\n"))) return true;
  const margin = prefix.replace(/[^\s>]/g, " ");
  return margin !== "" && block.split("\n").some((line, index) => index > 0 && line.trim() && !line.startsWith(margin));
}
