import { escapeHtml, type Page } from "@kit/core";
import { encodePath } from "@kit/urls";
import type { Recipe } from "./options.ts";
import { pathOf, textOf } from "./variants.ts";

const TYPES = { atom: "application/atom+xml", rss: "application/rss+xml", json: "application/feed+json" };

/** The `<link>` elements that lead feed readers from a page to the feeds of its locale, and to those of a tag. */
export function feedLinks(recipes: Recipe[], page: Page, givenTag: unknown): string {
  const { build } = page;
  const tag = givenTag ? String(givenTag) : undefined;
  const locale = page.data.locale as string | undefined;
  const link = (recipe: Recipe): string[] => {
    const [byTag, byLocale] = [recipe.each.includes("tag"), recipe.each.includes("locale")];
    if ((byTag && !tag) || (byLocale && !locale) || (recipe.locale && locale && recipe.locale !== locale)) return [];
    const variant = { tag: byTag ? tag : undefined, locale: byLocale ? locale : recipe.locale };
    const href = escapeHtml(build.settings.pathPrefix + encodePath(pathOf(recipe, variant, build).slice(1)));
    const title = escapeHtml(textOf(recipe.title, variant) ?? "");
    return [`<link rel="alternate" type="${TYPES[recipe.format]}" title="${title}" href="${href}">`];
  };
  return build.value(`the links to feeds (${locale}, ${tag})`, () => recipes.flatMap(link).join("\n")).get();
}
