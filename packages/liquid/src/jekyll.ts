// What to write in Kit in place of the tags and filters that Jekyll adds to Liquid.

const BY_FILE = "In Kit, link to the page's source file, as in [text](other.md). That needs @kit/links.";

export const JEKYLL_TAGS = new Map([
  ["link", BY_FILE],
  ["post_url", BY_FILE],
  ["include_relative", 'In Kit, write {% include "./NAME" %}.'],
  ["seo", "In Kit, @kit/meta adds those tags to every page, with nothing in the layout."],
  ["feed_meta", "In Kit, write {% feedLinks %}. That needs @kit/rss."],
]);

export const JEKYLL_FILTERS = new Map([
  ["relative_url", 'In Kit, it is called "url".'],
  ["absolute_url", 'In Kit, it is called "absoluteUrl".'],
  ["markdownify", 'In Kit, it is called "markdown".'],
]);
