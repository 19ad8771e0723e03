import type { Element } from "@kit/core";

/** An id as GitHub makes it, so that a link that works in a repository works on the site. */
export function headingSlug(text: string): string {
  const lower = text.toLowerCase();
  // Unicode classes are slow, and most headings need none.
  if (/^[ -~]*$/.test(lower)) return lower.replace(/[^\w -]/g, "").replaceAll(" ", "-");
  return lower
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc}\s-]/gu, "")
    .replace(/\s/g, "-");
}

interface Given {
  heading: Element;
  stem: string;
}

/** The ids of one page. */
export class Ids {
  /** Each with the heading that was given it, unless the author wrote it. */
  readonly taken = new Map<string, Given | undefined>();

  /** Notes the id that an element came with. A heading that was given the same one earlier gets another. */
  keep(element: Element): void {
    this.#keep(element.get("id"), element);
    if (element.tag === "a") this.#keep(element.get("name"), element);
  }

  /** Gives a heading an id, unless it has one or has no text. */
  give(heading: Element, slug: (text: string) => string): void {
    if (heading.get("id") !== undefined) return;
    const text = heading.text.trim();
    if (text) this.#assign({ heading, stem: slug(/\s\s/.test(text) ? text.replace(/\s+/g, " ") : text) || "section" });
  }

  #keep(id: string | undefined, element: Element): void {
    if (!id) return;
    const rival = this.taken.get(id);
    this.taken.set(id, undefined);
    if (rival && rival.heading !== element) this.#assign(rival);
  }

  #assign(given: Given): void {
    let id = given.stem;
    for (let count = 1; this.taken.has(id); count++) id = `${given.stem}-${count}`;
    this.taken.set(id, given);
    given.heading.set("id", id);
  }
}
