import { type Build, KitError } from "@kit/core";
import type { UserConfig } from "../config/user-config.ts";
import { currentPage } from "../current.ts";
import { type Loose, load } from "../library.ts";
import { contentMapOf } from "../site/maps.ts";
import { unique } from "./identity.ts";

interface Options {
  defaultLanguage?: string;
  filters?: { url?: string; links?: string };
  /** When `locale_url` fails: with no page in the language, with no page at all, or never. */
  errorMode?: "strict" | "allow-fallback" | "never";
}

interface Link {
  url: string;
  lang: string;
  label: string;
}

/** A two-letter language, with any well-formed script, region and variants: `en`, `pt-BR`, `zh-Hant`. */
function isLangCode(code: string | undefined): boolean {
  const shape =
    /^([a-z]{2})(?:-[a-z]{3}){0,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*(?:-[a-z\d](?:-[a-z\d]{1,8})+)*$/i;
  const language = shape.exec(code ?? "")?.[1];
  return language !== undefined && load("iso-639-1").validate(language);
}

const LangUtils = {
  getLanguageCodeFromInputPath: (path = ""): string | undefined => path.split("/").find(isLangCode),
  getLanguageCodeFromUrl(url: string | false = ""): string {
    const [, first = ""] = (url || "").split("/");
    return isLangCode(first) ? first : "";
  },
  swapLanguageCodeNoCheck(path: string, code: string): string {
    const parts = path.split("/");
    const at = parts.findIndex(isLangCode);
    return at < 0 ? path : parts.with(at, code).join("/");
  },
  swapLanguageCode: (path: string, code: string): string =>
    isLangCode(code) ? LangUtils.swapLanguageCodeNoCheck(path, code) : path,
};

const Comparator = {
  isLangCode,
  urlHasLangCode: (url: string, code: string): boolean => isLangCode(code) && url.split("/").includes(code),
};

/** For each URL, its page in every language. Files are one page if their paths differ only in the language. */
function translationsOf(build: Build, defaultLanguage: string): Map<string, Link[]> {
  const group = (): Map<string, Link[]> => {
    const groups = new Map<string, Link[]>();
    const byUrl = new Map<string, Link[]>();
    for (const [url, { inputPath, groupNumber }] of Object.entries(contentMapOf(build).urlToInputPath)) {
      const stem = inputPath.slice(0, -(build.templates.match(inputPath)?.[0].length ?? 0));
      const key = `${LangUtils.swapLanguageCodeNoCheck(stem, "*")} ${groupNumber}`;
      const lang =
        LangUtils.getLanguageCodeFromInputPath(inputPath) || LangUtils.getLanguageCodeFromUrl(url) || defaultLanguage;
      const links = groups.get(key) ?? [];
      links.push({ url, lang, label: load("iso-639-1").getNativeName(lang.split("-")[0]) });
      groups.set(key, links);
      byUrl.set(url, links);
    }
    for (const links of groups.values()) links.sort((a, b) => Number(a.lang > b.lang) - Number(a.lang < b.lang));
    return byUrl;
  };
  return build.value("the translations of pages", group).get();
}

function i18n(config: UserConfig, options: Options = {}): void {
  const {
    defaultLanguage,
    errorMode = "strict",
    filters: { url = "locale_url", links = "locale_links" } = {},
  } = options;
  if (!defaultLanguage) throw new KitError("invalid-option", "I18nPlugin needs a defaultLanguage.");
  const translations = (): Map<string, Link[]> => translationsOf(currentPage("I18nPlugin").build, defaultLanguage);
  const languageOf = (page: Loose): string => LangUtils.getLanguageCodeFromUrl(page?.url) || defaultLanguage;

  config.addGlobalData("eleventyComputed.page.lang", () => (data: Loose) => languageOf(data.page));
  config.addFilter(url, function (target: string, given?: string) {
    const language = given || languageOf(this?.page);
    const find = (each: string): Link[] | undefined =>
      translations().get(String(each)) ?? translations().get(`${each}/`);
    const translated = find(target)?.find((link) => Comparator.urlHasLangCode(link.url, language));
    if (translated) return translated.url;
    const prefixed = `/${language}${target}`;
    if (find(prefixed)) return prefixed;
    if (errorMode !== (find(target) ? "strict" : "allow-fallback")) return target;
    const hint = `Add that page, or change I18nPlugin's errorMode, which is "${errorMode}".`;
    throw new KitError("missing-translation", `${url} finds no page at ${prefixed}.`, { hint });
  });
  config.addFilter(links, function (given?: string) {
    const own = given || this?.page?.url;
    return (translations().get(String(own)) ?? []).filter((link) => link.url !== own);
  });

  const inLanguage = (page: Loose, language = defaultLanguage): Loose => {
    const link = translations()
      .get(String(page.url))
      ?.findLast(({ lang }) => lang === language);
    const inputPath = LangUtils.swapLanguageCode(page.inputPath, language);
    if (!link || !contentMapOf(currentPage("I18nPlugin").build).inputPathToUrl[inputPath]) return page;
    return { url: link.url, inputPath, filePathStem: LangUtils.swapLanguageCode(page.filePathStem, language) };
  };
  config.addFilter("locale_page", function (page, language) {
    return inLanguage(page || this.page, language || undefined);
  });
  addNeighbours(config, inLanguage);
}

/** Previous and next are found among the pages of the default language, and then given in the page's own. */
function addNeighbours(config: UserConfig, inLanguage: (page: Loose, language?: string) => Loose): void {
  const itemAt = (items: Loose[], page: Loose, offset: number): Loose => {
    const at = items.findIndex((item) => item.inputPath === page.inputPath && item.url === page.url);
    return at < 0 ? undefined : items[at + offset];
  };
  const offsets = { getPreviousCollectionItem: -1, getCollectionItem: 0, getNextCollectionItem: 1 };
  for (const [name, offset] of Object.entries(offsets)) {
    if (!(config.getFilter(name) as Loose).kitName) continue;
    config.addFilter(name, function (items: Loose[] = [], page, language) {
      const item = itemAt(items, inLanguage(page || this.page), offset);
      const translated = item && inLanguage(item.data.page, language || this.page.lang);
      if (!item || translated === item.data.page) return item;
      return itemAt((currentPage(name).data.collections as Loose).all, translated, 0);
    });
  }
}

/** Links between the translations of a page, for sites with a folder for each language. */
export const I18nPlugin = unique("i18n-plugin", Object.assign(i18n, { default: i18n, LangUtils, Comparator }));
