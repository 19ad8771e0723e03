import { findBlocks } from "../fences.ts";
import { stepAside } from "./satteri.ts";
import { matchAt } from "./search.ts";

/** The names that start a block of HTML, by CommonMark's sixth rule. */
export const BLOCK_NAMES = [
  "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt",
  "fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu",
  "menuitem|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul",
].join("|");

/** What follows a tag's first letter, as a browser reads it. */
export const TAG_REST = String.raw`[^>"'=]*(?:(?:=\s*"[^"]*"|=\s*'[^']*'|=(?!\s*["'])|["'])[^>"'=]*)*>`;
export const TAG_ALONE = String.raw`(?:/(?=[a-z][a-z\d-]*[ \t]*>))?[a-z][a-z\d-]*(?:[ \t]+[a-z_:][\w.:-]*(?:[ \t]*=[ \t]*(?:[^\s"'=<>\x60]+|'[^'\n]*'|"[^"\n]*"))?)*[ \t]*/?>[ \t]*(?=\n|$)`;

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
/** It may find too much, which shows in the HTML. */
const BLOCK = new RegExp(`<${AT_LINE_START}(?:${KINDS.join("|")})`, "iy");
/** The start of a block that runs to a closing mark, and not to a blank line. */
const CLOSED = /^<(?:(pre|script|style|textarea)(?![^\s>])|!--|\?|!\[CDATA\[|![a-z])/i;
const TAG_OR_QUOTE = new RegExp(`<(?:!--[^]*?-->|(script|style)[\\s>][^]*?</\\1>|/?[a-z]${TAG_REST})|"`, "gi");

/** Changes each block of HTML that is not in fenced code. `before` is what its line starts with. */
function changeBlocks(text: string, change: (block: string, before: string, at: number) => string): string {
  let [changed, copied, next] = ["", 0, 0];
  let fences: { start: number; end: number }[] | undefined;
  for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", at + 1)) {
    const block = at === 0 || "\n \t>:".includes(text.charAt(at - 1)) ? matchAt(BLOCK, text, at)?.[0] : undefined;
    if (!block) continue;
    if (block === OPEN_BLOCK || block === CLOSED_BLOCK) continue;
    fences ??= findBlocks(text);
    while ((fences[next]?.end ?? Infinity) <= at) next++;
    const fence = fences[next];
    if (fence && fence.start <= at) {
      at = fence.end - 1;
      continue;
    }
    const before = text.slice(text.lastIndexOf("\n", at) + 1, at);
    if (endsOddly(block, before)) stepAside("HTML with no clear end");
    const result = change(block, before, at);
    if (result !== block) [changed, copied] = [changed + text.slice(copied, at) + result, at + block.length];
    at += block.length - 1;
  }
  return changed + text.slice(copied);
}

/** They stand for a block that ends at a blank line, and for one that ends with its closing mark. */
const [OPEN_BLOCK, CLOSED_BLOCK] = ["<div \x04>", "<!--\x04-->"];
const NAMED = new RegExp(String.raw`^</?(?:${BLOCK_NAMES})(?=[\s>]|/>|$)`, "i");

/** Takes out the unindented blocks of HTML, which no parser would change, so that no later step has to read them. */
export function liftHtml(source: string): { text: string; lifted: string[] } {
  const lifted: string[] = [];
  const text = changeBlocks(source, (block, before, at) => {
    const isClosed = CLOSED.test(block);
    // A tag of another name may go on with a paragraph, and markdown-it may take a line with a bar for a table's head.
    const isSure = isClosed || NAMED.test(block) || at === 0 || source.startsWith("\n\n", at - 2);
    if (before !== "" || !isSure || block.split("\n", 1)[0]?.includes("|")) return block;
    lifted.push(block);
    return isClosed ? CLOSED_BLOCK : OPEN_BLOCK;
  });
  return { text, lifted };
}

export function restoreHtml(html: string, lifted: string[]): string {
  let [whole, copied] = ["", 0];
  for (const block of lifted) {
    const standIn = CLOSED.test(block) ? CLOSED_BLOCK : OPEN_BLOCK;
    const at = html.indexOf("\x04", copied) - standIn.indexOf("\x04");
    if (at < 0 || !html.startsWith(standIn, at)) stepAside("HTML that may be code");
    whole += html.slice(copied, at) + block;
    copied = at + standIn.length;
  }
  return whole + html.slice(copied);
}

/** A quote as nobody writes it. It comes through a block of HTML as it is, and through Markdown as a plain quote. */
export const RAW_QUOTE = "&#0000034;";

/**
 * Puts `RAW_QUOTE` for each quote in the text of a block of HTML, and says how many there were. markdown-it escapes only
 * the other quotes, and satteri's HTML does not say which are which.
 */
export function markQuotes(source: string): { text: string; count: number } {
  const text = changeBlocks(source, (block) =>
    block.replace(TAG_OR_QUOTE, (each) => (each === '"' ? RAW_QUOTE : each)),
  );
  return { text, count: (text.length - source.length) / (RAW_QUOTE.length - 1) };
}

/** A script or comment goes on past the end of the block that it starts in, if that was a paragraph after all. */
const LEAVES_OPEN = /\n[ \t>*+\d.)-]*<(?:(pre|script|style|textarea)(?![^\s>])(?![\s\S]*?<\/\1>)|!--(?![\s\S]*?-->))/i;

/** Whether a block that runs to a closing mark lacks that mark, in lower case, or may end sooner with its list item. */
function endsOddly(block: string, prefix: string): boolean {
  const [opening, name] = CLOSED.exec(block) ?? [];
  if (!opening) return (prefix !== "" || !NAMED.test(block)) && LEAVES_OPEN.test(block);
  const end = name ? `</${name.toLowerCase()}>` : ({ "<!--": "-->", "<?": "?>" }[opening] ?? ">");
  if (!block.includes(end, block.lastIndexOf("\n"))) return true;
  const margin = prefix.replace(/[^\s>]/g, " ");
  return margin !== "" && block.split("\n").some((line, index) => index > 0 && line.trim() && !line.startsWith(margin));
}
