/** Gives the code of a `<style>` or `<script>`, made smaller. */
export type Inline = (name: string, startTag: string, code: string) => string;

/** In markup that the minifier has written: a comment, a tag, or white space that can be shorter. */
const TOKEN =
  /<!--[\s\S]*?-->|<(\/?)([a-zA-Z][^\s/>]*)[^"'>]*(?:(?:"[^"]*"|'[^']*')[^"'>]*)*>|[ \t\n]{2,}|\n(?=<(?:meta|link|title|script|style|\/head)\b)/g;

const ONLY_TEXT = /^(?:script|style|textarea|title|noscript|iframe|noembed|noframes|xmp)$/;
const EMPTY = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

/**
 * Shortens white space to one character, but for inside the elements whose start tags `keeps` matches, and passes inline
 * code through `inline`. No white space in the body goes altogether, since CSS can make any element inline.
 */
export function squeeze(markup: string, keeps: RegExp | undefined, inline: Inline | undefined): string {
  let result = "";
  let position = 0;
  let inHead = false;
  let kept: { name: string; depth: number } | undefined;
  const replace = (start: number, end: number, text: string): void => {
    result += markup.slice(position, start) + text;
    position = end;
  };
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(markup); match; match = TOKEN.exec(markup)) {
    const [token, slash, name] = match;
    const end = TOKEN.lastIndex;
    if (name === undefined) {
      if (keeps && !kept && token[0] !== "<")
        replace(match.index, end, inHead ? "" : token.includes("\n") ? "\n" : " ");
    } else if (token.endsWith("/>")) {
      // An SVG element with no content.
    } else if (name === kept?.name) {
      kept.depth += slash ? -1 : 1;
      if (kept.depth === 0) kept = undefined;
    } else if (name === "head") inHead = !slash;
    else if (slash) continue;
    else if (ONLY_TEXT.test(name)) {
      const close = markup.indexOf(`</${name}>`, end);
      TOKEN.lastIndex = close < 0 ? markup.length : close;
      if (inline && close > end) replace(end, close, inline(name, token, markup.slice(end, close)));
    } else if (!kept && keeps?.test(token) && !EMPTY.test(name)) kept = { name, depth: 1 };
  }
  return result + markup.slice(position);
}
