import { type Build, type Data, extensibleCopy, isPlainObject, type Page, type Source } from "@kit/core";
import { type Folder, filesOf, findFolders, GLOBALS, layersOf, merge, readMerged } from "./folders.ts";
import { findGroups, type Group, type Missing, markingOf } from "./groups.ts";
import type { Locale, Locales } from "./locales.ts";
import { warnIfUnlisted } from "./unlisted.ts";

/** The locale files of one build, and the pages that they belong to. */
export class Translations {
  /** The folder of locale folders, from the project's folder. */
  readonly root: string;
  /** Whether every page has its URL. */
  routed = false;
  /** The `key` of the last build in which every source got its data. */
  loadedIn: object | undefined;
  readonly #missing: Missing;
  /** Tells the sites' own `globals` apart, which most pages share. */
  readonly #numbers = new WeakMap<Data, number>();
  #count = 0;
  /** Each source's `globals` before a locale's were laid over them. */
  readonly #givenGlobals = new WeakMap<Source, Data | undefined>();
  #builtIn: string[] | undefined;

  constructor(
    readonly build: Build,
    readonly locales: Locales,
    options: { directory: string; missing: string; showOriginal: boolean },
  ) {
    this.root = build.files.path(build.settings.input, options.directory);
    this.#missing = options.showOriginal ? "original" : (options.missing as Missing);
  }

  get folders(): Map<string, Folder> {
    return this.build.kept("the folders of locale files", this.#findFolders);
  }

  /** The group of each localised source. Ask only once the `data` stage is over. */
  get groups(): Map<Source, Group> {
    return this.build.kept("the translations of each page", this.#findGroups);
  }

  /** The keys of the `page` variable that Kit sets. */
  get builtIn(): string[] {
    this.#builtIn ??= Object.keys(this.build.detachedPage("index.html").data.page as Data);
    return this.#builtIn;
  }

  /** The group of a page, if it is localised and is known to be. */
  groupOf({ source }: Page): Group | undefined {
    if (this.loadedIn !== this.build.key) return undefined;
    // A value of its own, so that a new page does not have all the others worked out again.
    return this.build.kept(`the group of ${source.path}`, () => this.#groupAt(source.path));
  }

  #groupAt(path: string): Group | undefined {
    const byPath = (): Map<string, Group> =>
      new Map(Array.from(this.groups, ([source, group]) => [source.path, group]));
    return this.build.kept("the group of each file", byPath).get(path);
  }

  readonly #findFolders = (): Map<string, Folder> => findFolders(this.build, this.root, this.locales);

  readonly #findGroups = (): Map<Source, Group> => {
    const sources = this.build.sourcePages.filter((page) => !this.#givesWayToOriginal(page));
    const found = findGroups(sources, this.folders, this.locales, this.#missing);
    return new Map(Array.from(found, ([page, group]) => [page.source, group]));
  };

  localeOf(page: Page): Locale {
    return this.locales.find(page.given.locale) ?? this.locales.default;
  }

  /** The files of a folder that a locale reads, weakest first. */
  layers(folder: Folder | undefined, locale: Locale): string[] {
    return layersOf(folder, locale, this.locales);
  }

  /** Gives a source the locale that its path or its data names, or else the default. */
  assign(page: Page): void {
    const { given, source } = page;
    const { code = source.data.locale ?? given.locale } = markingOf(source.stem, this.locales);
    const locale = this.locales.find(code);
    if (code !== undefined && !locale) {
      const message = `"${code}" is not one of the site's locales, so ${this.locales.default.locale} is used.`;
      const place = page.placeOf("locale");
      this.build.warn({ code: "unknown-locale", message, hint: this.locales.hint, plugin: "locale-yaml", ...place });
    }
    if (code === undefined) warnIfUnlisted(page, this.locales);
    this.#givenGlobals.set(source, isPlainObject(given.globals) ? given.globals : undefined);
    page.given = Object.assign(extensibleCopy(given), this.#dataFor(page, locale ?? this.locales.default));
  }

  /** A source's page for each locale that is rendered from it. */
  expand(page: Page): Page[] {
    const group = this.groupOf(page);
    if (!group) return [page];
    const locales = this.locales.all.filter((locale) => group.sources.get(locale)?.source === page.source);
    if (locales.length === 0) {
      const message = "This file makes no page, since another file is used for its locale.";
      this.build.warn({ code: "unused-translation", message, file: page.source.path, plugin: "locale-yaml" });
    }
    if (!group.folder && locales.length === 1 && locales[0] === this.localeOf(page)) return [page];
    return locales.map((locale) => {
      const data = this.#dataFor(page, locale);
      if (group.folder) {
        const keys = this.keysOf(group.folder, locale);
        Object.assign(data, { localeData: keys, page: merge((page.given.page ?? {}) as Data, keys) });
      }
      if (group.fallbacks.has(locale)) data.fallbackLocale = this.localeOf(page);
      const { slug, permalink } = group.inOtherScript.get(locale)?.source.data ?? {};
      if (slug) data.localeData = { ...(data.localeData as Data | undefined), slug };
      if (permalink) data.permalink = permalink;
      return page.fork(locale.locale, data);
    });
  }

  /** What a page's folder holds for a locale. */
  keysOf(folder: Folder, locale: Locale): Data {
    const read = (): Data => {
      const keys = readMerged(this.build, this.layers(folder, locale));
      // A file in another script gives no text, but its slug stands until the locale has one of its own.
      const { slug } = readMerged(this.build, filesOf(folder, this.locales.relatives(locale)));
      return slug === undefined ? keys : { ...keys, slug };
    };
    return this.build.value(`the keys of ${folder.path} in ${locale.locale}`, read).get();
  }

  /** A translation that is still a draft counts as missing, in a build that leaves drafts out. */
  #givesWayToOriginal(page: Page): boolean {
    const { mode = "build", drafts = mode !== "build" } = this.build.options;
    return this.#missing === "original" && !drafts && page.given.draft === true && !this.localeOf(page).isDefault;
  }

  #dataFor({ source }: Page, locale: Locale): Data {
    return {
      locale: locale.locale,
      lang: source.data.lang ?? locale.locale,
      dir: source.data.dir ?? locale.dir,
      locales: this.locales.all,
      globals: this.#globalsOver(this.#givenGlobals.get(source), locale),
    };
  }

  #globalsOver(given: Data | undefined, locale: Locale): Data {
    const number = given ? this.#numbers.getOrInsertComputed(given, () => ++this.#count) : 0;
    // Wrapped, since translators may call a key `then`.
    const read = (): { globals: Data } => ({
      globals: merge(given ?? {}, readMerged(this.build, this.layers(this.folders.get(GLOBALS), locale))),
    });
    return this.build.keptData(`the globals in ${locale.locale} (${number})`, read).globals;
  }
}
