import { readFileSync } from "node:fs";
import image from "@kit/image";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import meta from "../dist/index.js";

const PHOTO = readFileSync("examples/blog/src/images/waves.jpg");

function siteWith(files, options, more) {
  const layout = "<html><head><title>{{ title }} | Site</title>{{ own | safe }}</head><body></body></html>";
  return site({ "_includes/base.njk": layout, "_data/layout.json": '"base.njk"', ...files }, (core) => {
    core.configure({ url: "https://example.com", pathPrefix: "/sub/" });
    core.use(preset());
    core.use(meta(options));
    more?.(core);
  });
}
const page = (data) => `---\n${JSON.stringify(data)}\n---\n`;
const tagsIn = (markup) =>
  Object.fromEntries(
    Array.from(markup.matchAll(/<(?:meta (?:name|property)|link rel)="(.*?)" (?:content|href)="(.*?)">/gs), (found) =>
      found.slice(1),
    ),
  );
const jsonLdIn = (markup) => JSON.parse(/ld\+json">(.*?)<\/script>/s.exec(markup)[1]);

test("a page's data becomes its tags, and the picture beside it is published", async () => {
  const data = { title: "Tides", description: "Twice\na day", image: "sea.jpg", imageAlt: "Waves", date: "2024-03-01" };
  const { output, warnings } = await siteWith(
    {
      "posts/tides.md": page({ ...data, author: { name: "Ana", url: "/ana/" }, lang: "en-GB" }),
      "posts/sea.jpg": PHOTO,
    },
    { siteName: "Site" },
  ).build();
  const markup = output["posts/tides/index.html"];
  expect(warnings).toEqual([]);
  expect(output).toHaveProperty(["posts/tides/sea.jpg"]);
  expect(tagsIn(markup)).toEqual({
    canonical: "https://example.com/sub/posts/tides/",
    description: "Twice a day",
    author: "Ana",
    "og:type": "article",
    "og:title": "Tides",
    "og:description": "Twice a day",
    "og:url": "https://example.com/sub/posts/tides/",
    "og:site_name": "Site",
    "og:locale": "en_GB",
    "og:image": "https://example.com/sub/posts/tides/sea.jpg",
    "og:image:alt": "Waves",
    "article:published_time": "2024-03-01T00:00:00.000Z",
    "twitter:card": "summary_large_image",
  });
  expect(jsonLdIn(markup)).toMatchObject({
    "@type": "Article",
    headline: "Tides",
    author: { "@type": "Person", name: "Ana", url: "https://example.com/sub/ana/" },
    datePublished: "2024-03-01T00:00:00.000Z",
  });
});

test("what the head has stays the only one, and the other tags agree with it", async () => {
  const own = `<LINK REL=Canonical href="https://example.org/first"><meta name='description' content='Mine'>
    <meta name="og:title" content="Own"><meta property="og:image" content="https://example.org/a.png">
    <script type="application/ld+json">{}</script><!-- <meta property="og:type" content="x"> -->`;
  const { output } = await siteWith({ "a.md": page({ title: "A", image: "gone.png", own }) }).build();
  const added = output["a/index.html"].split("-->")[1];
  expect(tagsIn(added)).toEqual({
    "og:type": "website",
    "og:description": "Mine",
    "og:url": "https://example.org/first",
    "twitter:card": "summary_large_image",
  });
  expect(added).not.toContain("ld+json");
});

test("users' text stays text, in JSON-LD too", async () => {
  const text = `"></script><!--<script>alert(1)</script> &amp; $& \u2028.`;
  const { output } = await siteWith({ "a.md": page({ title: text, description: text, author: text }) }).build();
  expect(output["a/index.html"].match(/<\/?script|<!--/g)).toEqual(["<script", "</script"]);
  expect(jsonLdIn(output["a/index.html"])).toMatchObject({ name: text, description: text, author: { name: text } });
  expect(tagsIn(output["a/index.html"])["og:title"]).toContain("&quot;&gt;&lt;/script&gt;");
});

test("a page may leave <head> out; one that is no document, or opts out, is left alone", async () => {
  const { output } = await siteWith({
    "a.html": `${page({ layout: false })}<!doctype html><title>Bare</title><meta name="description" content="D"><p>Hi`,
    "b.html": `${page({ layout: false })}<header><svg><title>Icon</title></svg></header>`,
    "c.md": page({ meta: false }),
    "404.md": page({ permalink: "/404.html" }),
  }).build();
  expect(tagsIn(output["a/index.html"].split("<p>")[0])).toMatchObject({ "og:title": "Bare", "og:description": "D" });
  expect([tagsIn(output["b/index.html"]), tagsIn(output["c/index.html"])]).toEqual([{}, {}]);
  expect(tagsIn(output["404.html"])).not.toHaveProperty("canonical");
});

test("a picture may be the site's, a copy, or remote; one that is missing or private is a warning", async () => {
  const files = {
    "a.md": "",
    "b.md": page({ image: "/copied.jpg" }),
    "c.md": page({ image: "https://example.org/c.png" }),
    "d.md": "---\ntitle: D\nimage: crad.jpg\n---\n",
    "e.md": page({ image: ".private/e.jpg" }),
    "card.jpg": PHOTO,
    "public/copied.jpg": PHOTO,
    ".private/e.jpg": PHOTO,
  };
  const copy = (core) => core.addPassthroughCopy({ public: "/" });
  const { output, warnings } = await siteWith(files, { image: "card.jpg" }, copy).build();
  expect([..."abcde"].map((name) => tagsIn(output[`${name}/index.html`])["og:image"])).toEqual([
    "https://example.com/sub/card.jpg",
    "https://example.com/sub/copied.jpg",
    "https://example.org/c.png",
    undefined,
    undefined,
  ]);
  expect(warnings).toMatchObject([
    { code: "missing-card-image", file: "d.md", line: 3, hint: 'Did you mean "card.jpg"?' },
    { code: "missing-card-image", file: "e.md" },
  ]);
});

test("with @kit/image the picture is sized for a card, and a rebuild follows it", async () => {
  const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="1000"/>`;
  const made = siteWith({ "a.md": page({ image: "a.svg" }), "a.svg": svg(2400) }, {}, (core) => core.use(image()));
  const cardOf = ({ output }) => {
    const tags = tagsIn(output["a/index.html"]);
    expect(output).toHaveProperty([tags["og:image"].replace("https://example.com/sub/", "")]);
    return `${tags["og:image:width"]}x${tags["og:image:height"]}`;
  };
  expect(cardOf(await made.build({ incremental: true }))).toBe("1200x500");
  made.write({ "a.svg": svg(12_000) });
  expect(cardOf(await made.build({ incremental: true }))).toBe("1200x100");
});

test("a date in a page's path makes it an article, and that of its file does not", async () => {
  const { output } = await siteWith({ "2018/04/09/a.md": "", "b.md": "" }).build();
  expect(jsonLdIn(output["2018/04/09/a/index.html"]).datePublished).toBe("2018-04-09T00:00:00.000Z");
  expect(jsonLdIn(output["b/index.html"])["@type"]).toBe("WebPage");
});

test("each translation has its own address and language", async () => {
  const locales = (core) => core.use(localeYaml({ locales: ["en", "fr-CA"] }));
  const { output } = await siteWith({ "été.md": "", "été.fr-CA.md": "" }, {}, locales).build();
  expect(tagsIn(output["fr-ca/été/index.html"])).toMatchObject({
    canonical: "https://example.com/sub/fr-ca/%C3%A9t%C3%A9/",
    "og:locale": "fr_CA",
  });
});

test("a site with no address is warned, and gets the other tags", async () => {
  const { output, warnings } = await site({ "a.html": "<head><title>A</title></head>" }, (core) =>
    core.use(meta()),
  ).build();
  expect(warnings).toMatchObject([{ code: "missing-url" }]);
  expect(Object.keys(tagsIn(output["a.html"]))).toEqual(["og:type", "og:title", "twitter:card"]);
});
