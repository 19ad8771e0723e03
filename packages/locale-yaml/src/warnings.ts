import { type Data, type Diagnostic, isPlainObject, Page, suggest } from "@kit/core";
import { lineOfKey } from "@kit/formats";
import { coverageOf } from "./coverage.ts";
import { pagesMadeOf } from "./failures.ts";
import { type Folder, GLOBALS, readKeys } from "./folders.ts";
import { type Group, markingOf, pageName } from "./groups.ts";
import { codeOf } from "./locales.ts";
import type { Translations } from "./translations.ts";

const plugin = "locale-yaml";

/** Warns of what is probably a mistake in a site's locales, their files, or the pages that are paired as translations. */
export function warnOfMistakes(site: Translations): void {
  for (const { locale } of site.locales.all) warnOfCountryCode(locale, site);
  const groups = new Set(site.groups.values());
  const used = new Set(Array.from(groups, (group) => group.folder?.path));
  for (const [name, folder] of site.folders) {
    for (const [code, file] of folder.files) {
      warnOfRootKey(code, file, site);
      if (used.has(folder.path)) warnOfClashes(file, site);
    }
    if (!used.has(folder.path) && name !== GLOBALS) warnOfUnused(name, folder, site);
  }
  for (const group of groups) warnOfPairs(group, site);
  warnOfUntranslated(site);
}

function warnOfCountryCode(tag: string, { build }: Translations): void {
  const { language, script, region } = new Intl.Locale(tag).maximize();
  // Kanuri is `kr` too, but far more people mean Korean by it.
  const isCountry = language.length === 2 && (!script || tag === "kr");
  if (!isCountry && region !== "UK" && !/-uk$/i.test(tag)) return;
  const meant = isCountry ? new Intl.Locale(`und-${language}`).maximize().language : `${language}-GB`;
  const message = `"${tag}" is no tag that browsers know, so dates, plurals and search engines will get it wrong.`;
  const hint = isCountry && meant === "en" ? "Use the language's code, not the country's." : `Did you mean "${meant}"?`;
  build.warn({ code: "doubtful-locale", message, hint, plugin });
}

/** Rails and Jekyll's plugins put a file's keys below the name of its locale. */
function warnOfRootKey(code: string, file: string, { build }: Translations): void {
  const entries = Object.entries(readKeys(build, file));
  const [key = "", below] = entries[0] ?? [];
  if (entries.length !== 1 || codeOf(key) !== code || !isPlainObject(below)) return;
  build.warn({
    code: "doubtful-locale-file",
    message: `All the keys of this file are below "${key}", so "${Object.keys(below)[0]}" is read as "${key}.${Object.keys(below)[0]}".`,
    hint: `Remove the line "${key}:". The file's name says which locale it is for.`,
    file,
    line: lineOfKey(build.files.text(file), [key]),
    plugin,
  });
}

function warnOfClashes(file: string, { build, builtIn }: Translations): void {
  const keys = readKeys(build, file);
  for (const key of builtIn.filter((each) => Object.hasOwn(keys, each))) {
    build.warn({
      code: "locale-key-clash",
      message: `Kit sets page.${key} itself, and this key does not replace it.`,
      hint: `Read it as localeData.${key}, or give it another name.`,
      file,
      line: lineOfKey(build.files.text(file), [key]),
      plugin,
    });
  }
}

function warnOfUnused(name: string, { path, files }: Folder, { build, locales }: Translations): void {
  const names = build.sourcePages.map(({ source }) => pageName(markingOf(source.stem, locales).stem));
  const hint = suggest(name, [GLOBALS, ...names]) ?? `Name it after a page, or give a page "localeFolder: ${name}".`;
  const message = `The locale folder ${path} matches no page.`;
  build.warn({ code: "unused-locale-folder", message, hint, file: [...files.values()][0], plugin });
}

/** Pages of one item with no `id` are paired by their number, which is wrong if the lists are not in step. */
function warnOfPairs(group: Group, site: Translations): void {
  const lists = [...group.sources].flatMap(([locale, source]) => {
    if (!source.given.pagination) return [];
    const pages = pagesMadeOf(source);
    const items = pages.filter((page) => site.localeOf(page) === locale).map(unnamedItemOf);
    return items.some((item) => item !== undefined) ? { locale: locale.locale, source, items } : [];
  });
  const [first, ...others] = lists;
  if (!first) return;
  for (const { locale, source, items } of others) {
    const reason =
      items.length !== first.items.length
        ? `${first.locale} has ${first.items.length} and ${locale} has ${items.length}`
        : isReordered(first.items, items) && `${first.locale} and ${locale} have them in different orders`;
    if (!reason) continue;
    site.build.warn({
      code: "doubtful-translations",
      message: `These pages are paired as translations by their position, but ${reason}.`,
      hint: "Give each item an id that is the same in every locale.",
      plugin,
      ...source.placeOf("pagination", "data"),
    });
    return;
  }
}

/** A page's one item, if nothing but its position can pair it. */
function unnamedItemOf({ given }: Page): unknown {
  const { size, items, group } = (given.pagination ?? {}) as { size?: number; items?: unknown[]; group?: unknown };
  const item = size === 1 && group === undefined ? items?.[0] : undefined;
  return Page.of(item) || (item as Data | undefined)?.id !== undefined ? undefined : item;
}

/** Whether the items, or one of their keys such as a picture's name, have the same distinct values in another order. */
function isReordered(some: unknown[], others: unknown[]): boolean {
  const keys = isPlainObject(some[0]) ? Object.keys(some[0]) : [undefined];
  return keys.some((key) => {
    const valuesOf = (items: unknown[]): unknown[] =>
      items.map((item) => (key ? (item as Data | undefined)?.[key] : item));
    const [these, those] = [valuesOf(some), valuesOf(others)];
    const known = new Set(these);
    const areSame = known.size === these.length && those.every((value) => known.delete(value));
    return areSame && these.some((value, index) => value !== those[index]);
  });
}

function warnOfUntranslated(site: Translations): void {
  const counts = site.locales.all
    .filter(({ isDefault }) => !isDefault)
    .map((locale) => ({ locale: locale.locale, count: coverageOf(locale, site).missing.length }))
    .filter(({ count }) => count > 0);
  const total = counts.reduce((sum, { count }) => sum + count, 0);
  if (total === 0) return;
  const shares = counts.map(({ locale, count }) => (counts.length > 1 ? `${count} in ${locale}` : `in ${locale}`));
  const message = `${total} ${total === 1 ? "text is" : "texts are"} untranslated (${shares.join(", ")}). Run "kit locales" for the list.`;
  site.build.warn({ code: "untranslated", message, plugin });
}

/** For `kit check`: each untranslated text and each key that is left over, in place of their count. */
export function withEachGap(findings: Diagnostic[], site: Translations): Diagnostic[] {
  const gaps = site.locales.all.flatMap((locale): Diagnostic[] => {
    const { missing, leftOver } = coverageOf(locale, site);
    const lacking = missing.map(({ file, key }) => {
      const message = `${key ? `"${key}"` : "This page"} is not translated into ${locale.locale}.`;
      return { code: "untranslated", message, file, plugin };
    });
    const extra = leftOver.map(({ file, line, key = "" }) => {
      const names = missing.flatMap((gap) => (gap.file === file && gap.key) || []);
      const message = `The default locale has no key "${key}".`;
      return { code: "left-over-key", message, hint: suggest(key, names), file, line, plugin };
    });
    return [...lacking, ...extra];
  });
  return [...findings.filter(({ code }) => code !== "untranslated"), ...gaps];
}
