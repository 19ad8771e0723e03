import { after, type Maybe, type Page } from "@kit/core";
import { addressOf, siteAddress } from "@kit/urls";
import { publishedAddress } from "./assets.ts";
import { contentOf } from "./content.ts";
import { toDate } from "./dates.ts";
import { type Enclosure, enclosureOf } from "./enclosure.ts";
import { episodeElements } from "./episode.ts";
import { authorsOf } from "./feed.ts";
import type { Author, Recipe } from "./options.ts";
import { placed } from "./placed.ts";
import { dateOf, tagsOf } from "./variants.ts";
import type { Xml } from "./xml.ts";

/** A post, as a feed of any format holds it. Only `content` is markup, and its URLs are absolute. */
export interface Entry {
  post: Page;
  id: string;
  /** An episode may have no page. */
  address: string | undefined;
  title: string;
  published: Date;
  updated: Date;
  summary: string | undefined;
  content: string | undefined;
  authors: Author[];
  tags: string[];
  image: string | undefined;
  enclosure: Enclosure | undefined;
  /** The elements that make it a podcast's episode. */
  episode: Xml[] | undefined;
}

export function entryOf(post: Page, recipe: Recipe): Maybe<Entry> {
  const { build, data, url } = post;
  const site = siteAddress(build.settings, "A feed");
  const address = url ? addressOf(url, site) : undefined;
  const episode = recipe.podcast && episodeElements(post, recipe.podcast);
  const published = dateOf(post);
  const updated = data.updated ? placed(post, "updated", () => toDate(data.updated, build)) : published;
  const markup = build.value(`the content of ${post.id} for feeds`, () => contentOf(post, address ?? site));
  const content = recipe.content ? markup.get() : undefined;
  return after(recipe.podcast && enclosureOf(post), (enclosure) => ({
    post,
    id: text(data.guid) ?? address ?? (enclosure as Enclosure).url,
    address,
    title: text(data.title) ?? post.source.stem.replace(/\/index$/, "").replace(/.*\//, ""),
    published,
    updated,
    summary: text(data.summary) ?? text(data.description),
    content,
    authors: authorsOf(data.authors ?? data.author),
    tags: tagsOf(data, recipe),
    image: typeof data.image === "string" ? publishedAddress(data.image, build) : undefined,
    enclosure,
    episode,
  }));
}

function text(value: unknown): string | undefined {
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  const isText = typeof value === "string" || typeof value === "number" || value instanceof String;
  return (isText && String(value)) || undefined;
}
