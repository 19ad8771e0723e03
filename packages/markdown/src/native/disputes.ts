// Finds the passages that satteri and markdown-it may read differently. A rule may be broad, since a passage that it finds
// is only given to both to compare. test/native.test.js holds the rules against random documents.

/** A place in a document, and what is unusual there, in a few words for the profile. */
export interface Dispute {
  reason: string;
  start: number;
  end: number;
}

const MARKER = String.raw`(?:[-+*]|\d{1,9}[.)])`;
/** The indents, quotation marks and list markers that a line starts with. */
const PREFIX = String.raw`[ \t>]*(?:(?:${MARKER}[ \t]|\[\^[^\]\n]+\]:)[ \t>]*){0,20}`;
const LABEL = String.raw`\[(?!\^[^\s\]]+\])(?:[^\]\n]|\n(?!\n)){1,999}\]:`;
const ODD_SPACE = String.raw`[\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\ufeff]`;
const BLOCK_TAG = "(?:div|p|details|summary|table|t[rdh]|[uo]l|li|figure|blockquote|section|aside)[ >]";
const TAG_ALONE = String.raw`[ \t>]*</?(?!${BLOCK_TAG})[a-zA-Z][^<\n]*>[^\S\n]*\n`;

/** Tried at the start of each line that starts with no letter. */
const LINES: [reason: string, pattern: string][] = [
  // markdown-it starts afresh after a definition, where CommonMark goes on with its paragraph.
  ["an unusual link definition", String.raw`(?!\[[^\]\n]+\]: *\S.*\n(?:\n|$|\[[^\]\n^]+\]:))${PREFIX}${LABEL}`],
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
  ["a tag after a list item", String.raw`[ \t>]*<(?=[^\n]*>${ODD_SPACE})`],
];
const ANY_LINE = new RegExp(`\\n(?![a-zA-Z\\n])(?=${LINES.map(([, pattern]) => `(${pattern})`).join("|")})`, "g");

/** Each is looked for only if the HTML has the sign that it may have mattered. */
const ANYWHERE: [reason: string, inHtml: RegExp, inText: RegExp][] = [
  ["an unusual space", /[\u2028\u2029]/, /[\u2028\u2029]/g],
  // Whether a tilde or the other mark counts as punctuation, and what a run of three tildes is.
  ["tildes beside emphasis", /~|<s>/, /~[*_]|[*_]~|[^\s~>] *~~~|~~~.*~~|\\~~/g],
  ["unusual emphasis", /[*_](?:[*_]|<\/(?:em|strong)>|<(?:em|strong)>|(?<=<(?:em|strong)>.))/, /\*_|_\*|\\\*\*|\\__/g],
  // markdown-it leaves code, entities and escaped characters out of an image's `alt`.
  ["markup in an image's text", /<img /, /!\[[^\]`&\\]*(?:\][^(\]\n]*)?[`&\\]/g],
  ["an unusual tag", /<[a-z][^<>\n]*=[^\s"'<>]*[=`]/i, /<[a-z][^<>\n]*=[^\s"'<>]*[=`]/gi],
  ["code that is only spaces", /<code>\s*<\/code>/, /`\s+`/g],
  ["an unusual entity", /%EF%BF%BD|%0/, /&#/g],
  // satteri finds no bare link after a bracket that is left open.
  ["an unusual bare link", /\[[^\]<]*(?:\/\/|www\.|@)/, /\[(?=[^\]]{0,999}?(?:\/\/|www\.|@))(?![^[\]\n]*\][([])/g],
  ["an unusual bare link", /(?:\/\/|www\.)[\w.-]*[^\0-\x7f]/, /(?:\/\/|www\.)[\w.-]*[^\0-\x7f]/g],
  // satteri finds a bare link before it finds the end of the tag that the link is in.
  ["a tag of several lines", /&lt;[a-zA-Z][\w-]*\s[^<]*<a /, /<[a-zA-Z][\w-]*(?:\s[^<>\n]*)?\n/g],
];

/** `text` starts and ends with a line break. */
export function* disputesIn(html: string, text: string): Generator<Dispute> {
  for (const line of text.matchAll(ANY_LINE)) {
    const rule = line.findIndex((group, index) => index > 0 && group !== undefined);
    yield {
      reason: LINES[rule - 1]?.[0] ?? "",
      start: line.index + 1,
      end: line.index + 1 + (line[rule]?.length ?? 0),
    };
  }
  for (const [reason, inHtml, inText] of ANYWHERE) if (inHtml.test(html)) yield* matches(reason, text, inText);
  if (text.includes("\t")) yield* matches("a tab at a line's end", text, /\t *\n(?![ \t>]*(?:\n|$|[-+*] ))/g);
  if (text.includes("|") || html.includes("<table>"))
    yield* matches("an unusual table", text, DELIMITER_ROW, (row) => isOddTable(row, text));
  if (html.includes("`")) yield* matches("a stray backtick", text, PARAGRAPH, ([each]) => hasStrayBacktick(each));
  if (SPLIT_RUN.test(html)) yield* matches("unusual emphasis", text, PARAGRAPH, ([each]) => hasUnevenRuns(each));
  // markdown-it ends a block of HTML as the document ends, with no line break.
  if (!text.endsWith("\n\n") && text.includes("<", text.lastIndexOf("\n\n")))
    yield { reason: "HTML at the very end", start: text.length - 2, end: text.length - 2 };
  yield* lazyBlocks(html, text);
}

function* matches(
  reason: string,
  text: string,
  pattern: RegExp,
  isOdd?: (found: RegExpExecArray) => boolean,
): Generator<Dispute> {
  for (const found of text.matchAll(pattern)) {
    if (isOdd?.(found) ?? true) yield { reason, start: found.index + 1, end: found.index + found[0].length };
  }
}

const DELIMITER_ROW = /\n([ \t>]*)((?:\|[ \t]*)?:?-[-|: \t]*)(?=\n)/g;
const STARTS_BLOCK = new RegExp(String.raw`^(?:${MARKER}(?:\s|$)|#+(?:\s|$)|>|<|\x60{3}|~{3}|\[[^\]]*\]:)`);
const ODD_CELL = new RegExp(String.raw`\\\\\||${ODD_SPACE}[ \t]*[|\n]|[|\n][ \t>]*${ODD_SPACE}`);
const ODD_ROW = /^(?:[ \t]*(?:<|[-+*]\s*$|\d+[.)](?:\s|$)|\|\s*$)|(?: {4}| *\t)\s*\S)/;

/** markdown-it looks for a table before any other block, needs a bar in its first line, and ends it at other lines. */
function isOddTable({ 0: whole, 1: prefix = "", 2: row = "", index }: RegExpExecArray, text: string): boolean {
  const headStart = text.lastIndexOf("\n", index - 1);
  const head = text.slice(headStart + 1, index);
  if (!row.includes("|")) return head.includes("|") || row.includes(":");
  if (!head.trim()) return false;
  const words = head.slice(prefix.length);
  if (!head.startsWith(prefix) || !/(?<!\\)\|/.test(words) || STARTS_BLOCK.test(words.trimStart())) return true;
  const before = text.slice(text.lastIndexOf("\n", headStart - 1) + 1, Math.max(0, headStart));
  if (/^-\s/.test(row) || /^(?: {4}| *\t)/.test(words) || /^[^#]/.test(before)) return true;
  const end = text.indexOf("\n\n", index);
  const body = text.slice(index + whole.length, end < 0 ? undefined : end);
  if (ODD_CELL.test(`\n${head}\n${body}\n`)) return true;
  return body.split("\n").some((each) => each && (!each.startsWith(prefix) || ODD_ROW.test(each.slice(prefix.length))));
}

/** Lines that belong together, as far as can be told without parsing. */
const PARAGRAPH = /\n.+(?:\n(?![ \t>]*(?:\n|[-+*] \S|#+ |\x60{3}[^\x60\n]*\n)).+)*/g;

/** A backtick with no partner, after a `[`, makes markdown-it miss the code spans between them. */
function hasStrayBacktick(paragraph: string): boolean {
  if (!paragraph.includes("`") || !paragraph.includes("[")) return false;
  const rest = paragraph.replace(/\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/gs, "");
  return rest.includes("`") || /\\`|[<(][^\s>)]*`/.test(paragraph);
}

const SPLIT_RUN =
  /<(?:em|strong)>(?:<(?:em|strong)>|[*_])|<\/(?:em|strong)>(?:<\/?(?:em|strong)>|[*_])|[*_]<\/?(?:em|strong)>/;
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
