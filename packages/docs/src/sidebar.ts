// The sidebar's list. It is written here and not in a template, so that pages can share the markup of what they do not open.

import { type Build, escapeHtml } from "@kit/core";
import type { Item } from "@kit/navigation";

/** In a tree with more items, a closed group is a link to its first page, so that pages do not grow with the site. */
const MOST_ITEMS = 300;

const sizes = new WeakMap<Item, number>();
/** Closed items are the same objects on every page of a build. A group of a section is at the top only for the pages in that. */
const markups = {
  top: new WeakMap<Item, string>(),
  below: new WeakMap<Item, string>(),
  short: new WeakMap<Item, string>(),
};

export function sidebarOf(tree: Item[], build: Build): string {
  const isWhole = sizeOf(tree) <= MOST_ITEMS;
  const listOf = (items: Item[], isTop: boolean): string => {
    const known = isWhole ? markups[isTop ? "top" : "below"] : markups.short;
    const markupOf = (item: Item): string => `<li>${entryOf(item, isTop)}</li>`;
    return `<ul>${items.map((item) => (item.open ? markupOf(item) : known.getOrInsertComputed(item, markupOf))).join("")}</ul>`;
  };
  const entryOf = (item: Item, isTop: boolean): string => {
    const { url, children, open, current, collapsed = !isTop } = item;
    const badge = item.badge ? ` <span class="badge">${escapeHtml(item.badge)}</span>` : "";
    const label = escapeHtml(item.title) + badge;
    const link = (to: string | undefined, more = ""): string =>
      `<a href="${escapeHtml(build.prefixed(to ?? "", true))}"${current ? ' aria-current="page"' : ""}${more}>${label}</a>`;
    if (children.length === 0) return link(url);
    if (!open && !isWhole) return link(firstUrlIn([item]), ' class="closed"');
    // A link cannot stand inside the button that opens its group, so it stands beside it.
    const summary = url ? `<summary aria-label="${escapeHtml(item.title)}"></summary>` : `<summary>${label}</summary>`;
    return `${url ? link(url) : ""}<details${open || !collapsed ? " open" : ""}>${summary}${listOf(children, false)}</details>`;
  };
  return listOf(tree, true);
}

/** Whether a sidebar has more links than that, even with its groups closed. */
export function isLong(tree: Item[]): boolean {
  const shown = (items: Item[]): number =>
    items.reduce((sum, item) => sum + 1 + (item.open ? shown(item.children) : 0), 0);
  return shown(tree) > MOST_ITEMS;
}

function sizeOf(items: Item[]): number {
  const count = (item: Item): number => 1 + sizeOf(item.children);
  return items.reduce((sum, item) => sum + (item.children.length > 0 ? sizes.getOrInsertComputed(item, count) : 1), 0);
}

export function firstUrlIn(items: Item[]): string | undefined {
  return items
    .values()
    .map(({ url, children }) => url ?? firstUrlIn(children))
    .find(Boolean);
}
