import type { Page } from "../base/stand-ins.ts";
import { type Document, Element } from "./element.ts";
import { NO_ELEMENT, type Tag } from "./tags.ts";

const [BANG, QUOTE, APOSTROPHE, SLASH, EQUALS, GREATER, QUESTION] = [33, 34, 39, 47, 61, 62, 63];

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13 || code === 12;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const endsName = (code: number): boolean => code <= GREATER && (code === GREATER || code === SLASH || isSpace(code));

const HEADING = /^h[1-6]$/;
const NO_ELEMENT_HERE = new RegExp(NO_ELEMENT, "sy");

/**
 * Markup, with the places of its elements. Every page of a site may pass through here, so it notes offsets and builds
 * no strings: a general parser takes several times as long. A property test holds it to htmlparser2's answers.
 */
export class Markup implements Document {
  readonly elements: Element[] = [];
  readonly attributes: number[] = [];
  readonly changed = new Set<Element>();
  cut = false;
  #open: Element | undefined;
  readonly #tagOf: (written: string) => Tag;
  readonly #unwanted: RegExp | undefined;

  constructor(
    readonly text: string,
    readonly page: Page,
    tagOf: (written: string) => Tag,
    /** From `unwantedSpans`. */
    unwanted?: RegExp,
  ) {
    this.#tagOf = tagOf;
    this.#unwanted = unwanted;
    this.#read(0, text.length);
    while (this.#open) this.#close(text.length, text.length);
  }

  readSpans(code: Element): Element[] {
    const first = this.elements.length;
    this.#open = code;
    this.#read(code.innerStart, code.innerEnd);
    this.#open = undefined;
    return this.elements.slice(first);
  }

  #read(from: number, to: number): void {
    const { text } = this;
    for (let at = text.indexOf("<", from); at >= 0 && at < to; at = text.indexOf("<", at)) {
      const next = text.charCodeAt(at + 1);
      if (isLetter(next)) at = this.#startTag(at);
      else if (next === SLASH && isLetter(text.charCodeAt(at + 2))) at = this.#endTag(at);
      else at = next === BANG || next === QUESTION || next === SLASH ? endOfOther(text, at) : at + 1;
    }
  }

  /** Reads the start tag at an offset, and says where to go on. */
  #startTag(start: number): number {
    const { text, attributes } = this;
    const nameEnd = endOfName(text, start + 2);
    const firstAttribute = attributes.length;
    let at = nameEnd;
    let selfClosing = false;
    for (;;) {
      if (at >= text.length) return text.length;
      const code = text.charCodeAt(at);
      if (code === GREATER) break;
      if (isSpace(code)) at++;
      else {
        selfClosing = code === SLASH;
        at = selfClosing ? at + 1 : this.#attribute(at);
      }
    }
    const kind = this.#tagOf(text.slice(start + 1, nameEnd));
    while (this.#open && kind.ends?.includes(this.#open.tag)) this.#close(start, start);
    const inForeign = this.#open?.foreign ?? false;
    const element = new Element(this, kind, this.#open, start, at + 1, firstAttribute);
    this.elements.push(element);
    if (kind.empty || (selfClosing && (inForeign || element.foreign))) return at + 1;
    this.#open = element;
    if (kind.name === "code" && this.#unwanted && text.startsWith("<span", at + 1)) {
      this.#unwanted.lastIndex = at + 1;
      element.skipsSpans = this.#unwanted.test(text);
      if (element.skipsSpans) return this.#unwanted.lastIndex;
    }
    if (!kind.textEnd || inForeign) return at + 1;
    kind.textEnd.lastIndex = at + 1;
    const end = (kind.textEnd.exec(text) as RegExpExecArray).index;
    return kind.name === "script" && text.slice(at, end).includes("<!--") ? endOfScript(text, at + 1) : end;
  }

  #attribute(start: number): number {
    const { text, attributes } = this;
    let nameEnd = start + 1;
    while (nameEnd < text.length && !endsName(text.charCodeAt(nameEnd)) && text.charCodeAt(nameEnd) !== EQUALS)
      nameEnd++;
    let at = endOfSpace(text, nameEnd);
    if (text.charCodeAt(at) !== EQUALS) {
      attributes.push(start, nameEnd, nameEnd, nameEnd, nameEnd);
      return at;
    }
    at = endOfSpace(text, at + 1);
    const quote = text.charCodeAt(at);
    if (quote === QUOTE || quote === APOSTROPHE) {
      const end = text.indexOf(quote === QUOTE ? '"' : "'", at + 1) + 1 || text.length;
      attributes.push(start, nameEnd, at + 1, end - 1, end);
      return end;
    }
    let end = at;
    while (end < text.length && text.charCodeAt(end) !== GREATER && !isSpace(text.charCodeAt(end))) end++;
    attributes.push(start, nameEnd, at, end, end);
    return end;
  }

  #endTag(start: number): number {
    const { text } = this;
    const nameEnd = endOfName(text, start + 3);
    if (nameEnd >= text.length) return text.length;
    const end = text.charCodeAt(nameEnd) === GREATER ? nameEnd + 1 : text.indexOf(">", nameEnd) + 1 || text.length;
    const { name } = this.#tagOf(text.slice(start + 2, nameEnd));
    let ended = this.#open;
    // As in a browser, the end tag of any heading ends the one that is open.
    const isHeading = HEADING.test(name);
    while (ended && ended.tag !== name && !(isHeading && HEADING.test(ended.tag))) ended = ended.parent;
    if (!ended) return end;
    while (this.#open !== ended) this.#close(start, start);
    this.#close(start, end);
    return end;
  }

  #close(innerEnd: number, end: number): void {
    const element = this.#open as Element;
    element.innerEnd = innerEnd;
    element.end = end;
    this.#open = element.parent;
  }
}

/**
 * Matches the content of a `<code>` that has only text and spans, two deep, none with an attribute that matches one of
 * `wanted`. Highlighted code is most of the elements of a technical page, and is read only if a visitor goes into it.
 */
export function unwantedSpans(wanted: string[]): RegExp {
  const opening = `<span(?: ${wanted.map((each) => `(?!${each})`).join("")}[a-z]+="[^"&<>]*")?>`;
  // The counts bound the memory that the match takes.
  const line = `${opening}[^<]*(?:${opening}[^<]*</span>[^<]*){0,500}</span>[^<]*`;
  return new RegExp(`(?:${line}){1,2000}(?=</code>)`, "iy");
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
