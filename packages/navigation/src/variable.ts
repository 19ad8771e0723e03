import { pathWithoutLocale } from "@kit/contracts/locale";
import { placeInVersions, type SiteVersion } from "@kit/contracts/versions";
import { type Build, type Page, Value } from "@kit/core";
import { ConfiguredTree } from "./configured.ts";
import { entriesFor, localeOf } from "./entries.ts";
import { Folders } from "./folders.ts";
import type { Settings } from "./options.ts";
import { type Item, type Link, Outline, trailTo } from "./outline.ts";
import { titleOf } from "./title.ts";

/** What templates know as `navigation`. */
export interface Navigation {
  /** The pages of this page's locale, version and section. */
  tree: Item[];
  /** The groups that have a tree of their own. `url` is that of the first page, and `open` says that this page is in it. */
  sections: (Link & { open: boolean })[];
  /** The way from the home page to this one, both included. */
  breadcrumbs: (Link & { current: boolean })[];
  /** The page before this one in reading order. */
  previous: Link | undefined;
  /** The page after this one in reading order. */
  next: Link | undefined;
  /** What this page is called, whether or not it has a `title`. */
  title: string;
}

export function navigationOf(page: Page, settings: Settings): Navigation {
  const { version, path } = placeInVersions(page);
  const outline = outlineOf(page.build, localeOf(page), version, settings);
  const position = outline.positionOf(page);
  const trail = trailTo(position ?? outline.folderAround(path));
  const own = position?.link ?? { title: unlistedTitle(page, settings), url: page.url || undefined };
  const above = (position ? trail.slice(0, -1) : trail).map(({ link }) => link);
  const { home } = outline;
  if (home && home.url !== own.url && home.url !== above[0]?.url) above.unshift(home);
  return {
    tree: outline.opened(trail, position !== undefined),
    sections: outline.sectionsSeenFrom(trail),
    breadcrumbs: [...above.map((link) => ({ ...link, current: false })), { ...own, current: true }],
    previous: position?.previous,
    next: position?.next,
    title: own.title,
  };
}

const unlistedTitles = new WeakMap<Page, Value<string>>();

function unlistedTitle(page: Page, settings: Settings): string {
  const find = (): Value<string> =>
    new Value(`the title of ${page.id}`, () => titleOf(page, pathWithoutLocale(page), settings), page);
  return unlistedTitles.getOrInsertComputed(page, find).get();
}

/** A `dataValue`, so that a page depends on the items that it prints, and not on every page that the tree was made from. */
function outlineOf(build: Build, locale: string, version: SiteVersion | undefined, settings: Settings): Outline {
  const make = (): Outline => {
    const scope = { locale, version };
    const folders = new Folders(entriesFor(build, scope, settings), locale, settings.numbered);
    const tree = (version && settings.versionTrees[version.label]) ?? settings.tree;
    const items = Array.isArray(tree) ? tree : (tree?.[locale] ?? tree?.[locale.split("-")[0] as string]);
    const branches = items
      ? new ConfiguredTree(build, scope, settings, folders).branchesOf(items)
      : folders.contentsOf("");
    const { home } = folders;
    return new Outline(branches, home?.url && !home.hidden ? { title: home.title, url: home.url } : undefined);
  };
  const name = `the navigation${locale && ` in ${locale}`}${version ? ` of ${version.label}` : ""}`;
  return build.dataValue(name, make).get();
}
