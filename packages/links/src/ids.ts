/** Makes an id from a heading's text. */
export type Slug = (text: string) => string;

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

/** What ids need of an element. */
export interface Holder {
  readonly tag: string;
  readonly text: string;
  get(name: "id" | "name"): string | undefined;
  set(name: "id", value: string): void;
}

interface Given {
  heading: Holder;
  stem: string;
}

/** The ids of one page. */
export class Ids {
  /** Each with the heading that was given it, unless the author wrote it. */
  readonly taken = new Map<string, Given | undefined>();
  /** The last number that each repeated stem got, so that many equal headings do not each count from 1. */
  #counts: Map<string, number> | undefined;

  /** Notes the id that an element came with. A heading that was given the same one earlier gets another. */
  keep(element: Holder): void {
    this.#keep(element.get("id"), element);
    if (element.tag === "a") this.#keep(element.get("name"), element);
  }

  /** Gives a heading an id, unless it has one or has no text. */
  give(heading: Holder, slug: Slug): void {
    if (heading.get("id") !== undefined) return;
    const text = heading.text.trim();
    if (text) this.#assign({ heading, stem: slug(/\s\s/.test(text) ? text.replace(/\s+/g, " ") : text) || "section" });
  }

  #keep(id: string | undefined, element: Holder): void {
    if (!id) return;
    const rival = this.taken.get(id);
    this.taken.set(id, undefined);
    if (rival && rival.heading !== element) this.#assign(rival);
  }

  #assign(given: Given): void {
    const { stem } = given;
    let id = stem;
    if (this.taken.has(stem)) {
      this.#counts ??= new Map();
      let count = this.#counts.get(stem) ?? 0;
      do id = `${stem}-${++count}`;
      while (this.taken.has(id));
      this.#counts.set(stem, count);
    }
    this.taken.set(id, given);
    given.heading.set("id", id);
  }
}
