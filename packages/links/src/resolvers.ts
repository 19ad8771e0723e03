import { type Element, type Page, Value } from "@kit/core";
import { Ids } from "./ids.ts";
import type { Found } from "./notes.ts";
import { type Duties, Resolver } from "./resolve.ts";

/** Kept on the pass itself: in a WeakMap, every page's elements would outlive it until a full collection. */
const RESOLVER = Symbol("resolver");

/** Hands out the resolver of each page that is being rendered, and so keeps what has been found in it. */
export class Resolvers {
  readonly #duties: Duties;
  readonly #open = new WeakMap<object, Resolver>();

  constructor(duties: Duties) {
    this.#duties = duties;
  }

  /** Each pass has ids of its own. The links of a page's bundles, which may come first, are carried over. */
  ofPass(element: Element, page: Page): Resolver {
    const pass: { [RESOLVER]?: Resolver } = element.pass;
    pass[RESOLVER] ??= this.#start(page, this.#own(page)?.found.links);
    return pass[RESOLVER];
  }

  ofPage(page: Page): Resolver {
    return this.#own(page) ?? this.#start(page);
  }

  /** All that was found in a page. */
  close(page: Page): Found | undefined {
    const resolver = this.#open.get(page.key);
    this.#open.delete(page.key);
    return resolver?.found;
  }

  // A feed works on a post's behalf, and what it finds says nothing of the post's own file.
  #own(page: Page): Resolver | undefined {
    return Value.current?.page === page ? this.#open.get(page.key) : undefined;
  }

  #start(page: Page, links: string[] = []): Resolver {
    const resolver = new Resolver(page, { ids: new Ids(), links, base: undefined }, this.#duties);
    if (Value.current?.page === page) this.#open.set(page.key, resolver);
    return resolver;
  }
}
