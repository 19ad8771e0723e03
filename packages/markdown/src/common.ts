// Says which documents use only the Markdown that md4x and markdown-it render to the same bytes. md4x has extensions
// that cannot be turned off, and markdown-it has habits of its own, so anything not known to be safe is refused.
// test/native.test.js holds this against random documents.

/** Unindented and closed, with a plain language name, and nothing in it that could be taken for its end. */
const FENCE = /\n```[\w+-]*\n(?:(?! {0,3}```)[^\n]*\n)*```(?=\n)/g;
const CODE_SPAN = /`(?<!``)[^`\s](?:[^`\n]*[^`\s])?`(?!`)/g;
/** Its address has nothing that either would encode, and no scheme that markdown-it forbids. */
const LINK = /\[([^[\]\n^!][^[\]\n]*)\]\((?:https?:\/\/[a-z\d][a-z\d.-]{0,60}(?![^/)])|(?!\/\/))[\w./#?=-]*\)/g;

/** Anything but a line break and printable ASCII. Most documents have none, and need no closer look at them. */
const UNUSUAL = /[^\n -~]/;
/** Tabs, control characters, unusual spaces and half surrogates; and emphasis beside letters that the two may class differently. */
const RISKY_UNUSUAL = /[^\n -~\u{a1}-\u{10ffff}]|[\p{Z}\p{Cf}\p{Cs}](?<! )|[^\n -~][*_]|[*_][^\n -~]/u;

const RISKY = [
  // HTML, escapes, tables, references, and md4x's attributes, maths, marks and the like.
  /[<\\`[\]{}|$~^=@]/,
  // Entities; md4x's components, emoji and bare links.
  /[&:][^ \n]/,
  /www\./,
  // Emphasis that is more than a plain run.
  /[*_](?:\*\*|_)|_\*/,
  // Hard breaks, and closed headings.
  /\n(?<=[ #]\n)/,
  // md4x ends a list item after two blank lines.
  /\n\n\n /,
  // A line that starts with anything but text, or with a heading's, quote's or list's mark and then text.
  /\n(?!\n|$|(?:#{1,6} |> |(?: {2,3})?(?:[-*] |\d{1,8}\. ))?(?:[*_]{1,2}(?=\w))?(?!\d+[.)][ \n])[^\s#>*_+:-])/,
];

/** Whether md4x is sure to render a document as markdown-it does. */
export function isCommon(text: string): boolean {
  if (UNUSUAL.test(text) && RISKY_UNUSUAL.test(text)) return false;
  let rest = `\n${text}\n`;
  if (rest.includes("`")) rest = rest.replace(FENCE, "\n# code").replace(CODE_SPAN, "'code'");
  if (rest.includes("![")) return false;
  if (rest.includes("](")) rest = rest.replace(LINK, "'$1'");
  return !RISKY.some((pattern) => pattern.test(rest));
}
