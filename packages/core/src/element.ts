/** Text that stays text between tags and in a quoted attribute. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (char) => `&${{ "&": "amp", "<": "lt", ">": "gt", '"': "quot" }[char]};`);
}

/** The text to put in place of a stretch of the markup. */
export type Edit = [start: number, end: number, text: string];

const ATTRIBUTE = /\s*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s>]*))?/g;

/** An element in the HTML pass. Only the bytes that a change concerns are rewritten. */
export class Element {
  readonly children: Element[] = [];
  /** Its text, with entities decoded. Only elements that a handler asked for have it. */
  text = "";
  /** Where it starts in the markup. */
  start = 0;
  /** @internal */ innerStart = 0;
  /** @internal */ innerEnd = 0;
  /** @internal */ end = 0;
  readonly #markup: string;
  readonly #changed: Set<Element>;
  #changedNames: Set<string> | undefined;
  #inner: string | undefined;
  #outer: string | undefined;
  #appended = "";

  /** @internal */
  constructor(
    /** In lower case. */
    readonly tag: string,
    /** By lower-case name, with entities decoded. Change them with `set` and `unset`. */
    readonly attributes: Readonly<Record<string, string>>,
    readonly parent: Element | undefined,
    markup: string,
    changed: Set<Element>,
  ) {
    this.#markup = markup;
    this.#changed = changed;
    parent?.children.push(this);
  }

  /** Gives an attribute a value, as plain text. */
  set(name: string, value: string): void {
    if (this.attributes[name] === value) return;
    (this.attributes as Record<string, string>)[name] = value;
    this.#touch(name);
  }

  /** Removes an attribute. */
  unset(name: string): void {
    if (this.attributes[name] === undefined) return;
    delete (this.attributes as Record<string, string>)[name];
    this.#touch(name);
  }

  /** The markup between its tags. */
  get inner(): string {
    return this.#inner ?? this.#markup.slice(this.innerStart, this.innerEnd);
  }

  set inner(markup: string) {
    this.#inner = markup;
    this.#changed.add(this);
  }

  /** Adds markup before its end tag. */
  append(markup: string): void {
    this.#appended += markup;
    this.#changed.add(this);
  }

  /** Puts markup in its place, or with `""` removes it. No other handler sees it after that. */
  replace(markup: string): void {
    this.#outer = markup;
    this.#changed.add(this);
  }

  /** Whether it, or an element that holds it, has been replaced. */
  get gone(): boolean {
    const { parent } = this;
    return this.#outer !== undefined || (parent !== undefined && (parent.#inner !== undefined || parent.gone));
  }

  /** @internal */
  edits(): Edit[] {
    if (this.#outer !== undefined) return [[this.start, this.end, this.#outer]];
    const edits: Edit[] = [];
    if (this.#changedNames) edits.push([this.start, this.innerStart, this.#startTag(this.#changedNames)]);
    if (this.#inner !== undefined) edits.push([this.innerStart, this.innerEnd, this.#inner]);
    if (this.#appended) edits.push([this.innerEnd, this.innerEnd, this.#appended]);
    return edits;
  }

  #touch(name: string): void {
    this.#changedNames ??= new Set();
    this.#changedNames.add(name);
    this.#changed.add(this);
  }

  #startTag(changed: Set<string>): string {
    const nameEnd = this.start + 1 + this.tag.length;
    const unwritten = new Set(changed);
    const write = (name: string): string => {
      const value = this.attributes[name];
      return unwritten.delete(name) && value !== undefined ? ` ${name}="${escapeHtml(value)}"` : "";
    };
    const source = this.#markup.slice(nameEnd, this.innerStart);
    let rewritten = "";
    let position = 0;
    for (const { 0: whole, 1: written = "", index } of source.matchAll(ATTRIBUTE)) {
      const name = written.toLowerCase();
      rewritten += source.slice(position, index) + (changed.has(name) ? write(name) : whole);
      position = index + whole.length;
    }
    const added = [...unwritten].map(write).join("");
    return this.#markup.slice(this.start, nameEnd) + rewritten + added + source.slice(position);
  }
}
