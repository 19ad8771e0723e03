import { createHash } from "node:crypto";
import { type Build, KitError, readOptions } from "@kit/core";
import { artworkAddress } from "./artwork.ts";
import { categoryElement } from "./categories.ts";
import { type Credits, creditElements } from "./credits.ts";
import type { Feed } from "./feed.ts";
import type { FeedOptions, Recipe } from "./options.ts";
import { field, type Xml } from "./xml.ts";

export interface PodcastOptions extends Credits {
  /** Apple's categories, such as `Technology` or `Science > Nature`. */
  categories: string | string[];
  /** Whether it has explicit content. */
  explicit: boolean;
  /** `serial` if its episodes are to be heard in order. Default: `episodic` */
  type?: "episodic" | "serial";
  /** Whom directories write to. */
  owner?: { name: string; email: string };
  /** The show's lasting id. Default: made from the feed's address, so set it before that changes. */
  guid?: string;
  /** Forbid other hosts to import it. */
  locked?: boolean;
  /** Keep it out of Apple Podcasts. */
  block?: boolean;
  /** No more episodes will come. */
  complete?: boolean;
  /** The address that the feed has moved to. */
  newFeedUrl?: string;
  /** What it is, such as `music` or `audiobook`. */
  medium?: string;
  /** Where listeners can support it. */
  funding?: { url: string; text: string }[];
  /** The code that a directory asks for, as proof of ownership. */
  verify?: string;
}

const NAMES =
  `categories explicit type owner guid locked block complete newFeedUrl medium funding verify persons license
  location elements`.split(/\s+/);

/** Refuses a podcast that directories would refuse, and names all that it lacks. */
export function checkPodcast(feed: FeedOptions, podcast: PodcastOptions, forEachLocale: boolean): void {
  readOptions("a podcast", Object.fromEntries(NAMES.map((name) => [name, undefined])), podcast);
  const required = {
    description: feed.description,
    image: feed.image,
    language: feed.language || feed.locale || forEachLocale,
    "podcast.categories": podcast.categories?.length,
    "podcast.explicit (true or false)": typeof podcast.explicit === "boolean",
    "podcast.owner.email": !podcast.owner || podcast.owner.email,
  };
  const missing = Object.entries(required).flatMap(([name, value]) => (value ? [] : [name]));
  if (missing.length > 0) {
    const details = { hint: "Podcast directories require them. Add them to the feed's options.", plugin: "rss" };
    throw new KitError("podcast-incomplete", `The podcast lacks these options: ${missing.join(", ")}.`, details);
  }
  if (podcast.type !== undefined && podcast.type !== "episodic" && podcast.type !== "serial") {
    throw new KitError("invalid-option", `A podcast's type is episodic or serial, not "${podcast.type}".`);
  }
}

/** What Apple and Podcasting 2.0 add to a channel. */
export function showElements(recipe: Recipe, feed: Feed, build: Build): Xml[] {
  const podcast = recipe.podcast as PodcastOptions;
  const { owner, locked } = podcast;
  return [
    { name: "itunes:image", attributes: { href: artworkAddress(recipe.image as string, build) } },
    ...[podcast.categories].flat().map((category) => categoryElement(category, build)),
    field("itunes:explicit", podcast.explicit),
    field("itunes:author", feed.authors[0]?.name ?? owner?.name),
    owner && { name: "itunes:owner", children: [field("itunes:name", owner.name), field("itunes:email", owner.email)] },
    field("itunes:type", podcast.type ?? "episodic"),
    field("itunes:block", podcast.block ? "Yes" : undefined),
    field("itunes:complete", podcast.complete ? "Yes" : undefined),
    field("itunes:new-feed-url", podcast.newFeedUrl),
    field("podcast:guid", podcast.guid ?? guidOf(feed.address)),
    field("podcast:locked", locked ? "yes" : "no", { owner: owner?.email }),
    field("podcast:medium", podcast.medium),
    field("podcast:txt", podcast.verify, { purpose: "verify" }),
    ...[podcast.funding ?? []].flat().map(({ url, text }) => ({ name: "podcast:funding", attributes: { url }, text })),
    ...creditElements(podcast, build),
  ];
}

const GUID_NAMESPACE = Buffer.from("ead4c236bf5858c6a2c6a6b28d128cb6", "hex");

/** The version 5 UUID of the address without its scheme and last slash, as Podcasting 2.0 prescribes. */
function guidOf(address: string): string {
  const hash = createHash("sha1")
    .update(GUID_NAMESPACE)
    .update(address.replace(/^\w+:\/\/|\/+$/g, ""))
    .digest();
  hash.writeUInt8((hash.readUInt8(6) & 0x0f) | 0x50, 6);
  hash.writeUInt8((hash.readUInt8(8) & 0x3f) | 0x80, 8);
  return hash.toString("hex", 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}
