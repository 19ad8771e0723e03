import { localeOf } from "@kit/contracts/locale";
import { mapPages } from "@kit/contracts/map-pages";
import { placeInVersions, type SiteVersion } from "@kit/contracts/versions";
import { type Build, isNotReady, type Page } from "@kit/core";

/** One version's pages in one locale: their URLs, by the name that a page has in every version. */
type Urls = Map<string, string>;

const NOT_FOUND = /(?:^|\/)404(?:\/index)?\.html$/;

/** A page stays the same page when it gets a folder of its own, or another number in front of its name. */
function nameOf(path: string): string {
  return path
    .toLowerCase()
    .replace(/(?<=^|\/)(?:\d{1,3}(?:[-_ ]+|\. +)|0\d*\.)(?!\d+(?:[-_./]|$))(?=[^-_ ])/g, "")
    .replace(/(?:^|\/)(?:_?index|readme)$/, "")
    .replace(/(?<=^|\/)([^/]+)\/\1$/, "$1");
}

const keyOf = (version: SiteVersion, page: Page): string => `${localeOf(page.given)}\n${version.label}`;

/** The URL of a page in another version, if that has it. */
export function counterpartOf(page: Page, version: SiteVersion): string | undefined {
  const { version: own, path } = placeInVersions(page);
  if (version === own) return page.url || undefined;
  return own && urlsOf(page.build).get(keyOf(version, page))?.get(nameOf(path));
}

/** Where a reader of this page enters a version: at its own home page or, with none, its first. */
export function entranceOf(page: Page, version: SiteVersion): string | undefined {
  const urls = urlsOf(page.build).get(keyOf(version, page));
  return urls?.get("") ?? urls?.values().next().value;
}

function urlsOf(build: Build): Map<string, Urls> {
  const placeOf = (page: Page): { key: string; name: string; url: string } | undefined => {
    const { version, path } = placeInVersions(page);
    const url = version && !page.secondary && urlOf(page);
    return url ? { key: keyOf(version, page), name: nameOf(path), url } : undefined;
  };
  const find = (): Map<string, Urls> => {
    const found = new Map<string, Urls>();
    for (const { key, name, url } of mapPages("the places of pages in versions", build.pages, placeOf))
      found.getOrInsertComputed(key, () => new Map()).getOrInsert(name, url);
    return found;
  };
  return build.dataValue("the pages of each version", find).get();
}

function urlOf(page: Page): string | false {
  try {
    const path = page.outputPath || "";
    return path.endsWith(".html") && !NOT_FOUND.test(path) && page.url;
  } catch (error) {
    if (isNotReady(error)) throw error;
    // The page reports its own fault.
    return false;
  }
}
