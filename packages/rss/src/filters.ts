import { after, type Context, type Core, type Maybe, Page } from "@kit/core";
import { absoluteUrl, baseAddress } from "@kit/urls";
import { absoluteUrls, contentOf } from "./content.ts";
import { newest, rfc822, rfc3339, toDate } from "./dates.ts";
import { enclosureOf } from "./enclosure.ts";
import type { Enclosure } from "./model.ts";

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
    return absoluteUrl(url, this.kitPage, base);
  });
  core.addFilter("htmlToAbsoluteUrls", htmlToAbsoluteUrls);
  core.addFilter("enclosure", enclosure);
}

function htmlToAbsoluteUrls(this: Context, given: unknown, base?: unknown): Maybe<string> {
  const page = this.kitPage;
  const markup = String(given ?? "");
  const post = postWith(markup, page, String(base));
  const from = baseAddress(base, post ?? page);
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
