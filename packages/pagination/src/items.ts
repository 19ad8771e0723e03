import {
  after,
  type Data,
  explaining,
  isPlainObject,
  KitError,
  type Maybe,
  type Page,
  pathKeys,
  suggest,
  Value,
  valueAt,
} from "@kit/core";

/** What a page's `pagination` may say. */
export interface Request {
  data: string;
  size: number;
  alias?: string;
  reverse?: boolean;
  filter?: unknown;
  before?: (items: unknown[], data: Data) => unknown;
  resolve?: "keys" | "values";
  addAllPagesToCollections?: boolean;
  generatePageOnEmptyData?: boolean;
  groupBy?: string | ((item: unknown) => unknown);
  groupAlias?: string;
}

const KEYS =
  "data size alias reverse filter before resolve addAllPagesToCollections generatePageOnEmptyData groupBy groupAlias".split(
    " ",
  );

function refusal(page: Page, key: string, message: string, hint?: string): KitError {
  return new KitError("invalid-pagination", message, { ...page.placeOf("pagination", ...(key ? [key] : [])), hint });
}

export function requestOf(page: Page): Request {
  const request = page.given.pagination;
  if (!isPlainObject(request) || typeof request.data !== "string") {
    throw refusal(
      page,
      "",
      'Pagination needs "data": the name of what to page through.',
      "Indent its keys with spaces.",
    );
  }
  for (const key of Object.keys(request)) {
    // Other keys are the site's own, unless they look like a slip.
    const hint = KEYS.includes(key) || key.length < 4 ? undefined : suggest(key, KEYS);
    if (hint)
      page.build.warn({
        code: "unknown-option",
        message: `Pagination has no "${key}".`,
        hint,
        ...page.placeOf("pagination", key),
      });
  }
  const size = Number(request.size);
  if (!(size >= 1))
    throw refusal(page, request.size === undefined ? "" : "size", 'Pagination needs a "size" of 1 or more.');
  return { ...request, data: request.data, size: Math.min(Math.floor(size), Number.MAX_SAFE_INTEGER) };
}

/** The items to page through, in their order. */
export function itemsToPage(page: Page, request: Request): Maybe<unknown[]> {
  const { before, reverse, filter, groupBy } = request;
  const prepare = (callback: NonNullable<Request["before"]>): unknown => {
    const found = itemsOf(page, request).map((item) => page.build.watched(item));
    return explaining(
      () => callback.call(page.build.functions.context(page), found, page.data),
      (error) => KitError.from(error, { code: "invalid-pagination", ...page.placeOf("pagination", "before") }),
    );
  };
  const prepared =
    typeof before === "function" ? ofSitesCode("items", page, () => prepare(before)).wait() : itemsOf(page, request);
  return after(prepared, (list) => {
    if (!Array.isArray(list)) throw refusal(page, "before", '"before" must return an array.');
    const items: unknown[] = reverse === true ? list.toReversed() : list;
    const unwanted = new Set<unknown>(filter && !groupBy ? [filter].flat() : []);
    return unwanted.size > 0 ? items.filter((item) => !unwanted.has(item)) : items;
  });
}

/** A value of its own for what the site's function gives. A rebuild calls that again, and keeps the series if it is the same. */
export function ofSitesCode<T>(what: string, page: Page, call: () => Maybe<T>): Value<T> {
  const compute = (): Maybe<T> => {
    page.build.recheck();
    return call();
  };
  return new Value(`the ${what} that ${page.id} is paged through`, compute);
}

/** Says why a file makes no pages, unless it sets `generatePageOnEmptyData` either way. */
export function warnOfEmptySeries(page: Page, request: Request, itemCount: number): void {
  const { data: path, groupBy, generatePageOnEmptyData } = request;
  if (generatePageOnEmptyData === false || (generatePageOnEmptyData && itemCount === 0)) return;
  const found = valueAt(page.data, path);
  const isEmpty = Object.keys(found ?? {}).length === 0;
  let [key, reason] = ["data", isCollection(path) ? `No page is in ${path}` : `${path} is empty`];
  if (itemCount > 0)
    [key, reason] = [
      "groupBy",
      `No item of ${path} has a group${typeof groupBy === "string" ? ` in "${groupBy}"` : ""}`,
    ];
  else if (!isEmpty) reason = `"before" or "filter" leaves nothing of ${path}`;
  const hint =
    (found === undefined ? nearestName(page, path) : undefined) ??
    "Set generatePageOnEmptyData to true for one empty page, or to false for no page and no warning.";
  const message = `${reason}, so this file makes no pages.`;
  page.build.warn({ code: "empty-pagination", message, hint, ...page.placeOf("pagination", key) });
}

function isCollection(path: string): boolean {
  const keys = pathKeys(path);
  return keys.length === 2 && /^collections$|Collections$/.test(keys[0] as string);
}

function nearestName(page: Page, path: string): string | undefined {
  const keys = pathKeys(path);
  return suggest(keys.at(-1) ?? "", Object.keys((valueAt(page.data, keys.slice(0, -1)) ?? {}) as Data));
}

function itemsOf(page: Page, { data: path, resolve }: Request): unknown[] {
  const found = valueAt(page.data, path);
  if (Array.isArray(found)) return [...page.build.unwatched(found)];
  if (isPlainObject(found)) return resolve === "values" ? Object.values(found) : Object.keys(found);
  if (found !== undefined) throw refusal(page, "data", `"${path}" is not a list or an object, so it cannot be paged.`);
  // A blog whose only posts are drafts has no such tag yet, and should still build.
  if (isCollection(path)) return [];
  throw refusal(page, "data", `There is no data called "${path}" to page through.`, nearestName(page, path));
}
