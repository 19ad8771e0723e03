import type { Page } from "../base/stand-ins.ts";
import { decodeEntities, escapeHtml } from "./entities.ts";
import { originOf } from "./origin.ts";
import { NO_ELEMENT, type Tag } from "./tags.ts";

/** The text to put in place of a stretch of the markup. */
export type Edit = [start: number, end: number, text: string];

const NOT_TEXT = new RegExp(NO_ELEMENT, "s");
const SPAN_TAG = /<[^>]*>/;

/** The markup that an element stands in, as far as the element needs it. */
export interface Document {
  readonly text: string;
  readonly page: Page;
  /** In the order of their start tags. */
  readonly elements: Element[];
  /** Five offsets an attribute: the start and end of its name, those of its value, and its own end. */
  readonly attributes: number[];
  readonly changed: Set<Element>;
  /** Whether the content of any element has been replaced. */
  cut: boolean;
  /** Reads the spans that were skipped in a `<code>`, and puts them at the end of `elements`. */
  readSpans(code: Element): Element[];
}

/** What visitors have done to an element. */
interface Changes {
  names: string[];
  inner: string | undefined;
  outer: string | undefined;
  appended: string;
  opening: string;
  closing: string;
}

/** An element in the HTML pass. Its parts are read when asked for, and a change rewrites only the bytes it concerns. */
export class Element {
  /** In lower case. */
  readonly tag: string;
  readonly parent: Element | undefined;
  /** Where it starts in the markup. */
  readonly start: number;
  /** @internal */ readonly kind: Tag;
  /** @internal Whether its content is SVG or MathML. */ readonly foreign: boolean;
  /** @internal */ readonly innerStart: number;
  /** @internal */ innerEnd: number;
  /** @internal */ end: number;
  /** @internal Whether it holds spans that were not read with the rest. */ skipsSpans = false;
  #spans: Element[] | undefined;
  readonly #markup: Document;
  readonly #index: number;
  /** Its stretch of the markup's list of attributes. */
  readonly #from: number;
  readonly #to: number;
  #attributes: Record<string, string> | undefined;
  #changes: Changes | undefined;

  /** @internal */
  constructor(markup: Document, kind: Tag, parent: Element | undefined, start: number, end: number, from: number) {
    this.tag = kind.name;
    this.parent = parent;
    this.start = start;
    this.kind = kind;
    this.foreign = kind.foreign ?? parent?.foreign ?? false;
    this.innerStart = this.innerEnd = this.end = end;
    this.#markup = markup;
    this.#index = markup.elements.length;
    this.#from = from;
    this.#to = markup.attributes.length;
  }

  /** By lower-case name, with entities decoded. Change them with `set` and `unset`. */
  get attributes(): Readonly<Record<string, string>> {
    if (this.#attributes) return this.#attributes;
    const attributes: Record<string, string> = {};
    for (let at = this.#from; at < this.#to; at += 5) {
      const name = this.#slice(at).toLowerCase();
      if (!Object.hasOwn(attributes, name)) attributes[name] = decodeEntities(this.#slice(at + 2), true);
    }
    this.#attributes = attributes;
    return attributes;
  }

  /** One attribute's value, by its lower-case name. This is quicker than `attributes`, which reads them all. */
  get(name: string): string | undefined {
    if (this.#attributes) return Object.hasOwn(this.#attributes, name) ? this.#attributes[name] : undefined;
    const offsets = this.#markup.attributes;
    for (let at = this.#from; at < this.#to; at += 5) {
      if ((offsets[at + 1] as number) - (offsets[at] as number) !== name.length) continue;
      const written = this.#slice(at);
      if (written === name || written.toLowerCase() === name) return decodeEntities(this.#slice(at + 2), true);
    }
    return undefined;
  }

  /** @internal */
  hasAny(wanted: [name: string, part: string][]): boolean {
    return this.#from < this.#to && wanted.some(([name, part]) => this.get(name)?.toLowerCase().includes(part));
  }

  /** Gives an attribute a value, as plain text. */
  set(name: string, value: string): void {
    if (this.attributes[name] === value) return;
    (this.attributes as Record<string, string>)[name] = value;
    this.#change().names.push(name);
  }

  /** Removes an attribute. */
  unset(name: string): void {
    if (this.get(name) === undefined) return;
    delete (this.attributes as Record<string, string>)[name];
    this.#change().names.push(name);
  }

  get children(): Element[] {
    if (this.skipsSpans) this.#spans ??= this.#markup.readSpans(this);
    return (this.#spans ?? this.#descendants()).filter((element) => element.parent === this);
  }

  /** Its text as it was read, with entities decoded. */
  get text(): string {
    const marks = this.#descendants().flatMap((each) => [
      { at: each.start, next: each.innerStart, holder: each },
      { at: each.innerEnd, next: each.end, holder: each.parent as Element },
    ]);
    // Where elements end together, the innermost goes first.
    marks.sort((a, b) => a.at - b.at || a.next - b.next || b.holder.start - a.holder.start);
    let text = "";
    let from = this.innerStart;
    let within: Element = this;
    for (const { at, next, holder } of marks) {
      text += within.#textBetween(from, at);
      [from, within] = [next, holder];
    }
    return text + this.#textBetween(from, this.innerEnd);
  }

  /** The markup between its tags. */
  get inner(): string {
    return this.#changes?.inner ?? this.#markup.text.slice(this.innerStart, this.innerEnd);
  }

  set inner(markup: string) {
    this.#change().inner = markup;
    this.#markup.cut = true;
  }

  /** Adds markup before its end tag. */
  append(markup: string): void {
    this.#change().appended += markup;
  }

  /** Puts markup around it. Unlike after `replace`, other handlers still see the element. */
  wrap(opening: string, closing: string): void {
    const changes = this.#change();
    changes.opening = opening + changes.opening;
    changes.closing += closing;
  }

  /** Puts markup in its place, or with `""` removes it. No other handler sees it after that. */
  replace(markup: string): void {
    this.#change().outer = markup;
    this.#markup.cut = true;
  }

  /** Whether it, or an element that holds it, has been replaced. */
  get gone(): boolean {
    return this.#changes?.outer !== undefined || this.#cutAway();
  }

  /** The page whose content it stands in: a post that the page shows, or else the page itself. */
  get origin(): Page {
    return originOf(this.#markup.text, this.start, this.innerStart, this.#markup.page);
  }

  /** The same object for all the elements of one pass, and for no others: a key for what a visitor remembers. */
  get pass(): object {
    return this.#markup;
  }

  /** @internal */
  addEdits(edits: Edit[]): void {
    if (this.#cutAway()) return;
    const { names, inner, outer, appended, opening, closing } = this.#changes as Changes;
    if (outer !== undefined) return void edits.push([this.start, this.end, outer && opening + outer + closing]);
    if (names.length > 0 || opening) edits.push([this.start, this.innerStart, opening + this.#startTag(names)]);
    if (inner !== undefined) edits.push([this.innerStart, this.innerEnd, inner]);
    if (appended) edits.push([this.innerEnd, this.innerEnd, appended]);
    if (closing) edits.push([this.end, this.end, closing]);
  }

  #change(): Changes {
    if (!this.#changes) {
      this.#changes = { names: [], inner: undefined, outer: undefined, appended: "", opening: "", closing: "" };
      this.#markup.changed.add(this);
    }
    return this.#changes;
  }

  #cutAway(): boolean {
    for (let holder = this.#markup.cut ? this.parent : undefined; holder; holder = holder.parent) {
      if (holder.#changes?.outer !== undefined || holder.#changes?.inner !== undefined) return true;
    }
    return false;
  }

  #slice(at: number): string {
    const { text, attributes } = this.#markup;
    return text.slice(attributes[at], attributes[at + 1]);
  }

  #descendants(): Element[] {
    const { elements } = this.#markup;
    let end = this.#index + 1;
    const isInside = (other?: Element): boolean => !!other && other.start > this.start && other.start < this.innerEnd;
    while (isInside(elements[end])) end++;
    return elements.slice(this.#index + 1, end);
  }

  #textBetween(start: number, end: number): string {
    const written = this.#markup.text.slice(start, end);
    if (this.kind.textEnd && !this.parent?.foreign) return this.kind.raw ? written : decodeEntities(written, false);
    if (!written.includes("<")) return decodeEntities(written, false);
    return written
      .split(this.skipsSpans ? SPAN_TAG : NOT_TEXT)
      .map((part) => decodeEntities(part, false))
      .join("");
  }

  #startTag(changed: string[]): string {
    const { text, attributes: offsets } = this.#markup;
    const done: string[] = [];
    const write = (name: string): string => {
      const value = done.includes(name) ? undefined : this.get(name);
      done.push(name);
      return value === undefined ? "" : ` ${name}="${escapeHtml(value)}"`;
    };
    let position = this.start + 1;
    while (!/[\t\n\f\r />]/.test(text[position] as string)) position++;
    let tag = text.slice(this.start, position);
    // Set where what comes next was parted from the attribute before only by one that has been removed.
    let gap = "";
    let unfinished = false;
    for (let at = this.#from; at < this.#to; at += 5) {
      const name = this.#slice(at).toLowerCase();
      const end = offsets[at + 4] as number;
      if (changed.includes(name)) {
        const written = write(name);
        tag += written;
        gap = written ? "" : " ";
      } else {
        tag += (offsets[at] === position || text[position] === "/" ? gap : "") + text.slice(position, end);
        gap = "";
        unfinished = offsets[at + 2] === end && offsets[at + 1] !== end;
      }
      position = end;
    }
    const added = changed.map(write).join("");
    // An `=` with no value would take the next attribute for one.
    if (added) return `${tag}${unfinished ? '""' : ""}${added}${text.slice(position, this.innerStart)}`;
    return tag + (text[position] === "/" ? gap : "") + text.slice(position, this.innerStart);
  }
}
