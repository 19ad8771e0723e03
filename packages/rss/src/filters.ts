import { after, type Context, type Core, KitError, type Maybe, Page } from "@kit/core";
import { addressOf, siteAddress } from "@kit/urls";
import { absoluteUrl, absoluteUrls, contentOf } from "./content.ts";
import { newest, rfc822, rfc3339, toDate } from "./dates.ts";
import { type Enclosure, enclosureOf } from "./enclosure.ts";

/** The filters for feeds that are written by hand. */
export function addFilters(core: Core): void {
  core.addFilter("dateToRfc3339", function (date: unknown) {
    return rfc3339(toDate(date, this.kitPage.build));
  });
  core.addFilter("dateToRfc822", function (date: unknown, timeZone?: string) {
    const { build } = this.kitPage;
    return rfc822(toDate(date, build), timeZone ?? build.settings.timeZone);
  });
  core.addFilter("getNewestCollectionItemDate", function (items: { date: Date }[] | undefined, fallback?: unknown) {
    if (!items?.length && fallback) return toDate(fallback, this.kitPage.build);
    return newest(Array.from(items ?? [], ({ date }) => date));
  });
  core.addFilter("absoluteUrl", function (url: unknown, base?: unknown) {
    return absoluteUrl(String(url || ""), baseOf(base, this.kitPage), this.kitPage);
  });
  core.addFilter("htmlToAbsoluteUrls", htmlToAbsoluteUrls);
  core.addFilter("enclosure", enclosure);
}

function baseOf(given: unknown, page: Page): string {
  if (!given) return addressOf(page.url || "/", siteAddress(page.build.settings, "An absolute URL"));
  if (URL.canParse(String(given))) return String(given);
  throw new KitError("invalid-url", `The base of an absolute URL must be like https://example.com, not "${given}".`);
}

function htmlToAbsoluteUrls(this: Context, given: unknown, base?: unknown): Maybe<string> {
  const page = this.kitPage;
  const markup = String(given ?? "");
  const post = postWith(markup, page, String(base));
  const from = baseOf(base, post ?? page);
  const made = post ? contentOf(post, from) : absoluteUrls(markup, from, page);
  // The same in HTML, and safe in a CDATA section.
  return after(made, (text) => text.replaceAll("]]>", "]]&gt;"));
}

/** The post whose content a template has just read. Its pictures and links need the HTML pass, as in its own page. */
function postWith(markup: string, page: Page, base: string): Page | undefined {
  const posts = [...page.shown].filter((post) => post.content === markup);
  return posts.findLast(({ url }) => url && base.endsWith(url)) ?? posts.at(-1);
}

/** The enclosure of a collection's item, of `page`, or of a value such as `audio` takes. */
function enclosure(this: Context, given: unknown): Promise<Enclosure> {
  const post = Page.of(given) ?? this.kitPage;
  const audio = Page.of(given) ? post.data.audio : given;
  return enclosureOf(post, audio);
}
