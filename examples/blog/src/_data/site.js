export default {
  title: "Low Tide",
  tagline: "Notes on making a small place on the web",
  description: "A blog about words, pictures and plain web pages, written slowly and built in a moment.",
  url: "https://example.com",
  language: "en-GB",
  timeZone: "UTC",
  author: { name: "Low Tide" },
  menu: [
    { label: "Posts", url: "/" },
    { label: "Tags", url: "/tags/" },
    { label: "Bookshelf", url: "/bookshelf/" },
    { label: "About", url: "/about/" },
  ],
};
