import { createRequire } from "node:module";
import type { Element } from "@kit/core";

const require = createRequire(import.meta.url);

/** A URL in CSS, and the stretch of its token. `quote` is empty for a bare `url(…)`. */
interface Mention {
  url: string;
  start: number;
  end: number;
  quote: string;
}

/** CSS without one of these names no file, and needs no tokenizer. */
const SIGN = /url\(|@import|image-set\(/i;
/** The functions whose own strings are URLs. */
const TAKES_URL = /^(?:url|src|(?:-webkit-)?image-set)$/i;

/** Many pages have the same styles, so the last few are remembered. */
const known = new Map<string, Mention[]>();
const MOST_KNOWN = 64;

/** Selects the elements that can hold CSS, for the HTML pass. */
export const STYLE_ELEMENTS = "style, [style*=url(], [style*=image-set(]";

/** Puts the URLs in an element's `style` attribute, and in a `<style>`, through `change`. */
export function mapStyleUrls(element: Element, change: (url: string) => string): void {
  const attribute = element.get("style");
  if (attribute && SIGN.test(attribute)) element.set("style", mapCssUrls(attribute, change));
  if (element.tag !== "style" || !/^(?:text\/css)?$/i.test(element.get("type") ?? "")) return;
  const { inner } = element;
  const changed = mapCssUrls(inner, change);
  if (changed !== inner) element.inner = changed;
}

/** Puts each URL that names a file through `change`, with its offset. All other bytes stay as they are. */
export function mapCssUrls(css: string, change: (url: string, offset: number) => string): string {
  let mentions = known.get(css);
  if (!mentions) {
    if (!SIGN.test(css)) return css;
    if (known.size === MOST_KNOWN) known.clear();
    mentions = mentionsIn(css);
    known.set(css, mentions);
  }
  let result = "";
  let position = 0;
  for (const { url, start, end, quote } of mentions) {
    const changed = change(url, start);
    if (changed === url) continue;
    result += css.slice(position, start) + tokenFor(changed, quote);
    position = end;
  }
  return result + css.slice(position);
}

function mentionsIn(css: string): Mention[] {
  const { tokenizer, TokenType } = require("@csstools/css-tokenizer") as typeof import("@csstools/css-tokenizer");
  const tokens = tokenizer({ css });
  const mentions: Mention[] = [];
  const functions: string[] = [];
  let rule = "";
  while (!tokens.endOfFile()) {
    const token = tokens.nextToken();
    const [type, text, start, last] = token;
    if (token[0] === TokenType.AtKeyword) rule = token[4].value.toLowerCase();
    else if (type === TokenType.Semicolon || type === TokenType.OpenCurly) rule = "";
    else if (token[0] === TokenType.Function) functions.push(token[4].value);
    else if (type === TokenType.OpenParen) functions.push("");
    else if (type === TokenType.CloseParen) functions.pop();
    // A namespace's URL and a feature test's are only names.
    if (rule === "namespace" || rule === "supports") continue;
    if (token[0] !== TokenType.URL && token[0] !== TokenType.String) continue;
    const within = functions.at(-1);
    const isString = type === TokenType.String;
    if (isString && !(within === undefined ? rule === "import" : TAKES_URL.test(within))) continue;
    const url = token[4].value.trim();
    // A fragment alone names an element of the page, such as a gradient.
    if (url && !url.startsWith("#"))
      mentions.push({ url, start, end: last + 1, quote: isString ? text.charAt(0) : "" });
  }
  return mentions;
}

function tokenFor(url: string, quote: string): string {
  const escaped = url.replace(quote ? /["'\\<\n]/g : /["'\\<\s()]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `);
  return quote ? quote + escaped + quote : `url(${escaped})`;
}
