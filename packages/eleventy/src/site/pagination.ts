import { type Core, type Data, isPlainObject, Page, pathKeys } from "@kit/core";
import pagination from "@kit/pagination";

/** The keys that Eleventy adds to `pagination`, in its order. */
const ADDED = `pages items page pageNumber previousPageLink previous nextPageLink next firstPageLink lastPageLink links
  pageLinks previousPageHref nextPageHref firstPageHref lastPageHref hrefs href`.split(/\s+/);

/** Pagination, where Eleventy's differs from Kit's. */
export function usePagination(core: Core): void {
  const asked = new WeakMap<object, Data>();
  core.use(pagination);
  core.on(
    "expand",
    (pages) => {
      for (const { source, given } of pages) if (given.pagination) asked.set(source, given);
      return pages;
    },
    { before: "pagination" },
  );
  core.on(
    "expand",
    (pages) => {
      for (const page of pages) {
        const before = asked.get(page.source);
        if (before) page.given = adjusted(page.given, before);
      }
      return pages;
    },
    { after: "pagination" },
  );
}

/** `before` is the page's data before it was paginated. */
function adjusted(given: Data, before: Data): Data {
  const [request, made] = [before.pagination as Data, given.pagination as Data];
  // The order of the keys shows when a site prints them as JSON.
  const names = [...Object.keys(request), ...ADDED, ...(request.groupBy ? Object.keys(made) : [])];
  const own = Object.getOwnPropertyDescriptors(made);
  const ordered = Object.defineProperties({}, Object.fromEntries(names.map((name) => [name, own[name] ?? {}])));
  // Its getters find their series through a symbol.
  for (const key of Object.getOwnPropertySymbols(made))
    Object.defineProperty(ordered, key, Object.getOwnPropertyDescriptor(made, key) ?? {});
  const [alias] = typeof request.alias === "string" ? pathKeys(request.alias) : [];
  if (alias === undefined) return { ...given, pagination: ordered };
  return { ...given, pagination: ordered, [alias]: fallingBack(given[alias], before[alias]) };
}

/** An alias does not hide an object of its name: what the item lacks is still found there. Lists are not joined. */
function fallingBack(item: unknown, below: unknown): unknown {
  if (item === below || !isPlainObject(item) || !isPlainObject(below) || Page.of(item)) return item;
  const own = Object.entries(item).map(([key, value]) => [key, fallingBack(value, below[key])]);
  return { ...below, ...Object.fromEntries(own) };
}
