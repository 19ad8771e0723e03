import { createHash } from "node:crypto";
import type { Build, Place } from "@kit/core";
import { artworkAddress } from "./artwork.ts";
import { categoryElement } from "./categories.ts";
import { creditElements } from "./credits.ts";
import type { Entry, Feed } from "./model.ts";
import type { FeedSettings } from "./options.ts";
import type { PodcastOptions } from "./podcast-options.ts";
import { field, type Xml } from "./xml.ts";

/** What Apple and Podcasting 2.0 add to a channel. */
export function showElements(settings: FeedSettings, feed: Feed, build: Build): Xml[] {
  const podcast = settings.podcast as PodcastOptions;
  const { owner, locked } = podcast;
  warnIfLong(feed.description, `The description of ${feed.address} has`, "Shorten it.", build);
  return [
    { name: "itunes:image", attributes: { href: artworkAddress(settings.image as string, build) } },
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
    // Apple looks only for a purpose of its own.
    ...["verify", "applepodcastsverify"].map((purpose) => field("podcast:txt", podcast.verify, { purpose })),
    ...[podcast.funding ?? []].flat().map(({ url, text }) => ({ name: "podcast:funding", attributes: { url }, text })),
    ...creditElements(podcast, build),
  ];
}

/** The most bytes of a description that Apple Podcasts takes. */
const LONGEST_DESCRIPTION = 4000;

/** Warns of an episode whose `<description>` would be cut short. Its whole notes can be longer if it has a summary. */
export function checkNotes({ post, summary, content }: Entry): void {
  const { build, data, source } = post;
  const place = summary ? post.placeOf(data.summary ? "summary" : "description") : { file: source.path };
  if (summary) warnIfLong(summary, "This episode's summary has", "Shorten it.", build, place);
  else
    warnIfLong(
      content,
      "This episode's notes have",
      "Give it a shorter `summary`. The notes stay in the feed too.",
      build,
      place,
    );
}

function warnIfLong(text: string | undefined, subject: string, hint: string, build: Build, place?: Place): void {
  const bytes = Buffer.byteLength(text ?? "");
  if (bytes <= LONGEST_DESCRIPTION) return;
  const message = `${subject} ${bytes} bytes, and Apple Podcasts takes ${LONGEST_DESCRIPTION}.`;
  build.warn({ code: "podcast-description", message, hint, plugin: "rss", ...place });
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
