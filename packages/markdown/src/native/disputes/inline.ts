// Disputes within a paragraph.

import { matchesAt } from "../search.ts";
import { type Dispute, disputeOf } from "./dispute.ts";

/** `**_Words_**` and the like, where a space stands outside and a word inside. */
const PLAIN_NESTING = String.raw`(?<=\s[*_]?)..[*_]?\p{L}(?<!(?:\*_\*|_\*_).)|(?<=[\p{L}\p{M}][.!?:]?[*_]?)..[*_]?[,.:]?\s`;
const IN_CODE = String.raw`(?<=[\s(]\x60[^\x60\s]*)[^\x60\s]+\x60(?!\x60)`;
const MIXED_MARKS = new RegExp(`(?!${PLAIN_NESTING}|${IN_CODE})..`, "uy");
const FOREIGN_HOST = /(?:\/\/|www\.)[\w.-]*[^\0-\x7f\s]/y;

/** Each pattern is tried where its needle stands in the text. Some matter only if the HTML shows a sign of it. */
const RULES: [reason: string, needle: string, inText: RegExp, inHtml?: RegExp][] = [
  ["an unusual space", "\u2028", /./sy],
  ["an unusual space", "\u2029", /./sy],
  ["a tab at a line's end", "\t", /\t *\n(?![ \t>]*(?:\n|$|[-+*] ))/y],
  // Whether a tilde or the other mark counts as punctuation, and what a run of three tildes is.
  ["tildes beside emphasis", "~", /~[*_]|(?<=[*_])~|(?<=[^\s~>] *)~~~|~~~.*~~|(?<=\\)~~/y],
  ["unusual emphasis", "*_", MIXED_MARKS],
  ["unusual emphasis", "_*", MIXED_MARKS],
  ["unusual emphasis", "\\", /\\(?:\*\*|__)/y],
  // markdown-it leaves code, entities and escaped characters out of an image's `alt`.
  ["markup in an image's text", "![", /(?<!`#)!\[[^\]`&\\]{0,999}(?:\][^(\]\n]*)?[`&\\]/y, /<img /],
  ["an unusual tag", "<", /<[a-z](?:[^<>\n"']|"[^"\n]*"|'[^'\n]*')*=[^\s"'<>]*[=`]/iy],
  // satteri finds a bare link before it finds the end of the tag that the link is in.
  ["a tag of several lines", "<", /<[a-z][\w-]*(?:\s[^<>\n]*)?\n/iy, /&lt;[a-zA-Z][\w-]*\s[^<]*<a /],
  ["code that is only spaces", "`", /`\s+`/y, /<code>\s*<\/code>/],
  ["an unusual entity", "&#", /./y, /%EF%BF%BD|%0/],
  // satteri finds no bare link after a bracket that is left open.
  ["an unusual bare link", "[", /\[(?![^[\]\n]*\][([])(?=[^\]]{0,999}?(?:\/\/|www\.|@))/y, /\[[^\]<]*(?:\/\/|www\.|@)/],
  ["an unusual bare link", "//", FOREIGN_HOST],
  ["an unusual bare link", "www.", FOREIGN_HOST],
];

export function disputedWords(html: string, text: string): Dispute[] {
  const disputes: Dispute[] = [];
  for (const [reason, needle, inText, inHtml] of RULES) {
    const matches = matchesAt(needle, inText, text);
    if (matches.length > 0 && (inHtml?.test(html) ?? true))
      for (const each of matches) disputes.push(disputeOf(reason, each));
  }
  const hasBackticks = html.includes("`");
  const hasRuns = SPLIT_RUN.test(html);
  if (!hasBackticks && !hasRuns) return disputes;
  for (const found of text.matchAll(PARAGRAPH)) {
    if (hasBackticks && hasStrayBacktick(found[0])) disputes.push(disputeOf("a stray backtick", found));
    if (hasRuns && hasUnevenRuns(found[0])) disputes.push(disputeOf("unusual emphasis", found));
  }
  return disputes;
}

/** Lines that belong together, as far as can be told without parsing. */
const PARAGRAPH = /\n.+(?:\n(?![ \t>]*(?:\n|[-+*] \S|#+ |\x60{3}[^\x60\n]*\n)).+)*/g;

/** A backtick with no partner, after a `[`, makes markdown-it miss the code spans between them. */
function hasStrayBacktick(paragraph: string): boolean {
  if (!paragraph.includes("`") || !paragraph.includes("[")) return false;
  const rest = paragraph.replace(/\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/gs, "");
  return rest.includes("`") || /\\`|[<(][^\s>)]*`/.test(paragraph);
}

const SPLIT_RUN = /<\/?(?:em|strong)>(?:[*_]|<(?:em|strong)>|(?<=\/\w+>)<\/(?:em|strong)>|(?<=[*_]<\/?\w+>))/;
const PUNCTUATION = String.raw`[\p{P}\p{S}]`;
const LETTER = String.raw`[^\s\p{P}\p{S}]`;
const OPENS_AND_CLOSES = new RegExp(
  String.raw`([*_])(?<=(?!\1)${PUNCTUATION}.)\1*(?!\1)${PUNCTUATION}|\*(?<=${LETTER}.)\**${LETTER}`,
  "u",
);

/** Once part of a run of marks is used, the two count its length differently for CommonMark's rule of three. */
function hasUnevenRuns(paragraph: string): boolean {
  const words = paragraph.replace(/\n[ \t>]*\* /g, "\n");
  return [/\*+/g, /_+/g].some((run) => new Set(words.match(run)).size > 1) && OPENS_AND_CLOSES.test(words);
}
