import { isPlainObject, type Page, type Place, suggest, valueAt } from "@kit/core";
import { GLOBALS, readKeys } from "./folders.ts";
import type { Translations } from "./translations.ts";

/** Warns of a key that is in none of `texts`, with the nearest one that is. */
export function warnOfMissingKey(page: Page, key: string, texts: unknown[], place: Place | undefined): void {
  const message = `No locale file has the key "${key}".`;
  page.build.warn({ code: "missing-key", message, hint: nearestKey(key, texts), plugin: "locale-yaml", ...place });
}

/** Warns when a template prints `globals.KEY`, `localeData.KEY` or `page.KEY`, and no locale has that key. */
export function checkMissingValue([root = "", ...keys]: string[], place: Place, page: Page, site: Translations): void {
  if (keys.length === 0 || ![GLOBALS, "localeData", "page"].includes(root)) return;
  const folder = root === GLOBALS ? site.folders.get(GLOBALS) : site.groupOf(page)?.folder;
  if (!folder || (root === "page" && site.builtIn.includes(keys[0] as string))) return;
  // A new file may bring the key.
  site.build.files.depend(folder.path);
  if ([...folder.files.values()].some((file) => valueAt(readKeys(site.build, file), keys) !== undefined)) return;
  const [key, texts] = [keys.join("."), [page.data[root === GLOBALS ? GLOBALS : "localeData"]]];
  // A layout may print a key that only some of its pages have.
  const isShared = root !== GLOBALS && place.file !== page.source.path;
  if (isShared && (!nearestKey(key, texts) || someFolderHas(keys, site))) return;
  warnOfMissingKey(page, key, texts, place);
}

function someFolderHas(keys: string[], { build, folders }: Translations): boolean {
  const files = (): string[] => [...folders.values()].flatMap((folder) => [...folder.files.values()]);
  const find = (): boolean => files().some((file) => valueAt(readKeys(build, file), keys) !== undefined);
  return build.value(`whether a locale file has ${keys.join(".")}`, find).get();
}

function nearestKey(key: string, texts: unknown[]): string | undefined {
  return suggest(
    key,
    texts.flatMap((keys) => pathsIn(keys)),
  );
}

function pathsIn(keys: unknown, above = ""): string[] {
  if (!isPlainObject(keys)) return above ? [above.slice(0, -1)] : [];
  return Object.entries(keys).flatMap(([key, value]) => pathsIn(value, `${above}${key}.`));
}
