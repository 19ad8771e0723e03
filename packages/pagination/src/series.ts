import { after, type Data, isPlainObject, type Maybe, type Page, pathKeys } from "@kit/core";
import { groupNames, groupsOf, isOverTags, type PathOf, tagSpellings } from "./groups.ts";
import { itemsToPage, type Request, requestOf, warnOfEmptySeries } from "./items.ts";
import { Links } from "./links.ts";

/** The pages that one page's `pagination` asks for. */
export function paginate(page: Page): Maybe<Page[]> {
  const request = requestOf(page);
  return after(itemsToPage(page, request), (items) => {
    const split = request.groupBy ? byGroup : isOverTags(page, request, items) ? byTag : seriesOf;
    return after(split(page, request, items), (pages) => {
      if (pages.length === 0) warnOfEmptySeries(page, request, items.length);
      if (!request.addAllPagesToCollections) for (const later of pages.slice(1)) later.secondary = true;
      return pages;
    });
  });
}

function byGroup(page: Page, request: Request, items: unknown[]): Maybe<Page[]> {
  const pathOf: PathOf = (group, item) =>
    (seriesOf(page, request, [item], { group, groups: [group] })[0] as Page).outputPath;
  return after(groupNames(items, request, page), (found) => {
    const groups = groupsOf(items, found, request, pathOf);
    const names = [...groups.keys()];
    return [...groups].flatMap(([group, members]) => seriesOf(page, request, members, { group, groups: names }));
  });
}

function byTag(page: Page, request: Request, names: unknown[]): Page[] {
  // In its place in the whole series, since a permalink may tell pages apart by their number.
  let trial: Page[] | undefined;
  const collections = page.data[pathKeys(request.data)[0] as string] as Data;
  const tags = tagSpellings(names, (name) => {
    if (!((name as string) in collections)) return false;
    trial ??= seriesOf(page, request, names);
    return (trial[names.indexOf(name)] as Page).outputPath;
  });
  const isAnyJoined = tags.size < new Set(names).size;
  if (!isAnyJoined) return seriesOf(page, request, names);
  const pages = seriesOf(page, request, [...tags.keys()]);
  for (const [index, spellings] of [...tags.values()].entries()) {
    if (spellings.length > 1) Object.assign(pages[index]?.given.pagination as Data, { spellings });
  }
  return pages;
}

function seriesOf(
  page: Page,
  request: Request,
  items: unknown[],
  grouping?: { group: unknown; groups: unknown[] },
): Page[] {
  const { size, alias, groupAlias } = request;
  const count = Math.max(Math.ceil(items.length / size), request.generatePageOnEmptyData ? 1 : 0);
  const chunks = Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
  const shown = size === 1 ? chunks.map(([item]) => item) : chunks;
  const series: Page[] = [];
  const links = new Links(page, series);
  for (const [number, chunk] of chunks.entries()) {
    const at = (index: number): unknown => shown[index] ?? null;
    const pagination: Data = Object.assign({ pages: shown } as Data, request, grouping, {
      items: chunk,
      page: { previous: at(number - 1), next: at(number + 1), first: at(0), last: at(count - 1) },
      pageNumber: number,
      pagePath: number === 0 ? "" : `${number + 1}/`,
    });
    links.addTo(pagination, number);
    const name = grouping ? `${grouping.group}, ` : size === 1 && isName(chunk[0]) ? `${chunk[0]}, ` : "";
    const fork = page.fork(`${name}page ${number + 1}`, { pagination });
    if (alias) fork.given = withValue(fork.given, pathKeys(alias), shown[number]);
    if (groupAlias) fork.given = withValue(fork.given, pathKeys(groupAlias), grouping?.group);
    series.push(fork);
  }
  return series;
}

/** Whether an item, such as a tag, can stand for its page in messages. */
function isName(item: unknown): boolean {
  return typeof item === "string" && item.length <= 60;
}

function withValue(data: unknown, [key = "", ...rest]: string[], value: unknown): Data {
  const holder = isPlainObject(data) ? data : {};
  return { ...holder, [key]: rest.length > 0 ? withValue(holder[key], rest, value) : value };
}
