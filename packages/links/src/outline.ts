import type { Element, Page, Visitor } from "@kit/core";
import { type Holder, Ids, type Slug } from "./ids.ts";

/** A heading, as the `headings` filter gives it. */
export interface Heading {
  /** From 1 to 6. */
  level: number;
  /** Empty if `headingIds` is off and the author wrote none. */
  id: string;
  /** Plain text, with entities decoded. */
  text: string;
  /** The headings of deeper levels that follow it. */
  children: Heading[];
}

/** A heading, or another element that may take an id, apart from its markup. */
export class Mark implements Holder {
  readonly tag: string;
  readonly start: number;
  /** 0 if it is no heading. */
  readonly level: number;
  readonly text: string;
  /** Its text as a reader sees it. */
  readonly label: string;
  /** The id that it ends up with. */
  id: string | undefined;
  readonly #written: { id: string | undefined; name: string | undefined };

  constructor(element: Element) {
    this.tag = element.tag;
    this.start = element.start;
    this.level = /^h[1-6]$/.test(this.tag) ? Number(this.tag[1]) : 0;
    this.text = this.level ? element.text : "";
    this.label = this.level ? labelOf(element, this.text) : "";
    this.#written = { id: element.get("id"), name: element.get("name") };
    this.id = this.#written.id;
  }

  get(name: "id" | "name"): string | undefined {
    return this.#written[name];
  }

  set(_: "id", value: string): void {
    this.id = value;
  }
}

/** Leaves out a footnote's number, and what is hidden from screen readers, such as the `#` of a link to the heading itself. */
function labelOf(heading: Element, text: string): string {
  let label = text;
  for (const child of /aria-hidden|footnote-ref/.test(heading.inner) ? heading.children : []) {
    if (child.get("aria-hidden") !== "true" && child.get("class") !== "footnote-ref") continue;
    const hidden = child.text.trim();
    label = label.trim();
    if (label.endsWith(hidden)) label = label.slice(0, label.length - hidden.length);
    else label = label.replace(hidden, "");
  }
  return label.replace(/[\t\n\f\r ]+/g, " ").trim();
}

let collected: Mark[] = [];
/** One list serves every call, since preparing it costs more than running it. The pass is synchronous. */
const COLLECTOR: Visitor[] = [
  {
    select: "h1, h2, h3, h4, h5, h6, [id], [name]",
    visit: (element) => void collected.push(new Mark(element)),
    plugin: "links",
  },
];

export function marksIn(markup: string, page: Page): Mark[] {
  const marks: Mark[] = [];
  collected = marks;
  page.build.html(markup, page, COLLECTOR);
  return marks;
}

/** Gives headings the ids that the HTML pass gives them in a page of just these elements. */
export function giveIds(marks: Mark[], slug: Slug | undefined): void {
  if (!slug) return;
  const ids = new Ids();
  for (const mark of marks) {
    ids.keep(mark);
    if (mark.level) ids.give(mark, slug);
  }
}

export const isListed = ({ level, label }: Mark): boolean => level > 0 && label !== "";

/** Each heading goes under the last one before it of a higher level. */
export function treeOf(headings: Mark[], ids: string[]): Heading[] {
  const top: Heading[] = [];
  const open: Heading[] = [];
  for (const [index, { level, label }] of headings.entries()) {
    const heading = { level, id: ids[index] ?? "", text: label, children: [] };
    while ((open.at(-1)?.level ?? 0) >= level) open.pop();
    (open.at(-1)?.children ?? top).push(heading);
    open.push(heading);
  }
  return top;
}
