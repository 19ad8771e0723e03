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

/** The items to page through, by group. Without `groupBy` there is one group, which has no name. */
export function groupsOf(page: Page, request: Request): Maybe<Map<unknown, unknown[]>> {
  const { before, reverse, filter, groupBy } = request;
  const found = itemsOf(page, request);
  const prepare = (): unknown =>
    typeof before === "function" ? before.call(page.build.functions.context(page), found, page.data) : found;
  const prepared = explaining(prepare, (error) =>
    KitError.from(error, { code: "invalid-pagination", ...page.placeOf("pagination", "before") }),
  );
  return after(prepared, (list) => {
    if (!Array.isArray(list)) throw refusal(page, "before", '"before" must return an array.');
    const items: unknown[] = reverse === true ? list.toReversed() : list;
    const unwanted = new Set<unknown>(filter ? [filter].flat() : []);
    if (!groupBy) return new Map([[undefined, items.filter((item) => !unwanted.has(item))]]);
    const groups = new Map<unknown, unknown[]>();
    for (const item of items) {
      const names = typeof groupBy === "function" ? groupBy(item) : valueAt(item, groupBy);
      for (const name of new Set([names ?? []].flat())) {
        if (!unwanted.has(name)) groups.get(name)?.push(item) ?? groups.set(name, [item]);
      }
    }
    return groups;
  });
}

function itemsOf(page: Page, { data: path, resolve, generatePageOnEmptyData }: Request): unknown[] {
  const found = valueAt(page.data, path);
  if (Array.isArray(found)) return [...found];
  if (isPlainObject(found)) return resolve === "values" ? Object.values(found) : Object.keys(found);
  if (found !== undefined) throw refusal(page, "data", `"${path}" is not a list or an object, so it cannot be paged.`);
  const keys = pathKeys(path);
  const isTag = keys.length === 2 && keys[0] === "collections";
  if (isTag && generatePageOnEmptyData) return [];
  const hint = suggest(keys.at(-1) ?? "", Object.keys((valueAt(page.data, keys.slice(0, -1)) ?? {}) as Data));
  // A blog whose only posts are drafts has no such tag yet, and should still build.
  if (!isTag) throw refusal(page, "data", `There is no data called "${path}" to page through.`, hint);
  const message = `No page is in ${path}, so this file makes no pages.`;
  page.build.warn({ code: "empty-pagination", message, hint, ...page.placeOf("pagination", "data") });
  return [];
}
