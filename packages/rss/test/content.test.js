import bundle from "@kit/bundle";
import image from "@kit/image";
import links from "@kit/links";
import { output, site } from "@kit/testing/vitest";
import sharp from "sharp";
import { expect, test } from "vitest";
import { ALL_FILES, ALL_FORMATS, entries, post, using } from "./read.js";

const OPTIONS = { title: "T", feeds: ALL_FORMATS };

/** The same posts in a feed that is written by hand. */
const BY_HAND = `---
permalink: /hand.xml
---
<rss version="2.0"><channel><title>T</title>{% for post in collections.posts %}
<item><description>{{ post.content | htmlToAbsoluteUrls }}</description></item>{% endfor %}</channel></rss>`;

const urlsIn = (markup) =>
  Array.from(markup.matchAll(/(?:href|src|srcset)="([^"]*)"/g), ([, value]) =>
    value.split(", ").map((each) => each.split(" ")[0]),
  ).flat();

test.for([
  { url: "https://example.com", pathPrefix: "/sub/" },
  { url: "https://example.com/sub", pathPrefix: "/sub/" },
  { url: "https://example.com/sub" },
])("every URL in content is absolute, with %j", async (config) => {
  const body = `<a href="/x/"></a><a href="{{ '/x/' | url }}"></a><a href="../y/?a&amp;b"></a><a href="#z"></a>
<a href="mailto:a@b.c"></a><img src="//cdn.test/a.png" srcset="a,1.png 1x, /b.png 2x">`;
  const built = await output({ "posts/a.html": post({}, body) }, using(OPTIONS, config));
  for (const file of ALL_FILES) {
    const urls = urlsIn(entries(built[file])[0].content).map((url) => url.replace("https://example.com/sub/", "~"));
    expect(urls).toEqual([
      "~x/",
      "~x/",
      "~posts/y/?a&amp;b",
      "~posts/a/#z",
      "mailto:a@b.c",
      "https://cdn.test/a.png",
      "~posts/a/a,1.png",
      "~b.png",
    ]);
  }
});

test("links to sources and files work in a feed, and links to a feed are alive", async () => {
  const files = {
    "posts/a.md": post({}, "# Top\n[b](b.md) ![](photo.jpg) [feed](/feed.xml) [](#top-1)"),
    "posts/b.md": "",
    "posts/photo.jpg": "photo",
    "hand.njk": BY_HAND,
  };
  const { output, warnings } = await site(
    files,
    using(OPTIONS, { pathPrefix: "/sub/" }, (core) => core.use(links)),
  ).build();
  for (const file of [...ALL_FILES, "hand.xml"]) {
    expect(urlsIn(entries(output[file])[0].content)).toEqual(
      ["posts/b/", "posts/a/photo.jpg", "feed.xml", "posts/a/#top-1"].map((url) => `https://example.com/sub/${url}`),
    );
  }
  expect(output["posts/a/photo.jpg"]).toBe("photo");
  expect(warnings).toMatchObject([{ code: "dead-anchor", file: "posts/a.md" }]);
});

test("a feed holds a post's bundles, and no placeholder", async () => {
  const body = `{% css %}a{color:red}{% endcss %}<style>{% getBundle "css" %}</style><link href="{% getBundleFileUrl "css" %}">`;
  const files = { "a.njk": post({}, body), "hand.njk": BY_HAND };
  const built = await output(
    files,
    using(OPTIONS, {}, (core) => core.use(bundle)),
  );
  const stylesheet = Object.keys(built).find((path) => path.endsWith(".css"));
  for (const file of [...ALL_FILES, "hand.xml"]) {
    expect(entries(built[file])[0].content).toBe(
      `<style>a{color:red}</style><link href="https://example.com/${stylesheet}">`,
    );
  }
});

test("a feed points to images that exist", async () => {
  const photo = await sharp({ create: { width: 40, height: 20, channels: 3, background: "red" } })
    .jpeg()
    .toBuffer();
  const files = {
    "posts/a.md": post({}, '![Beside](photo.jpg) ![From the root](/root.jpg) <img kit:ignore alt="" src="photo.jpg">'),
    "posts/photo.jpg": photo,
    "root.jpg": photo,
    "hand.njk": BY_HAND,
  };
  const made = site(
    files,
    using(OPTIONS, { pathPrefix: "/sub/" }, (core) => {
      core.use(image({ widths: [10, 20] }));
      core.use(links({ deadLinks: "error" }));
    }),
  );
  const { output } = await made.build();
  for (const file of [...ALL_FILES, "hand.xml"]) {
    const widths = urlsIn(entries(output[file])[0].content).map(async (url) => {
      expect(url).toMatch(/^https:\/\/example.com\/sub\//);
      return (await sharp(made.read(url.replace("https://example.com/sub", "_site"))).metadata()).width;
    });
    expect(await Promise.all(widths)).toEqual([10, 20, 20, 10, 20, 10, 20, 20, 10, 20, 40]);
  }
});
