import type { Build } from "@kit/core";
import { addressOf, encodePath, isExternal, siteAddress } from "@kit/urls";
import { assetAddress } from "./assets.ts";
import type { Author } from "./options.ts";
import { showElements } from "./podcast.ts";
import { type Plan, textOf, urlTextOf } from "./variants.ts";
import type { Xml } from "./xml.ts";

/** What a feed says of itself, in any format. Its URLs are absolute. */
export interface Feed {
  address: string;
  home: string;
  title: string;
  description: string | undefined;
  language: string | undefined;
  copyright: string | undefined;
  authors: Author[];
  image: string | undefined;
  icon: string | undefined;
  stylesheet: string | undefined;
  /** The elements that make it a podcast. */
  show?: Xml[];
}

export function feedOf({ recipe, variant, path }: Plan, build: Build): Feed {
  const site = siteAddress(build.settings, "A feed");
  const asset = (written: string | undefined): string | undefined => written && assetAddress(written, build);
  const locales = build.pages[0]?.data.locales as
    | { locale: string; prefix?: string; isDefault?: boolean }[]
    | undefined;
  const own = Array.isArray(locales)
    ? locales.find((each) => (variant.locale ? each?.locale === variant.locale : each?.isDefault))
    : undefined;
  const home = urlTextOf(recipe.home, variant, build) ?? `${own?.prefix ?? ""}/`;
  const feed: Feed = {
    address: addressOf(encodePath(path), site),
    home: isExternal(home) ? home : addressOf(home.replace(/^\/?/, "/"), site),
    title: textOf(recipe.title, variant) as string,
    description: textOf(recipe.description, variant),
    language: (recipe.each.includes("locale") ? undefined : recipe.language) ?? variant.locale ?? own?.locale,
    copyright: textOf(recipe.copyright, variant),
    authors: authorsOf(recipe.author),
    image: asset(recipe.image),
    icon: asset(recipe.icon),
    stylesheet: asset(recipe.stylesheet),
  };
  return { ...feed, show: recipe.podcast && showElements(recipe, feed, build) };
}

/** The authors in a name, an object with a `name`, or a list of those. */
export function authorsOf(given: unknown): Author[] {
  return [given]
    .flat()
    .map((each) => (typeof each === "string" ? { name: each } : (each as Author)))
    .filter((each) => each?.name)
    .map(({ name, email, url }) => ({ name: String(name), email, url: url && isExternal(url) ? url : undefined }));
}
