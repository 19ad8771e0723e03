import { type Build, KitError, type Plugin, readOptions } from "@kit/core";
import { type Alternate, hreflangLinks } from "./alternates.ts";
import { localesCommand } from "./command.ts";
import { localeDate, localeNumber, localeUrl } from "./filters.ts";
import { localeLinks } from "./links.ts";
import { Locales } from "./locales.ts";
import { translate } from "./messages.ts";
import { checkMissingValue } from "./missing-keys.ts";
import { withLocaleOrigins } from "./origins.ts";
import { addOnDemand } from "./page-data.ts";
import { copyNotFoundPage, localisedPath, redirectRoot, withoutMarking } from "./routes.ts";
import { standInsFor } from "./stand-ins.ts";
import { Translations } from "./translations.ts";
import { warnOfMistakes, withEachGap } from "./warnings.ts";

export type {} from "@kit/contracts";

export { type PageLocale, useLocale } from "./page-data.ts";
export type { Alternate };

export interface Options {
  /** The site's language tags, such as `["en", "fr-CA"]`. */
  locales: string[];
  /** The locale that others fall back to. Default: the first. */
  defaultLocale?: string;
  /** The folder of locale folders, from the input folder. */
  directory?: string;
  /** Put the default locale's pages under its prefix too. */
  prefixDefault?: boolean;
  /** What a locale does with a localised page that it has no file for. */
  missing?: "skip" | "fallback";
  /** Build every Markdown page and the 404 page for every locale, in the original where there is no translation. */
  showOriginal?: boolean;
}

const defaults = {
  locales: [] as string[],
  defaultLocale: undefined as string | undefined,
  directory: "locales",
  prefixDefault: false,
  missing: "skip",
  showOriginal: false,
};

/** Builds each page once for each locale, with text from YAML files. Adds the `t` filter and `kit locales`. */
export default function localeYaml(given: Options): Plugin {
  const options = readOptions("locale-yaml", defaults, given, { defaultLocale: ["string"], missing: [] });
  if (options.missing !== "skip" && options.missing !== "fallback") {
    throw new KitError("invalid-option", `"missing" must be "skip" or "fallback", not "${options.missing}".`);
  }
  const locales = new Locales(options.locales, options.defaultLocale, options.prefixDefault);
  const sites = new WeakMap<Build, Translations>();
  const siteOf = (build: Build): Translations => {
    if (!sites.has(build)) sites.set(build, new Translations(build, locales, options));
    return sites.get(build) as Translations;
  };
  return {
    name: "locale-yaml",
    tracked: true,
    needs: ["@kit/data-cascade"],
    setup(core) {
      core.on("scan", (paths, build) => {
        const { root } = siteOf(build);
        return paths.filter((path) => build.files.inside(root, path) === undefined);
      });
      core.on("data", (page) => siteOf(page.build).assign(page), { after: "data-cascade" });
      core.on("loaded", (build) => void Object.assign(siteOf(build), { loadedIn: build.key }), { order: "first" });
      core.on("compute", (data, page) => addOnDemand(data, page, siteOf(page.build)), {
        after: ["data-cascade", "collections"],
      });
      core.on("expand", (pages, build) => pages.flatMap((page) => siteOf(build).expand(page)), {
        before: "pagination",
      });
      core.on("route", (path, page) => path && withoutMarking(path, page, siteOf(page.build)), {
        before: "permalinks",
      });
      core.on("route", (path, page) => path && localisedPath(path, page, siteOf(page.build)), {
        after: "permalinks",
        before: "pagination",
      });
      core.on("routed", (build) => {
        const site = siteOf(build);
        site.routed = true;
        warnOfMistakes(site);
        redirectRoot(site);
      });
      core.on("origins", (origins, page, path) => withLocaleOrigins(origins, page, path, siteOf(page.build)), {
        after: "data-cascade",
      });
      core.on("localeTags", () => [...new Set([locales.default, ...locales.all])].map(({ locale }) => locale));
      core.on("standInsFor", (path, page) => standInsFor(path, page, siteOf(page.build)));
      core.on("missingValue", (path, place, page) => checkMissingValue(path, place, page, siteOf(page.build)));
      core.on("findings", (findings, build, page) => (page ? findings : withEachGap(findings, siteOf(build))));
      if (options.prefixDefault) core.on("finish", (build) => copyNotFoundPage(siteOf(build)));
      core.addFilter("t", function (key: unknown, ...args: unknown[]) {
        return translate(this, siteOf(this.kitPage.build), key, args);
      });
      core.addFilter("localeDate", localeDate);
      core.addFilter("localeNumber", localeNumber);
      core.addFilter("localeUrl", function (link: unknown, locale?: unknown) {
        return localeUrl(this, locales, link, locale);
      });
      core.addFilter("localeLinks", function (html: unknown, ...addresses: unknown[]) {
        return localeLinks(this, locales, html, addresses);
      });
      core.addShortcode("hreflang", function () {
        return hreflangLinks(this.kitPage.data.alternates as Alternate[], this.kitPage);
      });
      core.addCommand("locales", localesCommand(siteOf));
    },
  };
}
