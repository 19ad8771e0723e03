// Disputes over what kind of block a line starts.

import { stepAside } from "../satteri.ts";
import { matchAt } from "../search.ts";
import { type Dispute, MARKER, ODD_SPACE } from "./dispute.ts";
import { DELIMITER_ROW, isOddTable } from "./tables.ts";

/** The indents, quotation marks and list markers that a line starts with. */
const PREFIX = String.raw`[ \t>]*(?:(?:${MARKER}[ \t]|\[\^[^\]\n]+\]:)[ \t>]*){0,20}`;
const LABEL = String.raw`\[(?!\^[^\s\]]+\])(?:\\.|[^[\]\\\n]|\n(?!\n)){1,999}\]:`;
const BLOCK_TAG = "(?:div|p|details|summary|table|t[rdh]|[uo]l|li|figure|blockquote|section|aside)[ >]";
const TAG_ALONE = String.raw`[ \t>]*</?(?!${BLOCK_TAG})[a-zA-Z][^<\n]*>[^\S\n]*\n`;

/** Each is tried at the start of a line. */
const LINES: [reason: string, pattern: string][] = [
  // markdown-it starts afresh after a definition, where CommonMark goes on with its paragraph.
  ["an unusual link definition", String.raw`${PREFIX}${LABEL}(?! +[^\s<]\S* +[^\s"'(])`],
  ["an empty list item", String.raw`${PREFIX}${MARKER}[ \t]*(?:\n[ \t>]*){3,}.`],
  ["a list that starts a list item", String.raw`[ \t]*(?:>|${MARKER}[ \t])${PREFIX}(?:\d+[.)]\s|[-+*][ \t]*\n)`],
  [
    "an unusual task",
    String.raw`${PREFIX}${MARKER}(?:[ \t]+\[[ xX\t]\](?:[ \t]*\n|\t|.*(?:\n.+){0,9}?\n[ \t>]*[-=]+[ \t]*\n)|(?: {5}| *\t)\s*\[[ xX]\])`,
  ],
  // markdown-it takes a quotation's mark however far it is indented.
  ["an indented quotation", String.raw`${PREFIX}(?<=>[^\n]*)(?![ \t>]).*\n(?: {4}| *\t)[ \t]*>`],
  [
    "a tag after a list item",
    String.raw`(?=${TAG_ALONE})(?<=\n(?:[ \t]+[^<\s]|[ \t]*(?:>|${MARKER}\s|\[\^)).*\n(?:(?!<[a-z/]).+\n){0,20}).`,
  ],
  ["a tag of several lines", String.raw`(?=[ \t>]*<(?!${BLOCK_TAG})[a-zA-Z][^>\n]*\n)(?<=\n(?![ \t]*<).+\n).`],
  [
    "an unusual indent",
    String.raw`(?=>? {0,3}${MARKER}[ \t])(?:[-+*\d.) >]{5}|\S*\t).*(?:\n.+){0,5}?\n(?: {4}|\t)[<>\x60]`,
  ],
  ["an unusual indent", String.raw`(?=(?: {4}| *\t)[ \t]*<)(?<=\n[ \t]*(?:>|${MARKER}\s).*\n).`],
  ["a tag that starts a list item", String.raw`[ \t>]*${MARKER}${PREFIX}<[^\n]*>[^\S\n]+\n`],
  ["a tag after a list item", String.raw`[ \t>]*<(?=[^\n]*>[ \t]*${ODD_SPACE})`],
];
const ANY_LINE = new RegExp(LINES.map(([, pattern]) => `(${pattern})`).join("|"), "y");

/** A list item that starts with a word, code or a link, and a plain definition before a blank line or another. */
const ORDINARY = String.raw`(?: {0,2}[-+*]|\d\.) (?:[a-zA-Z\x60]|\*\*\w|\\?\[[^\]\n]{2,}\][(\[ ])|\*\*\w|\[[^\]\n]+\](?:[^:]|: *\S.*\n(?:[ \t]*\n|$|\[[^\]\n^]+\]:))`;
/** The line break before each line that deserves a closer look. */
const MARKED_LINE = new RegExp(String.raw`\n(?=[ \t>[<*+\d|:-])(?!${ORDINARY})`, "g");

/** markdown-it gives up at a depth of 100, and a list takes two. */
const DEEP =
  /(?:(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){20}|(?: {60}|[ \t]{0,60}\t{12})[ \t]*(?:>|[-+*]\s|\d+[.)]\s))/y;

/** `text` starts and ends with a line break. */
export function disputedLines(html: string, text: string): Dispute[] {
  const disputes: Dispute[] = [];
  let hasIndents = false;
  MARKED_LINE.lastIndex = 0;
  while (MARKED_LINE.test(text)) {
    const start = MARKED_LINE.lastIndex;
    if (matchAt(DEEP, text, start)) stepAside("deep nesting");
    const line = matchAt(ANY_LINE, text, start);
    if (line) {
      const [reason = ""] = LINES[line.findIndex((group, index) => index > 0 && group !== undefined) - 1] ?? [];
      disputes.push({ reason, start, end: start + line[0].length });
    }
    const row = matchAt(DELIMITER_ROW, text, start - 1);
    if (row && isOddTable(row, text)) disputes.push({ reason: "an unusual table", start, end: start });
    hasIndents ||= matchAt(INDENTED_MARK, text, start) !== null;
  }
  return hasIndents ? [...disputes, ...lazyBlocks(html, text)] : disputes;
}

const INDENTED_MARK = /[ \t>]*(?: {4}|\t) *[-+*\d#>`~_]/y;
const BLOCK_AS_TEXT = new RegExp(
  String.raw`\n(?:${MARKER}(?=[\s<])|#+(?=[\s<])|&gt;|\x60{3}|~{3}|[-*_]{3}).?[\w ]{0,20}`,
  "g",
);

/** A line that is indented four or more, but too little for its list item, is text to satteri and ends the item for markdown-it. */
function* lazyBlocks(html: string, text: string): Generator<Dispute> {
  const starts = Array.from(html.matchAll(BLOCK_AS_TEXT), ([line]) =>
    line
      .slice(1)
      .replace("&gt;", ">")
      .replace(/[<&].*| +$/, ""),
  );
  for (const start of new Set(starts)) {
    for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
      const indent = text.slice(text.lastIndexOf("\n", at) + 1, at);
      if (/^[ \t>]*(?: {4}|\t) *$/.test(indent)) yield { reason: "an unusual indent", start: at, end: at };
    }
  }
}
