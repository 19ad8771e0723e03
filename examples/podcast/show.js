/** What both the pages and the feed say of the show. */
export default {
  title: "Plain Waves",
  description: "Very short episodes on why things sound the way they do, each with something to hear for yourself.",
  language: "en",
  author: "Plain Waves",
  image: "/cover.png",
};
