import { newest, rfc3339 } from "./dates.ts";
import type { Entry, Feed } from "./model.ts";
import type { Author } from "./options.ts";
import { field, type Xml, xmlDocument } from "./xml.ts";

/** A feed as RFC 4287 defines it. */
export function atom(feed: Feed, entries: Entry[]): string {
  // Every entry must have an author, its own or the feed's.
  const authors = feed.authors.length > 0 ? feed.authors : [{ name: feed.title }];
  const children = [
    field("title", feed.title),
    field("subtitle", feed.description),
    field("id", feed.address),
    { name: "link", attributes: { rel: "self", type: "application/atom+xml", href: feed.address } },
    { name: "link", attributes: { rel: "alternate", type: "text/html", href: feed.home } },
    field("updated", rfc3339(newest(entries.map(({ updated }) => updated)))),
    ...authors.map(authorElement),
    field("rights", feed.copyright),
    field("icon", feed.icon),
    field("logo", feed.image),
    ...entries.map(entryElement),
  ];
  const attributes = { xmlns: "http://www.w3.org/2005/Atom", "xml:lang": feed.language };
  return xmlDocument({ name: "feed", attributes, children }, feed.stylesheet);
}

function entryElement(entry: Entry): Xml {
  const children = [
    field("title", entry.title),
    field("id", iriOf(entry)),
    { name: "link", attributes: { rel: "alternate", type: "text/html", href: entry.address } },
    field("published", rfc3339(entry.published)),
    field("updated", rfc3339(entry.updated)),
    ...entry.authors.map(authorElement),
    ...entry.tags.map((term) => ({ name: "category", attributes: { term } })),
    field("summary", entry.summary),
    field("content", entry.content, { type: "html" }),
  ];
  return { name: "entry", children };
}

/** An id must be an absolute IRI. Other text becomes a fragment of the site's address, even if it has a colon. */
function iriOf({ id, address }: Entry): string {
  const isIri = URL.canParse(id) && (/^[^\s:]+:\/\//.test(id) || !/\s/.test(id));
  const whole = isIri ? id : new URL(`/#${id}`, address).href;
  return whole.replace(/[\0- "<>\\^`{|}]|%(?![\da-f]{2})|(?<=#.*)[#[\]]/gi, encodeURIComponent);
}

function authorElement({ name, email, url }: Author): Xml {
  return { name: "author", children: [field("name", name), field("email", email), field("uri", url)] };
}
