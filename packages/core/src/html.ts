import { createRequire } from "node:module";
import type { Build } from "./build.ts";
import { Element } from "./element.ts";
import { after, inTurn, type Maybe } from "./maybe.ts";
import type { Page } from "./page.ts";

const require = createRequire(import.meta.url);

/** A wish to see some elements in the HTML pass. */
export interface Visitor {
  /** Tag names and attribute names in brackets, between commas: `img, a, [id]`. */
  select: string;
  /** Called for each such element, in the order of the markup, after the whole of it has been read. */
  visit(element: Element, page: Page): unknown;
  /** The plugin that errors are stamped with. */
  plugin?: string;
}

/** Reads markup once for all its visitors, and not at all if none of their elements can be in it. */
export class HtmlPass {
  readonly #build: Build;
  readonly #visitors: (Visitor & { tags: Set<string>; attributes: string[] })[];
  readonly #mayMatch: RegExp;

  constructor(build: Build, visitors: Visitor[]) {
    this.#build = build;
    this.#visitors = visitors.map((visitor) => {
      const parts: string[] = visitor.select.toLowerCase().match(/[^\s,]+/g) ?? [];
      const attributes = parts.filter((part) => part.startsWith("[")).map((part) => part.slice(1, -1));
      return { ...visitor, attributes, tags: new Set(parts.filter((part) => !part.startsWith("["))) };
    });
    const literal = (name: string): string => name.replace(/\W/g, "\\$&");
    const signs = this.#visitors.flatMap(({ tags, attributes }) => [
      ...Array.from(tags, (tag) => `<${literal(tag)}[\\s/>]`),
      ...attributes.map((name) => `[\\s"'/]${literal(name)}[\\s=/>]`),
    ]);
    this.#mayMatch = new RegExp(signs.join("|"), "i");
  }

  run(markup: string, page: Page): Maybe<string> {
    if (this.#visitors.length === 0 || !this.#mayMatch.test(markup)) return markup;
    const changed = new Set<Element>();
    const visited = inTurn(this.#read(markup, changed), ([element, { visit, plugin }]) => {
      return !element.gone && this.#build.hooks.run("the HTML pass", plugin, () => visit(element, page));
    });
    return after(visited, () => applyEdits(markup, changed));
  }

  #read(markup: string, changed: Set<Element>): [Element, Visitor][] {
    const { Parser } = require("htmlparser2") as typeof import("htmlparser2");
    const visits: [Element, Visitor][] = [];
    const wantText: Element[] = [];
    let open: Element | undefined;
    const parser = new Parser({
      onopentag: (tag, attributes, implied) => {
        const element = new Element(tag.toLowerCase(), attributes, open, markup, changed);
        element.start = markup.indexOf("<", parser.startIndex);
        element.innerStart = implied ? element.start : parser.endIndex + 1;
        open = element;
        for (const visitor of implied ? [] : this.#visitors) {
          if (!visitor.tags.has(element.tag) && !visitor.attributes.some((name) => name in attributes)) continue;
          visits.push([element, visitor]);
          if (wantText.at(-1) !== element) wantText.push(element);
        }
      },
      ontext(text) {
        for (const element of wantText) element.text += text;
      },
      onclosetag(_, implied) {
        if (!open) return;
        // A void or self-closed element closes while the parser is still on its start tag.
        const empty = parser.endIndex < open.innerStart;
        open.innerEnd = empty ? open.innerStart : Math.min(parser.startIndex, markup.length);
        open.end = implied ? open.innerEnd : markup.indexOf(">", parser.endIndex) + 1 || markup.length;
        if (wantText.at(-1) === open) wantText.pop();
        open = open.parent;
      },
    });
    parser.end(markup);
    return visits;
  }
}

function applyEdits(markup: string, changed: Set<Element>): string {
  const edits = [...changed].flatMap((element) => element.edits());
  // At one position, insertions come first, and then the widest edit, which makes those inside it moot.
  edits.sort((a, b) => a[0] - b[0] || Number(a[1] > a[0]) - Number(b[1] > b[0]) || b[1] - a[1]);
  let result = "";
  let position = 0;
  for (const [start, end, text] of edits) {
    if (start < position) continue;
    result += markup.slice(position, start) + text;
    position = end;
  }
  return result + markup.slice(position);
}
