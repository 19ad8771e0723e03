import { type Data, Page, Value } from "@kit/core";
import { unobserved, type Workings } from "@kit/core/observer";
import { repoint } from "./changes.ts";
import { KeptNode } from "./kept.ts";
import { Watched, type Watcher } from "./watched.ts";

/** A page's data, once that has been asked for. */
interface Known {
  node: KeptNode;
  data?: Watched;
  /** What templates know as `page`. */
  variable?: Watched;
  isRunning: boolean;
}

/** Makes each page's `data` a kept value, so that `compute` runs again only if `given` has changed. */
export class PageData {
  readonly #workings: Workings;
  readonly #watcher: Watcher;
  readonly #data = new WeakMap<Page, Known>();

  constructor(workings: Workings, watcher: Watcher) {
    this.#workings = workings;
    this.#watcher = watcher;
  }

  has(page: Page): boolean {
    return this.#data.has(page);
  }

  /** Drops a page's data, and tells all who have read any of it. */
  forget(page: Page): void {
    const { node, data, variable } = this.#data.get(page) ?? {};
    this.#data.delete(page);
    node?.retire();
    data?.changed();
    variable?.changed();
  }

  /** What a reader of `page.data` gets. */
  of(page: Page): Data {
    const known = this.#data.get(page) ?? this.#data.getOrInsert(page, this.#newData(page));
    // A handler of `compute` may ask for the data that it is adding to.
    if (known.isRunning) return unobserved.readData(page);
    known.node.value.get();
    return known.data?.proxy as Data;
  }

  #newData(page: Page): Known {
    const compute = (): void => {
      this.#workings.dropData(page);
      known.isRunning = true;
      try {
        const data = unobserved.readData(page);
        const variable = Object.getOwnPropertyDescriptor(data, "page")?.value;
        if (Page.of(variable) === page) known.variable = this.#pointed(known.variable, variable);
        known.data = this.#pointed(known.data, data);
      } finally {
        known.isRunning = false;
      }
    };
    const known: Known = {
      node: new KeptNode(this.#watcher.graph, new Value(`the data of ${page.id}`, compute, page)),
      isRunning: false,
    };
    known.node.isEager = true;
    return known;
  }

  #pointed(known: Watched | undefined, object: object): Watched {
    const watched = this.#watcher.add(object, known ?? new Watched(this.#watcher, object, "changing"));
    if (known) repoint(known, object);
    return watched;
  }
}
