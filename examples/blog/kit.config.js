import bundle from "@kit/bundle";
import highlight from "@kit/highlight";
import image from "@kit/image";
import links from "@kit/links";
import preset from "@kit/preset";
import rss from "@kit/rss";
import sitemap from "@kit/sitemap";
import { transform } from "lightningcss";
import filters from "./filters.js";
import site from "./src/_data/site.js";

const minify = (css) => transform({ code: Buffer.from(css), minify: true }).code.toString();

export default function (core) {
  core.configure({ input: "src", layouts: "_includes/layouts", url: site.url, timeZone: site.timeZone });

  core.use(preset());
  core.use(bundle({ bundles: { css: { transforms: [minify] }, svg: {} } }));
  core.use(highlight());
  core.use(links({ deadLinks: "error" }));
  core.use(sitemap());
  core.use(
    image({
      widths: [480, 960, 1600],
      defaultAttributes: { sizes: "(min-width: 44rem) 42rem, 100vw", loading: "lazy", decoding: "async" },
    }),
  );
  core.use(
    rss({
      title: site.title,
      description: site.description,
      language: site.language,
      author: site.author,
      collection: "posts",
      path: "/feed.xml",
    }),
  );

  core.addCollection("posts", (pages) => pages.getFilteredByGlob("src/posts/**"));
  for (const [name, filter] of Object.entries(filters)) core.addFilter(name, filter);

  core.addPassthroughCopy({
    public: "/",
    // Link previews need a cover at a fixed address.
    "src/images": "images",
    "node_modules/@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2": "fonts/fraunces.woff2",
  });
}
