import { rfc3339 } from "./dates.ts";
import type { Entry, Feed } from "./model.ts";
import type { Author } from "./options.ts";

/** A feed as JSON Feed 1.1 defines it. */
export function jsonFeed(feed: Feed, entries: Entry[]): string {
  const json = {
    version: "https://jsonfeed.org/version/1.1",
    title: feed.title,
    home_page_url: feed.home,
    feed_url: feed.address,
    description: feed.description,
    language: feed.language,
    icon: feed.image,
    favicon: feed.icon,
    authors: authorList(feed.authors),
    items: entries.map(itemOf),
  };
  return `${JSON.stringify(json, undefined, 2)}\n`;
}

function itemOf(entry: Entry): object {
  return {
    id: entry.id,
    url: entry.address,
    title: entry.title,
    summary: entry.summary,
    // An item must have one of the two.
    ...(entry.content ? { content_html: entry.content } : { content_text: entry.summary ?? "" }),
    image: entry.image,
    date_published: rfc3339(entry.published),
    date_modified: rfc3339(entry.updated),
    authors: authorList(entry.authors),
    tags: entry.tags.length > 0 ? entry.tags : undefined,
  };
}

function authorList(authors: Author[]): object[] | undefined {
  if (authors.length === 0) return undefined;
  return authors.map(({ name, email, url }) => ({ name, url: url ?? (email && `mailto:${email}`) }));
}
