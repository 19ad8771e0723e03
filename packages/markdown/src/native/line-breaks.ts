// The two parsers put the line breaks between blocks in slightly different places.

import { BLOCK_NAMES, TAG_ALONE } from "./html-blocks.ts";
import { matchAt, occurs } from "./search.ts";

/** Stands for a code block while the HTML around it is worked on. */
export const BLOCK = "\x03";

/** These are satteri's own tags, since an author's are in disguise. */
const OWN_BLOCK = "<(?:[uo]l|blockquote|table|h[1-6r])[ >]";
const HTML_BLOCK = new RegExp(
  String.raw`[ \t]*<(?:/?(?:${BLOCK_NAMES})(?=[\s>]|/>)|(?:pre|script|style|textarea)[\s>]|!--|\?|![a-z]|!\[CDATA\[)`,
  "iy",
);
const HTML_ALONE = new RegExp(String.raw`[ \t]*<${TAG_ALONE}`, "iy");
const OWN = new RegExp(`${OWN_BLOCK}|<li[ >]|</(?:li|[uo]l|blockquote)>|${BLOCK}`, "y");
/** Where the text of a tight list's item may start: in its first line, if it has more, or after a block inside it. */
const TEXT_START = new RegExp(
  String.raw`<li(?: [^>]*)?>(?!\n|[^\n]*</li>\n)|(?:${BLOCK}|</(?:[uo]l|blockquote|table|h[1-6])>|<hr>|-->)\n(?!<(?:p>|h[1-6]>|/li>))`,
  "g",
);

/** What follows is in a list item or quotation. */
const NESTED = /(?<=(?:^|\n)[ \t>*+\d.)-]+|\]: *)/y;
const EMPTY = /(?<=<(blockquote|li)>)\n<\/\1>/y;

export function withLineBreaks(html: string, source: string): string {
  let result = html;
  if (occurs("<", NESTED, source)) result = closeUpItems(result.replace(/\n\n(?=<\/(?:li|blockquote)>)/g, "\n"));
  else if (["```", "~~~"].some((fence) => occurs(fence, NESTED, source))) result = closeUpItems(result);
  if (occurs("\n</", EMPTY, result)) result = result.replace(/<(blockquote|li)>\n(?=<\/\1>)/g, "<$1>");
  const lastLine = source.slice(source.lastIndexOf("\n") + 1);
  const endsInHtml = lastLine !== "" && `\n${html.slice(-lastLine.length - 2)}`.endsWith(`\n${lastLine}\n`);
  return endsInHtml ? result.slice(0, -1) : result;
}

/** markdown-it has no line break between the text of a tight list's item and a block of code or HTML. */
function closeUpItems(html: string): string {
  const startsAt = (pattern: RegExp, at: number): boolean => matchAt(pattern, html, at) !== null;
  let [result, copied] = ["", 0];
  TEXT_START.lastIndex = html.indexOf("<li");
  for (let found = TEXT_START.exec(html); found; found = TEXT_START.exec(html)) {
    const start = TEXT_START.lastIndex;
    const isAfterBlock = html[start - 1] === "\n";
    if (isAfterBlock && [OWN, HTML_BLOCK, HTML_ALONE].some((pattern) => startsAt(pattern, start))) continue;
    for (let end = html.indexOf("\n", start); end >= 0; end = html.indexOf("\n", end + 1)) {
      TEXT_START.lastIndex = end;
      const isOwn = startsAt(OWN, end + 1);
      if (html.endsWith("</li>", end) || html.endsWith("</p>", end) || (isOwn && html[end + 1] !== BLOCK)) break;
      if (!isOwn && !startsAt(HTML_BLOCK, end + 1)) continue;
      result += html.slice(copied, end);
      copied = end + 1;
      break;
    }
  }
  return result + html.slice(copied);
}
