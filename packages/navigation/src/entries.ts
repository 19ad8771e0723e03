import { posix } from "node:path";
import { localeOf as localeInData, siteLocalesOf } from "@kit/contracts/locale";
import { mapPages } from "@kit/contracts/map-pages";
import { placeInVersions, type SiteVersion } from "@kit/contracts/versions";
import { after, type Build, isNotReady, KitError, type Maybe, type Page } from "@kit/core";
import { orderIn } from "./numbers.ts";
import type { Settings } from "./options.ts";
import type { Traits } from "./outline.ts";
import { titleOf } from "./title.ts";

/** The pages that share a tree. */
export interface Scope {
  /** `""` on a site that has no locales. */
  locale: string;
  version: SiteVersion | undefined;
}

/** What the navigation knows of a page. */
export interface Entry extends Scope {
  page: Page;
  /** Its source's path from the input folder, with no extension, locale or version: `guide/setup`. */
  path: string;
  title: string;
  order: number | undefined;
  /** A page with `permalink: false` has none, but can still name its folder. */
  url: string | undefined;
  hidden: boolean;
  traits: Traits;
}

const ERROR_PAGE = /(?:^|\/)404(?:\/index)?\.html$/;

/** The site's HTML pages. */
export function allEntries(build: Build, settings: Settings): Entry[] {
  const find = (): Entry[] => mapPages("the entries of the navigation", build.pages, (page) => entryOf(page, settings));
  return build.dataValue("the pages of the navigation", find).get();
}

/** The pages of one tree. Those that are in no version, such as a home page, lead on to the latest. */
export function entriesFor(build: Build, { locale, version }: Scope, settings: Settings): Entry[] {
  const inLocale = allEntries(build, settings).filter((entry) => entry.locale === locale);
  const own = inLocale.filter((entry) => entry.version === version);
  return version ? own : [...own, ...inLocale.filter((entry) => entry.version?.isLatest)];
}

function entryOf(page: Page, settings: Settings): Maybe<Entry | undefined> {
  try {
    if (page.secondary) return undefined;
    const { outputPath, url, data } = page;
    if (outputPath && !/\.html?$/i.test(outputPath)) return undefined;
    const { version, path } = placeInVersions(page);
    const hidden = isTrue(data.hidden) || (data.hidden === undefined && ERROR_PAGE.test(outputPath || ""));
    const order = orderOf(data.order) ?? (settings.numbered ? orderIn(posix.basename(path)) : undefined);
    const traits: Traits = {};
    if (data.badge && typeof data.badge !== "object") traits.badge = String(data.badge);
    if (typeof data.collapsed === "boolean") traits.collapsed = data.collapsed;
    if (settings.sections && isTrue(data.section)) traits.section = true;
    const known = { page, locale: localeOf(page), version, path, order, url: url || undefined, hidden, traits };
    return after(titleOf(page, path, settings), (title) => ({ ...known, title }));
  } catch (error) {
    // The page reports its own fault. Thrown here, it would fail every other page too.
    if (error instanceof KitError && (isNotReady(error) || error.code === "cycle")) throw error;
    return undefined;
  }
}

/** Without @kit/locale-yaml, a page's `locale` is only data, and does not split the site. */
export function localeOf({ given }: Page): string {
  return (siteLocalesOf(given).length > 0 && localeInData(given)) || "";
}

/** Template strings and spreadsheets can only say it in text. */
function isTrue(value: unknown): boolean {
  return value === true || (typeof value === "string" && /^(?:true|yes)$/i.test(value));
}

function orderOf(value: unknown): number | undefined {
  const order = typeof value === "string" && value.trim() ? Number(value) : value;
  return typeof order === "number" && !Number.isNaN(order) ? order : undefined;
}

export function checkOrder(page: Page): void {
  const { order } = page.data;
  if (order === undefined || order === null || order === "" || orderOf(order) !== undefined) return;
  page.build.warn({
    code: "invalid-order",
    message: `"order" must be a number, not ${JSON.stringify(order)}, so the page is sorted by its title.`,
    plugin: "navigation",
    ...page.placeOf("order"),
  });
}
