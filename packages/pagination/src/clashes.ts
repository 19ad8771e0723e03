import { KitError, type Page } from "@kit/core";

/** For each source and path, the first two names that want it. */
const claims = new WeakMap<object, Map<string, string[]>>();

/** Refuses two tags, or other names, that would share a page. The core would not know to name them. */
export function checkClash(path: string, page: Page): void {
  const { build } = page;
  const name = nameOf(page);
  // Before that, pages are also made on trial, to see where they would be.
  if (name === undefined || !build.expanded) return;
  const byPath = claims.get(build.key) ?? new Map<string, string[]>();
  const key = `${page.source.path}\0${path}`;
  const [first = name, second = name] = byPath.get(key) ?? [];
  claims.set(build.key, byPath.set(key, first === second ? [first] : [first, second]));
  if (first === name) return;
  const message = `Several pages of ${page.source.path} would be written to ${path}: those for "${first}" and "${second}".`;
  throw new KitError("output-conflict", message, {
    ...page.placeOf("permalink"),
    hint: "Rename one of the two, or put what tells them apart in the permalink, such as {{ pagination.pageNumber }}.",
  });
}

/** What a page of a series is about: its group, or its one item if that is a short text. */
function nameOf({ given }: Page): string | undefined {
  const { group, size, items } = given.pagination as { group?: unknown; size: number; items?: unknown[] };
  const name = group ?? (size === 1 ? items?.[0] : undefined);
  return typeof name === "number" || (typeof name === "string" && name.length <= 60) ? String(name) : undefined;
}
