import { KitError, readOptions } from "@kit/core";
import type { Credits } from "./credits.ts";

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

/** The options of its feed that a podcast cannot do without. */
type ShowOptions = Partial<Record<"description" | "image" | "language" | "locale", unknown>>;

/** Refuses a podcast that directories would refuse, and names all that it lacks. */
export function checkPodcast(feed: ShowOptions, podcast: PodcastOptions, forEachLocale: boolean): void {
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
