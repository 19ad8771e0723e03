import { type Origin, type Page, valueAt } from "@kit/core";
import { lineOfKey } from "@kit/formats";
import { GLOBALS, readKeys } from "./folders.ts";
import type { Translations } from "./translations.ts";

/** Adds the locale files that set a key: above the data cascade's sources, and below computed data. */
export function withLocaleOrigins(origins: Origin[], page: Page, path: string[], site: Translations): Origin[] {
  const computed = origins.findIndex(({ kind }) => kind === "computed data");
  return origins.toSpliced(computed < 0 ? origins.length : computed, 0, ...localeOrigins(page, path, site));
}

function localeOrigins(page: Page, [root, ...keys]: string[], site: Translations): Origin[] {
  const { build } = site;
  const isPage = root === "localeData" || (root === "page" && !site.builtIn.includes(keys[0] ?? ""));
  const folder = root === GLOBALS ? site.folders.get(GLOBALS) : isPage ? site.groupOf(page)?.folder : undefined;
  return site.layers(folder, site.localeOf(page)).flatMap((file) => {
    const value = valueAt(readKeys(build, file), keys);
    if (value === undefined || value === null) return [];
    return { kind: "locale file", value, file, line: lineOfKey(build.files.text(file), keys) };
  });
}
