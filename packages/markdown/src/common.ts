// Says which documents use only the Markdown that md4x and markdown-it render to the same bytes. md4x has extensions
// that cannot be turned off, and markdown-it has habits of its own, so anything not known to be safe is refused.
// test/native.test.js holds this against random documents.
//
// A pattern is tried only where its first characters stand, since `indexOf` finds those many times faster than it would.

/** Unindented and closed, with a plain language name, and nothing in it that could be taken for its end. */
const FENCE = /\n```[\w+-]*\n(?:(?! {0,3}```)[^\n]*\n)*```(?=\n)/y;
const CODE_SPAN = /`(?<!``)[^`\s](?:[^`\n]*[^`\s])?`(?!`)/y;
/** Its address has nothing that either would encode, and no scheme that markdown-it forbids. */
const LINK = /\[([^[\]\n^!][^[\]\n]*)\]\((?:https?:\/\/[a-z\d][a-z\d.-]{0,60}(?![^/)])|(?!\/\/))[\w./#?=-]*\)/y;

/** Anything but a line break and printable ASCII. Most documents have none, and need no closer look at them. */
const UNUSUAL = /[^\n -~]/;
/** Tabs, control characters, unusual spaces and half surrogates; and emphasis beside letters that the two may class differently. */
const RISKY_UNUSUAL = /[^\n -~\u{a1}-\u{10ffff}]|[\p{Z}\p{Cf}\p{Cs}](?<! )|[^\n -~][*_]|[*_][^\n -~]/u;

/** HTML, escapes, tables, references, and md4x's attributes, maths, marks, bare links and the like. */
const RISKY_ANYWHERE = [..."<\\`[]{}|$~^=@", "www."];

const RISKY_AT: [start: string, pattern: RegExp][] = [
  // Entities; md4x's components and emoji.
  ["&", /&[^ \n]/y],
  [":", /:[^ \n]/y],
  // Emphasis that is more than a plain run.
  ["*", /\*(?:\*\*|_)/y],
  ["_", /_[*_]/y],
  // Hard breaks and closed headings; an indent after two blank lines, where md4x ends a list item; and a line that starts
  // with anything but text, or with a heading's, quote's or list's mark and then text.
  [
    "\n",
    /\n(?:(?<=[ #]\n)|\n\n |(?!\n|$|(?:#{1,6} |> |(?: {2,3})?(?:[-*] |\d{1,8}\. ))?(?:[*_]{1,2}(?=\w))?(?!\d+[.)][ \n])[^\s#>*_+:-]))/y,
  ],
];

/** Whether md4x is sure to render a document as markdown-it does. */
export function isCommon(text: string): boolean {
  if (UNUSUAL.test(text) && RISKY_UNUSUAL.test(text)) return false;
  const prose = replaceAt(replaceAt(`\n${text}\n`, "\n```", FENCE, "\n# code"), "`", CODE_SPAN, "'code'");
  if (prose.includes("![")) return false;
  const rest = replaceAt(prose, "[", LINK);
  if (RISKY_ANYWHERE.some((mark) => rest.includes(mark))) return false;
  return RISKY_AT.every(([start, pattern]) => findAt(rest, start, pattern, 0) === null);
}

function findAt(text: string, start: string, pattern: RegExp, from: number): RegExpExecArray | null {
  for (let at = text.indexOf(start, from); at >= 0; at = text.indexOf(start, at + 1)) {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (found) return found;
  }
  return null;
}

/** Puts `standIn` in place of each match, or without one, the match's group in quotes. */
function replaceAt(text: string, start: string, pattern: RegExp, standIn?: string): string {
  let [result, from] = ["", 0];
  for (let found = findAt(text, start, pattern, 0); found; found = findAt(text, start, pattern, from)) {
    result += text.slice(from, found.index) + (standIn ?? `'${found[1]}'`);
    from = found.index + found[0].length;
  }
  return result + text.slice(from);
}
