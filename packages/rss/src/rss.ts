import { escapeHtml } from "@kit/core";
import { newest, rfc822 } from "./dates.ts";
import type { Entry, Feed } from "./model.ts";
import { field, type Xml, xmlDocument } from "./xml.ts";

const NAMESPACES = {
  "xmlns:atom": "http://www.w3.org/2005/Atom",
  "xmlns:content": "http://purl.org/rss/1.0/modules/content/",
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
};

const PODCAST_NAMESPACES = {
  "xmlns:itunes": "http://www.itunes.com/dtds/podcast-1.0.dtd",
  "xmlns:podcast": "https://podcastindex.org/namespace/1.0",
};

/** A feed as RSS 2.0 defines it. */
export function rss(feed: Feed, entries: Entry[]): string {
  const { title, home, image } = feed;
  const editor = feed.authors.find(({ email }) => email);
  const children = [
    field("title", title),
    field("link", home),
    field("description", feed.description || title),
    { name: "atom:link", attributes: { rel: "self", type: "application/rss+xml", href: feed.address } },
    field("language", feed.language),
    field("copyright", feed.copyright),
    field("managingEditor", editor && `${editor.email} (${editor.name})`),
    field("lastBuildDate", entries[0] && rfc822(newest(entries.map(({ updated }) => updated)))),
    image ? { name: "image", children: [field("url", image), field("title", title), field("link", home)] } : undefined,
    ...(feed.show ?? []),
    ...entries.map((entry) => itemElement(entry, feed)),
  ];
  const attributes = { version: "2.0", ...NAMESPACES, ...(feed.show && PODCAST_NAMESPACES) };
  return xmlDocument({ name: "rss", attributes, children: [{ name: "channel", children }] }, feed.stylesheet);
}

function itemElement(entry: Entry, feed: Feed): Xml {
  const { summary, content, enclosure } = entry;
  const children = [
    field("title", entry.title),
    field("link", entry.address),
    field("guid", entry.id, { isPermaLink: entry.id === entry.address }),
    field("pubDate", rfc822(entry.published)),
    ...(entry.authors.length > 0 ? entry.authors : feed.authors).map(({ name }) => field("dc:creator", name)),
    ...entry.tags.map((tag) => field("category", tag)),
    // Readers take a description for HTML.
    field("description", summary ? escapeHtml(summary) : content),
    field("content:encoded", summary && content),
    enclosure && {
      name: "enclosure",
      attributes: { url: enclosure.url, length: enclosure.length, type: enclosure.type },
    },
    field("itunes:duration", enclosure?.duration),
    ...(entry.episode ?? []),
  ];
  return { name: "item", children };
}
