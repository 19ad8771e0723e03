import { type Data, escapeHtml, isPlainObject, Page } from "@kit/core";
import { addressOf, siteAddress } from "@kit/urls";
import { pagesMadeOf, unlessFailed } from "./failures.ts";
import type { Group } from "./groups.ts";
import type { Locale } from "./locales.ts";
import type { Translations } from "./translations.ts";

/** A page in one of the site's locales. */
export interface Alternate extends Locale {
  /** Without the path prefix, like `page.url`. */
  url: string;
  /** Whether it is in the locale of the page that is being rendered. */
  isCurrent: boolean;
}

/** Every translation of a page, itself included, in the order of the site's locales. */
export function alternatesOf(page: Page, site: Translations): Alternate[] {
  const current = site.localeOf(page);
  const alternates: Alternate[] = [];
  for (const [each, translation] of translationsOf(page, site)) {
    // A permalink that copies its page's data comes here while the URL is being worked out.
    const url = !translation.route.waitsForCaller() && unlessFailed(() => translation.url);
    const { locale, name, dir, prefix, isDefault } = each;
    if (url) alternates.push({ locale, name, dir, prefix, isDefault, url, isCurrent: each === current });
  }
  return alternates;
}

/** A link for every locale: to this page in it, or failing that to its home page. */
export function switcherOf(page: Page, site: Translations): (Alternate & { isTranslated: boolean })[] {
  const alternates = alternatesOf(page, site);
  const home = site.build.expanded ? homeOf(site) : undefined;
  return site.locales.all.flatMap((locale) => {
    const found = alternates.find((each) => each.locale === locale.locale);
    const url = found?.url ?? (home && home.get(locale)?.route.waitsForCaller() === false && home.get(locale)?.url);
    const isCurrent = locale === site.localeOf(page);
    return url ? { ...locale, url, isCurrent, isTranslated: found !== undefined } : [];
  });
}

/** The `<link>` tags that tell search engines of a page's translations. */
export function hreflangLinks(alternates: Alternate[], { build }: Page): string {
  if (alternates.length < 2) return "";
  const site = build.settings.url && siteAddress(build.settings, "hreflang");
  const link = (language: string, url: string): string => {
    const href = site ? addressOf(url, site) : build.prefixed(url);
    return `<link rel="alternate" hreflang="${language}" href="${escapeHtml(href)}">`;
  };
  const fallback = alternates.find((each) => each.isDefault) ?? (alternates[0] as Alternate);
  return [...alternates.map(({ locale, url }) => link(locale, url)), link("x-default", fallback.url)].join("\n");
}

/** For the URL of each localised page, in any locale, its URL in each locale that has it. */
export function urlTable(site: Translations): Record<string, Record<string, string>> {
  const find = (): Record<string, Record<string, string>> => {
    const table: Record<string, Record<string, string>> = {};
    const unprefixed: typeof table = {};
    for (const group of new Set(site.groups.values())) {
      for (const pages of pairsOf(group, site).values()) {
        const urls = [...pages].flatMap(([{ locale }, page]) => {
          const url = unlessFailed(() => page.url);
          return url ? [[locale, url] as const] : [];
        });
        const row = Object.fromEntries(urls);
        for (const [, url] of urls) table[url] = row;
        const { locale, prefix } = site.locales.default;
        if (row[locale]?.startsWith(`${prefix}/`)) unprefixed[row[locale].slice(prefix.length)] = row;
      }
    }
    return { ...unprefixed, ...table };
  };
  return site.build.kept("the URLs of all translations", find);
}

function translationsOf(page: Page, site: Translations): Map<Locale, Page> {
  const group = site.build.expanded ? site.groupOf(page) : undefined;
  const pages = group && pairsOf(group, site).get(positionOf(page, site));
  const own = site.localeOf(page);
  return pages?.get(own) === page ? pages : new Map([[own, page]]);
}

function homeOf(site: Translations): Map<Locale, Page> | undefined {
  return site.build.kept("the home page of each locale", () => {
    const group = site.groups.values().find(({ name }) => name === "home");
    return group && pairsOf(group, site).values().next().value;
  });
}

type Pairs = Map<string, Map<Locale, Page>>;

/** The pages that a group turned into, by their position in a series and then by locale. */
function pairsOf({ sources }: Group, site: Translations): Pairs {
  const [first] = sources.values();
  const find = (): Pairs => {
    const found: Pairs = new Map();
    // Asked for again, since a rebuild may run this when the group has other members.
    for (const [locale, source] of site.groupOf(first as Page)?.sources ?? []) {
      for (const page of pagesMadeOf(source)) {
        if (site.localeOf(page) !== locale) continue;
        const position = positionOf(page, site);
        found.set(position, (found.get(position) ?? new Map()).set(locale, page));
      }
    }
    return found;
  };
  return first ? site.build.kept(`the translations of ${first.id}`, find) : new Map();
}

/** What a page of a series has in common with its translations: its one item, if that can be told, or its number. */
function positionOf(page: Page, site: Translations): string {
  const { pagination } = page.given;
  if (!isPlainObject(pagination)) return "";
  const item = pagination.size === 1 ? (pagination.items as unknown[] | undefined)?.[0] : undefined;
  const shown = Page.of(item);
  const id = shown
    ? `${site.groupOf(shown)?.name ?? shown.id} ${positionOf(shown, site)}`
    : (item as Data | undefined)?.id;
  const position = id === undefined ? pagination.pageNumber || "" : `item ${id}`;
  return `${pagination.group ?? ""}${pagination.group === undefined ? "" : "\n"}${position}`;
}
