import type { Page } from "@kit/core";

/** A page, or a group of pages, that the navigation leads to. */
export interface Link {
  title: string;
  /** Without the path prefix, like `page.url`. A group with no page of its own has none. */
  url: string | undefined;
}

/** An item of `navigation.tree`. */
export interface Item extends Link {
  children: Item[];
  /** Whether it is the page that is being rendered. */
  current: boolean;
  /** Whether it is that page, or holds it. */
  open: boolean;
}

/** Part of a tree, as the folders or the config give it. */
export interface Branch extends Link {
  page?: Page;
  order?: number;
  /** The path of the folder that it stands for. */
  folder?: string;
  children: Branch[];
}

/** Where an item stands in the tree. */
export interface Position {
  item: Item;
  link: Link;
  parent: Position | undefined;
  /** Its place among its parent's children. */
  index: number;
  previous?: Link;
  next?: Link;
}

/** One locale's tree with every item closed. Pages share it, and each copies only the way to itself. */
export class Outline {
  readonly #items: Item[];
  readonly #pages = new Map<string, Position>();
  /** The first page of each source, which the later pages of a series go by. */
  readonly #sources = new Map<string, Position>();
  readonly #folders = new Map<string, Position>();
  #last: Position | undefined;

  constructor(
    branches: Branch[],
    readonly home: Link | undefined,
  ) {
    this.#items = this.#place(branches, undefined);
  }

  positionOf(page: Page): Position | undefined {
    return page.secondary ? this.#sources.get(page.source.path) : this.#pages.get(page.id);
  }

  /** The innermost listed folder that holds a path. */
  folderAround(path: string): Position | undefined {
    for (let end = path.lastIndexOf("/"); end > 0; end = path.lastIndexOf("/", end - 1)) {
      const found = this.#folders.get(path.slice(0, end));
      if (found) return found;
    }
    return undefined;
  }

  /** The tree, opened along a trail. */
  opened(trail: Position[], endsAtCurrent: boolean): Item[] {
    const open = (items: Item[], depth: number): Item[] => {
      const step = trail[depth];
      if (!step) return items;
      const current = endsAtCurrent && depth === trail.length - 1;
      return items.with(step.index, {
        ...step.item,
        children: open(step.item.children, depth + 1),
        current,
        open: true,
      });
    };
    return open(this.#items, 0);
  }

  #place(branches: Branch[], parent: Position | undefined): Item[] {
    return branches.map(({ title, url, page, folder, children }, index) => {
      const item: Item = { title, url, children: [], current: false, open: false };
      const position: Position = { item, link: { title, url }, parent, index };
      if (folder && !this.#folders.has(folder)) this.#folders.set(folder, position);
      if (page && url && !this.#pages.has(page.id)) this.#read(page, position);
      item.children = this.#place(children, position);
      return item;
    });
  }

  /** Makes a page the next in reading order. */
  #read(page: Page, position: Position): void {
    this.#pages.set(page.id, position);
    if (!this.#sources.has(page.source.path)) this.#sources.set(page.source.path, position);
    position.previous = this.#last?.link;
    if (this.#last) this.#last.next = position.link;
    this.#last = position;
  }
}

/** The positions from the top of the tree down to this one. */
export function trailTo(position: Position | undefined): Position[] {
  return position ? [...trailTo(position.parent), position] : [];
}
