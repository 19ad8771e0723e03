import type { CodeBlock } from "../fences.ts";
import { markQuotes, RAW_QUOTE } from "./html-blocks.ts";
import { stepAside } from "./satteri.ts";
import { occurs } from "./search.ts";

/** Tags that satteri writes and Kit then looks for. Where an author wrote the same, a change of case tells the two apart. */
const LOOKALIKE = /(<\/?)((?<=<)pre|del|li|[uo]l|h[1-6r]|t[dh]|table|blockquote)(?![\w-])/g;
const AT_LOOKALIKE = new RegExp(LOOKALIKE, "y");
const NAMES = "pRe|dEl|lI|[uo]L|hR|H[1-6]|t[DH]|tAble|bLockquote";
const DISGUISED = new RegExp(`<\\/?(?:${NAMES})(?![\\w-])`, "g");
const DISGUISED_IN_HTML = new RegExp(`(?:<|&lt;|%3C)\\/?(?:${NAMES})(?![\\w-])`, "g");

/** Punctuation, as a tilde is, that means nothing in Markdown. */
const SWUNG_DASH = "\u2053";

/** A document with what satteri must not recognise written another way, and the means to undo that in its HTML. */
export class Disguised {
  text: string;
  #quotes = 0;
  #hidesTags = false;
  #hidesTildes = false;

  constructor(text: string) {
    this.text = text;
    if (!text.includes("<")) return;
    ({ text: this.text, count: this.#quotes } = markQuotes(text));
    const hasLookalikes = occurs("<", AT_LOOKALIKE, text);
    const hidden = hasLookalikes
      ? this.text.replace(LOOKALIKE, (_, start, name) => start + disguiseName(name))
      : this.text;
    this.#hidesTags = hidden !== this.text;
    if (this.#hidesTags && text.search(DISGUISED_IN_HTML) >= 0) stepAside("HTML in unusual case");
    if (this.#quotes > 0 && text.includes(RAW_QUOTE)) stepAside("an unusual entity");
    this.text = hidden;
  }

  /** satteri strikes out `~this~`, and markdown-it only `~~this~~`. Gives whether there were any to hide. */
  hideSingleTildes(): boolean {
    const hidden = this.text.replace(/(?<![~\\])~(?!~)/g, SWUNG_DASH);
    if (hidden === this.text) return false;
    if (/\u2053|%E2%81%93/i.test(this.text)) stepAside("a single tilde");
    this.text = hidden;
    this.#hidesTildes = true;
    return true;
  }

  showTildes(html: string): string {
    return this.#hidesTildes ? html.replace(/\u2053|%E2%81%93/g, "~") : html;
  }

  reveal(html: string, blocks: CodeBlock[]): { html: string; blocks: CodeBlock[] } {
    if (!this.#hidesTags && !this.#hidesTildes && this.#quotes === 0) return { html, blocks };
    let quotes = 0;
    const show = (text: string, tags: RegExp): string => {
      const parts = this.#quotes > 0 ? text.split(RAW_QUOTE) : [text];
      quotes += parts.length - 1;
      const shown = this.showTildes(parts.join('"'));
      return this.#hidesTags ? shown.replace(tags, (tag) => tag.toLowerCase().replace("%3c", "%3C")) : shown;
    };
    const revealed = {
      html: show(html, DISGUISED_IN_HTML),
      blocks: blocks.map(({ code, info }) => ({ code: show(code, DISGUISED), info: show(info, DISGUISED) })),
    };
    return quotes === this.#quotes ? revealed : stepAside("a quote that may be in HTML");
  }
}

function disguiseName(name: string): string {
  return /\d/.test(name) ? name.toUpperCase() : name.charAt(0) + name.charAt(1).toUpperCase() + name.slice(2);
}
