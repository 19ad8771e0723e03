import { NO_ELEMENT, type Tag, tagAt } from "./tags.ts";

/** Hears what some markup holds, in its order. Offsets are into the text; what lies between two calls is text. */
export interface HtmlReader {
  /**
   * A start tag. `initials` has a bit for the first letter of each attribute's name, as `initialOf` gives it. To have
   * the content passed over, return where it ends.
   */
  open(tag: Tag, start: number, end: number, initials: number): number | undefined;
  /** The innermost open element ends. If it has no end tag, `start` and `end` are the same. */
  close(tag: Tag, start: number, end: number): void;
  /** A comment, a doctype, or an end tag that ends nothing. */
  other?(start: number, end: number): void;
}

const [BANG, QUOTE, APOSTROPHE, SLASH, LESS, EQUALS, GREATER, QUESTION] = [33, 34, 39, 47, 60, 61, 62, 63];
const NO_ELEMENT_HERE = new RegExp(NO_ELEMENT, "sy");

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const endsName = (code: number): boolean => code <= GREATER && (code === GREATER || code === SLASH || isSpace(code));

export const initialOf = (code: number): number => 1 << ((code & 31) % 30);

/**
 * Reads HTML's tags, and ends elements where their end tags are left out. Every page of a site may pass through here, so
 * it builds no strings: a general parser takes several times as long. A property test holds it to htmlparser2's answers.
 */
export function readHtml(text: string, reader: HtmlReader, from = 0, to = text.length): void {
  new Tokeniser(text, reader).read(from, to);
}

/** Five offsets for each attribute of a start tag: the start and end of its name, those of its value, and its own end. */
export function attributeOffsets(text: string, tagStart: number): number[] {
  const offsets: number[] = [];
  for (let at = endOfName(text, tagStart + 2); at < text.length && text.charCodeAt(at) !== GREATER;)
    at = endsName(text.charCodeAt(at)) ? at + 1 : endOfAttribute(text, at, offsets);
  return offsets;
}

/** The attributes of the start tag at an offset, by their names in lower case. Entities stay as typed. */
export function attributesAt(text: string, tagStart: number): Record<string, string | undefined> {
  const offsets = attributeOffsets(text, tagStart);
  const attributes: Record<string, string | undefined> = Object.create(null);
  for (let at = 0; at < offsets.length; at += 5)
    attributes[text.slice(offsets[at], offsets[at + 1]).toLowerCase()] ??= text.slice(offsets[at + 2], offsets[at + 3]);
  return attributes;
}

class Tokeniser {
  readonly #open: Tag[] = [];
  /** For each open element, whether its content is SVG or MathML. */
  readonly #foreign: boolean[] = [];
  /** The depths of the open elements of SVG or MathML that hold HTML, such as `<foreignObject>`. */
  readonly #islands: number[] = [];
  /** The depths at which each name is open. It is kept from the first end tag that does not end the innermost element. */
  #depths: Map<string, number[]> | undefined;

  constructor(
    readonly text: string,
    readonly reader: HtmlReader,
  ) {}

  read(from: number, to: number): void {
    const { text } = this;
    for (let at = text.indexOf("<", from); at >= 0 && at < to;) {
      const next = text.charCodeAt(at + 1);
      if (isLetter(next)) at = this.#startTag(at);
      else if (next === SLASH && isLetter(text.charCodeAt(at + 2))) at = this.#endTag(at);
      else if (next === BANG || next === QUESTION || next === SLASH) at = this.#other(at, endOfOther(text, at));
      else at++;
      // Most tags are followed at once by another, which is quicker to see than to search for.
      if (at >= to) break;
      if (text.charCodeAt(at) !== LESS) at = text.indexOf("<", at);
    }
    while (this.#open.length > 0) this.#close(to, to);
  }

  /** Reads the start tag at an offset, and says where to go on. */
  #startTag(start: number): number {
    const { text } = this;
    const open = this.#open;
    const nameEnd = endOfName(text, start + 2);
    let at = nameEnd;
    let selfClosing = false;
    let initials = 0;
    for (;;) {
      if (at >= text.length) return text.length;
      const code = text.charCodeAt(at);
      if (code === GREATER) break;
      if (!isSpace(code)) selfClosing = code === SLASH;
      if (endsName(code)) at++;
      else {
        initials |= initialOf(code);
        at = endOfAttribute(text, at, undefined);
      }
    }
    const end = at + 1;
    const tag = tagAt(text, start + 1, nameEnd);
    if (tag.endsForeign) this.#leaveForeign(start);
    while (tag.ends && open.length > 0 && this.#endsInnermost(tag.ends)) this.#close(start, start);
    const inForeign = open.length > 0 && (this.#foreign[open.length - 1] as boolean);
    const contentEnd = this.reader.open(tag, start, end, initials);
    if (tag.empty || (selfClosing && (inForeign || tag.foreign))) {
      this.reader.close(tag, end, end);
      return end;
    }
    this.#foreign[open.length] = tag.foreign ?? inForeign;
    if (inForeign && tag.foreign === false) this.#islands.push(open.length);
    if (this.#depths) this.#depthsOf(tag).push(open.length);
    open.push(tag);
    if (contentEnd !== undefined || !tag.textEnd || inForeign) return contentEnd ?? end;
    tag.textEnd.lastIndex = end;
    const textEnd = tag.textEnd.exec(text)?.index ?? text.length;
    return tag.name === "script" && text.slice(end, textEnd).includes("<!--") ? endOfScript(text, end) : textEnd;
  }

  #endTag(start: number): number {
    const { text } = this;
    const open = this.#open;
    const nameEnd = endOfName(text, start + 3);
    if (nameEnd >= text.length) return text.length;
    const end = text.charCodeAt(nameEnd) === GREATER ? nameEnd + 1 : text.indexOf(">", nameEnd) + 1 || text.length;
    const tag = tagAt(text, start + 2, nameEnd);
    if (open.length === 0 || open[open.length - 1] !== tag) {
      if (tag.name === "p" || tag.name === "br") this.#leaveForeign(start);
      if (!this.#canEnd(tag)) return this.#other(start, end);
      while ((open[open.length - 1] as Tag).family !== tag.family) this.#close(start, start);
    }
    this.#close(start, end);
    return end;
  }

  /** A table's tags end a paragraph only if that is in a cell. SVG and MathML leave out no end tags. */
  #endsInnermost(ends: readonly string[]): boolean {
    const last = this.#open.length - 1;
    const { name } = this.#open[last] as Tag;
    if (!ends.includes(name) || this.#foreign[last]) return false;
    return name !== "p" || !ends.includes("td") || /^t[dh]$/.test(this.#open[last - 1]?.name ?? "");
  }

  #leaveForeign(at: number): void {
    while (this.#open.length > 0 && this.#foreign[this.#open.length - 1]) this.#close(at, at);
  }

  #other(start: number, end: number): number {
    this.reader.other?.(start, end);
    return end;
  }

  #close(start: number, end: number): void {
    const tag = this.#open.pop() as Tag;
    if (this.#islands.at(-1) === this.#open.length) this.#islands.pop();
    if (this.#depths) this.#depthsOf(tag).pop();
    this.reader.close(tag, start, end);
  }

  /** An end tag inside SVG's or MathML's HTML does not reach the HTML that is outside it. */
  #canEnd(tag: Tag): boolean {
    if (!this.#depths) {
      this.#depths = new Map();
      for (const [depth, each] of this.#open.entries()) this.#depthsOf(each).push(depth);
    }
    const depth = this.#depths.get(tag.family)?.at(-1);
    return depth !== undefined && (depth >= (this.#islands.at(-1) ?? 0) || (this.#foreign[depth] as boolean));
  }

  #depthsOf({ family }: Tag): number[] {
    return (this.#depths as Map<string, number[]>).getOrInsert(family, []);
  }
}

function endOfAttribute(text: string, start: number, offsets: number[] | undefined): number {
  let nameEnd = start + 1;
  while (nameEnd < text.length && !endsName(text.charCodeAt(nameEnd)) && text.charCodeAt(nameEnd) !== EQUALS) nameEnd++;
  let at = endOfSpace(text, nameEnd);
  if (text.charCodeAt(at) !== EQUALS) {
    offsets?.push(start, nameEnd, nameEnd, nameEnd, nameEnd);
    return at;
  }
  at = endOfSpace(text, at + 1);
  const quote = text.charCodeAt(at);
  if (quote === QUOTE || quote === APOSTROPHE) {
    const end = text.indexOf(quote === QUOTE ? '"' : "'", at + 1) + 1 || text.length;
    offsets?.push(start, nameEnd, at + 1, end - 1, end);
    return end;
  }
  let end = at;
  while (end < text.length && text.charCodeAt(end) !== GREATER && !isSpace(text.charCodeAt(end))) end++;
  offsets?.push(start, nameEnd, at, end, end);
  return end;
}

/** Where a script with `<!--` in it ends. Until `-->`, each `<script>` in it takes the next `</script>` for its own. */
function endOfScript(text: string, from: number): number {
  const marks = /<!(?=--)|-->|<(\/?)script[\t\n\f\r />]/gi;
  let state: "plain" | "commented" | "nested" = "plain";
  marks.lastIndex = from;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === "-->") state = "plain";
    else if (mark[0] === "<!") state = state === "plain" ? "commented" : state;
    else if (!mark[1]) state = state === "commented" ? "nested" : state;
    else if (state === "nested") state = "commented";
    else return mark.index;
  }
  return text.length;
}

/** The end of the comment or doctype at an offset. */
function endOfOther(text: string, start: number): number {
  NO_ELEMENT_HERE.lastIndex = start;
  NO_ELEMENT_HERE.test(text);
  return NO_ELEMENT_HERE.lastIndex;
}

function endOfName(text: string, from: number): number {
  let at = from;
  while (at < text.length && !endsName(text.charCodeAt(at))) at++;
  return at;
}

function endOfSpace(text: string, from: number): number {
  let at = from;
  while (isSpace(text.charCodeAt(at))) at++;
  return at;
}
