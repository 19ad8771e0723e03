// Brings satteri's HTML to markdown-it's, in one pass that stops only where there may be something to do.

import { addressOf, nextBareLink } from "../github/bare-links.ts";
import { unescapeText } from "./escapes.ts";
import { TAG_REST } from "./html-blocks.ts";
import { stepAside } from "./satteri.ts";
import { matchAt } from "./search.ts";

const RAW_TEXT = "script|style|xmp|iframe|noembed|noframes|noscript|plaintext";
/** An address that both encode alike: no forbidden scheme, nothing but ASCII in its host, and no stray `%`. */
const TAME_URL = String.raw`(?!javascript:|vbscript:|file:|data:(?!image/(?:png|gif|jpeg|webp);))(?:(?:[a-z][a-z\d+.-]*:)?//[\w.:@-]*(?=[/?#"])|mailto:[\w.+@,-]*(?=[?"])|(?![a-z][a-z\d+.-]*:[^"/?#]*%|(?:[a-z][a-z\d+.-]*:)?//|%20))[^"%#]*(?:(?:%[\da-f]{2}|#(?<!&#))[^"%#]*)*(?<!%20|%A0|%80%8.|%BB%BF)"`;
const LIKE_BARE = String.raw`(?:https?://|www|[\w.+-]+@)[^\s<]*`;
const ON_ONE_LINE = TAG_REST.replaceAll("[^", "[^\\n").replaceAll("\\s", " ");
const QUIET = new RegExp(
  `[^<"]*(?:<(?:/?(?:p|li|em|strong|code|td)>|/a>|a href="${TAME_URL}>(?!${LIKE_BARE}</a>)|(?!a href="|img src="|t[hd] style="|(?:${RAW_TEXT})[\\s/>])/?[a-z]${ON_ONE_LINE})[^<"]*){0,500}`,
  "iy",
);
const ALIGNED_CELL = /<t[hd] style="text-align: /y;
const ADDRESS = new RegExp(`<(?:a href|img src)="(?:(${TAME_URL})|[^"]*")`, "iy");
const BARE = new RegExp(`<a href="([^"]*)">(${LIKE_BARE})</a>`, "iy");
const IN_LINK = /(?<=<a[\s>](?:[^<]|<(?!\/a\s*>|\/?(?:p|li|[uo]l|t[dh]|h[1-6]|blockquote)[\s>]))*)/iy;
/** An item of a tight list has no `<p>`, and only a line break stands between its text and a block of HTML. */
const IN_PARAGRAPH =
  /(?<=<(?:p|h[1-6]|t[dh][^>]*)>(?:[^<]|<(?!\/(?:p|h[1-6]|t[dh])>))*|<li[^>]*>(?:[^<]|<(?!\/li>|p>))*(?<!\n *))/y;
/** Lines that may be in a list, quotation or footnote. */
const NESTED = /^\n?[ \t]|(?:^|\n)[ \t]*(?:>|[-+*]\s|\d+[.)]\s|\[\^)/;
const TAG = new RegExp(`</?[a-z]${TAG_REST}`, "iy");
const UNPARSED = new RegExp(
  String.raw`<(?:!--(?:-?>|[^]*?(?:-->|$))|[!?][^>]*|(${RAW_TEXT})[\s/>][^]*?(?:</\1[\s>]|$))`,
  "iy",
);

export class Mender {
  readonly #source: string;
  readonly #wantsBareLinks: boolean;
  /** Where in the source the last bare link was. */
  #cursor = 0;

  constructor(source: string, wantsBareLinks: boolean) {
    this.#source = source;
    this.#wantsBareLinks = wantsBareLinks;
  }

  mend(html: string): string {
    let [mended, copied, at] = ["", 0, 0];
    const put = (length: number, text: string): void => {
      mended += html.slice(copied, at) + text;
      at = copied = at + length;
    };
    while (at < html.length) {
      QUIET.lastIndex = at;
      QUIET.test(html);
      if (QUIET.lastIndex > at) at = QUIET.lastIndex;
      // Templates put a page's text in attributes, and count on its quotes being escaped.
      else if (html[at] === '"') put(1, "&quot;");
      else if (matchAt(ALIGNED_CELL, html, at)) {
        const tag = html.slice(at, html.indexOf(">", at) + 1);
        put(tag.length, tag.replace(": ", ":"));
      } else if (this.#isNestedLink(html, at)) {
        const [link, , label = ""] = matchAt(BARE, html, at) as RegExpExecArray;
        put(link.length, label);
      } else {
        const tag = this.#markupAt(html, at);
        const mendedTag = this.#mendTag(tag, html, at);
        if (mendedTag === tag) at += tag.length;
        else put(tag.length, mendedTag);
      }
    }
    return mended + html.slice(copied);
  }

  #mendTag(tag: string, html: string, at: number): string {
    const source = this.#source;
    if (!/^<[a-z].*?(?:&#x|\n|<|>.)/is.test(tag) || matchAt(UNPARSED, html, at)?.[0] === tag) return tag;
    if (!tag.includes("\n")) return source.includes(tag) ? tag : asMarkdownIt(tag);
    if (/\n[ \t]*</.test(tag) && !source.includes(tag)) stepAside("a tag with no end");
    if (!isInParagraph(html, at)) return tag;
    // satteri takes some of the indent from the later lines of a tag in a paragraph.
    const lines = tag.split(/\n[ \t]*/).map((line) => line.replace(/\W/g, "\\$&"));
    const written = [...source.matchAll(new RegExp(lines.join("\n[ \\t>]*"), "g"))];
    if (written.length === 0) return asMarkdownIt(tag);
    const isPlain = ({ 0: each, index }: RegExpExecArray): boolean =>
      each === written[0]?.[0] && !NESTED.test(source.slice(source.lastIndexOf("\n\n", index) + 1, index));
    return written.every(isPlain) ? (written[0]?.[0] ?? tag) : stepAside("a tag of several lines");
  }

  /** Whether satteri made a link of the text of an `<a>` that the author wrote. */
  #isNestedLink(html: string, at: number): boolean {
    const [link, , label] = matchAt(BARE, html, at) ?? [];
    if (!link || !label || !isInLink(html, at)) return false;
    if (this.#source.includes(link) && !html.endsWith(link.slice(0, link.indexOf(">") + 1), at)) return false;
    const isPlain = !/[*~`\\[\]]|&(?!amp;\w+=)|(?<![a-z\d])_|_(?![a-z\d])/i.test(label);
    const isBare = !new RegExp(`[<[]${label.slice(0, 40).replace(/&.*/, "").replace(/\W/g, "\\$&")}`).test(
      this.#source,
    );
    const isLast = matchAt(/[^<]*<\/a>/y, html, at + link.length);
    return (
      (isPlain && isBare && isLast !== null && this.#wantsBareLinks) || stepAside("a bare link inside an HTML link")
    );
  }

  /** Checks the tag, comment or script that starts here, and gives it. */
  #markupAt(html: string, at: number): string {
    const unparsed = matchAt(UNPARSED, html, at);
    if (unparsed) {
      // What follows such a tag may still be Markdown, whose quotes markdown-it escapes.
      const [whole, tag] = unparsed;
      const hasQuotes = whole.includes('"', tag ? whole.indexOf(">") : 0);
      const isMarkdown = hasQuotes && (!this.#source.includes(whole.trimEnd()) || (tag && isInParagraph(html, at)));
      if (!isMarkdown) return whole;
      if (!tag || /script|style|xmp/i.test(tag)) stepAside("Markdown inside a script or comment");
    }
    const address = matchAt(ADDRESS, html, at);
    if (address && !address[1] && !this.#source.includes(address[0])) this.#checkAddress(address[0]);
    const bare = address && matchAt(BARE, html, at);
    if (bare) this.#checkBareLink(bare);
    const tag = matchAt(TAG, html, at)?.[0];
    return tag ?? (/[a-z]/i.test(html[at + 1] ?? "") ? stepAside("a tag with no end") : "<");
  }

  #checkAddress(tag: string): void {
    const rest = plainAttributes(tag);
    // markdown-it trims the spaces at the end of an address, unless they were written encoded.
    const address = unescapeText(rest.slice(rest.indexOf('"') + 1, -1));
    const tame = this.#source.includes(address) ? `${rest.slice(0, -1)}x"` : rest;
    if (!matchAt(ADDRESS, tame, 0)?.[1]) stepAside("an unusual address");
  }

  /** satteri finds bare links in more places than the spec says, and ends some of those elsewhere. */
  #checkBareLink({ 0: link, 1: href = "", 2: escaped = "", input, index }: RegExpExecArray): void {
    const source = this.#source;
    const label = unescapeText(escaped);
    if (decoded(unescapeText(plainAttributes(href))) !== decoded(addressOf(label))) return;
    const before = unescapeText(input.slice(Math.max(0, index - 6), index)).at(-1) ?? " ";
    const isWritten = (from: number): boolean => {
      for (let start = source.indexOf(label, from); start >= 0; start = source.indexOf(label, start + 1)) {
        const end = start + label.length;
        const around = (source[start - 1] ?? "") + (source[end] ?? "");
        this.#cursor = end;
        if (around === "<>") return !/%|xn--/.test(label) || stepAside("an unusual address");
        if (around === "[]" && /[([]/.test(source[end + 1] ?? "")) return true;
        if (around === "><" && source.startsWith(link, start - link.indexOf(">") - 1)) return true;
        if (this.#wantsBareLinks && isBareLink(before, source, start, end)) return true;
      }
      return false;
    };
    if (isWritten(this.#cursor)) return;
    if (!this.#wantsBareLinks) stepAside("a bare link");
    // Footnotes come out of their order.
    if (!isWritten(0)) stepAside("an unusual bare link");
  }
}

const plainAttributes = (tag: string): string =>
  tag.replaceAll("&#x27;", "'").replaceAll("&#x60;", "`").replaceAll("&#x26;", "&amp;").replaceAll("&#x22;", "&quot;");

/** The tag of a link or image, with its attributes escaped as markdown-it does it. */
const asMarkdownIt = (tag: string): string =>
  `<${plainAttributes(tag).slice(1, -1).replaceAll("<", "&lt;").replaceAll(">", "&gt;")}>`;

function decoded(address: string): string {
  try {
    return address.includes("%") ? decodeURIComponent(address) : address;
  } catch {
    return stepAside("an unusual address");
  }
}

function isBareLink(before: string, source: string, start: number, end: number): boolean {
  const word = matchAt(/\S*/y, source, start)?.[0] ?? "";
  // In a table, a bar ends the cell and so the link.
  return [word, word.split("|", 1)[0]].some((each) => {
    const link = nextBareLink(
      (/[>\s]/.test(before) || source[start - 1] === ";" ? (source[start - 1] ?? " ") : before) + each,
      1,
    );
    return link?.start === 1 && link.end === 1 + end - start;
  });
}

function isInLink(html: string, at: number): boolean {
  IN_LINK.lastIndex = at;
  return IN_LINK.test(html);
}

function isInParagraph(html: string, at: number): boolean {
  IN_PARAGRAPH.lastIndex = at;
  return IN_PARAGRAPH.test(html);
}
