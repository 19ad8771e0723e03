import { after, type Data, isPlainObject, type Maybe, type Page, pathKeys } from "@kit/core";
import { groupsOf, type Request, requestOf } from "./items.ts";

/** The pages that one page's `pagination` asks for. */
export function paginate(page: Page): Maybe<Page[]> {
  const request = requestOf(page);
  return after(groupsOf(page, request), (groups) => {
    const names = request.groupBy ? [...groups.keys()] : undefined;
    const pages = [...groups].flatMap(([group, items]) =>
      seriesOf(page, request, items, names && { group, groups: names }),
    );
    if (!request.addAllPagesToCollections) for (const later of pages.slice(1)) later.secondary = true;
    return pages;
  });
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
  let hrefs: unknown[] | undefined;
  let links: string[] | undefined;
  const href = (index: number): unknown => (series[index]?.data.page as Data | undefined)?.url ?? null;
  const link = (index: number): string | null => (series[index]?.outputPath ? `/${series[index].outputPath}` : null);
  const allHrefs = (): unknown[] => (hrefs ??= series.map((_, index) => href(index)));
  const allLinks = (): string[] => (links ??= series.flatMap((_, index) => link(index) ?? []));

  const series: Page[] = chunks.map((chunk, number) => {
    const around = { previous: number - 1, next: number + 1, first: 0, last: count - 1 };
    const pagination: Data = {
      pages: shown,
      ...request,
      ...grouping,
      items: chunk,
      page: Object.fromEntries(Object.entries(around).map(([name, index]) => [name, shown[index] ?? null])),
      pageNumber: number,
      pagePath: number === 0 ? "" : `${number + 1}/`,
      href: {},
    };
    // A permalink reads this object, so the URLs in it are found only when they are asked for.
    for (const [name, index] of Object.entries(around)) {
      onDemand(pagination.href as Data, name, () => href(index));
      onDemand(pagination, `${name}PageHref`, () => href(index));
      onDemand(pagination, `${name}PageLink`, () => link(index));
      if (name === "previous" || name === "next") onDemand(pagination, name, () => link(index));
    }
    for (const [name, read] of Object.entries({ hrefs: allHrefs, links: allLinks, pageLinks: allLinks }))
      onDemand(pagination, name, read);
    const fork = page.fork(`${grouping ? `${grouping.group}, ` : ""}page ${number + 1}`, { pagination });
    if (alias) fork.given = withValue(fork.given, pathKeys(alias), shown[number]);
    if (groupAlias) fork.given = withValue(fork.given, pathKeys(groupAlias), grouping?.group);
    return fork;
  });
  return series;
}

function onDemand(target: Data, key: string, get: () => unknown): void {
  Object.defineProperty(target, key, { get, enumerable: true, configurable: true });
}

function withValue(data: unknown, [key = "", ...rest]: string[], value: unknown): Data {
  const holder = isPlainObject(data) ? data : {};
  return { ...holder, [key]: rest.length > 0 ? withValue(holder[key], rest, value) : value };
}
