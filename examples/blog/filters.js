import site from "./src/_data/site.js";

const WORDS_A_MINUTE = 220;
const longDate = new Intl.DateTimeFormat(site.language, { dateStyle: "long", timeZone: site.timeZone });

export default {
  longDate: (date) => longDate.format(date),

  minutesToRead: (text) => Math.ceil(text.split(/\s+/).length / WORDS_A_MINUTE),

  /** The tags that some posts have, in alphabetical order. */
  tagsOf: (posts) => [...new Set(posts.flatMap((post) => post.data.tags ?? []))].sort(),
};
