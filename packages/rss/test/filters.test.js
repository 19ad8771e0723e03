import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { post, read, using } from "./read.js";

test("the filters work in every engine", async () => {
  const lines = (call) =>
    [
      `{{ collections.posts | getNewestCollectionItemDate | dateToRfc3339 }}`,
      `{{ collections.posts | getNewestCollectionItemDate | dateToRfc822 }}`,
      `{{ "/a/" | ${call("absoluteUrl")} }}`,
      `{{ "<a href=b>" | ${call("htmlToAbsoluteUrls")} }}`,
    ].join("\n");
  const files = {
    "a.md": post({ date: "2018-12-31 19:00" }),
    "b.md": post({ date: "2017-01-01" }),
    "njk.njk": lines((name) => `${name}("https://example.com/x/") | safe`),
    "liquid.liquid": lines((name) => `${name}: "https://example.com/x/"`),
    "js.11ty.js": `export default async function ({ collections }) {
      const date = this.getNewestCollectionItemDate(collections.posts);
      const urls = [this.absoluteUrl("/a/"), await this.htmlToAbsoluteUrls("<a href=b>", "https://example.com/x/")];
      return [this.dateToRfc3339(date), this.dateToRfc822(date), ...urls].join("\\n");
    }`,
  };
  const built = await output(files, using());
  const expected = `2018-12-31T19:00:00Z\nMon, 31 Dec 2018 19:00:00 +0000\nhttps://example.com/a/\n<a href="https://example.com/x/b">`;
  expect(["njk", "liquid", "js"].map((name) => built[`${name}/index.html`])).toEqual(Array(3).fill(expected));
  expect(built["feed.xml"]).toBeUndefined();
});

test.for([
  ['"2024-07-01 00:30" | dateToRfc822', "Mon, 01 Jul 2024 00:30:00 -0230"],
  ['"2024-07-01 00:30" | dateToRfc822("Asia/Tokyo")', "Mon, 01 Jul 2024 12:00:00 +0900"],
  ["[] | getNewestCollectionItemDate | dateToRfc3339", "1970-01-01T00:00:00Z"],
  ['collections.empty | getNewestCollectionItemDate("2024-01-01T00:00Z") | dateToRfc3339', "2024-01-01T00:00:00Z"],
  ['"/a/" | url | absoluteUrl', "https://example.com/sub/a/"],
  ['"/a/" | absoluteUrl("https://example.com")', "https://example.com/sub/a/"],
  ['"/a.mp3" | absoluteUrl("https://cdn.test")', "https://cdn.test/a.mp3"],
])("%s", async ([expression, expected]) => {
  const config = { timeZone: "America/St_Johns", pathPrefix: "/sub/" };
  expect((await output({ "index.njk": `{{ ${expression} }}` }, using({}, config)))["index.html"]).toBe(expected);
});

test("a wrong date or base is reported on its line", async () => {
  const files = { "a.njk": "\n{{ nothing | dateToRfc822 }}", "b.njk": '\n\n{{ "/" | absoluteUrl("example.com") }}' };
  expect((await site(files, using()).tryBuild()).errors).toMatchObject([
    { code: "invalid-date", file: "a.njk", line: 2 },
    { code: "invalid-url", file: "b.njk", line: 3 },
  ]);
});

test("a feed that is written by hand stays well-formed, in a CDATA section too", async () => {
  const feed = `---
permalink: /feed.xml
---
<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0"><channel><title>T</title>
{% for post in collections.posts %}{% set address = post.url | absoluteUrl("https://example.com") %}
<item><title>{{ post.data.title }}</title><link>{{ address }}</link>
<description><![CDATA[{{ post.templateContent | htmlToAbsoluteUrls(address) | safe }}]]></description></item>
{% endfor %}</channel></rss>`;
  const built = await output(
    { "feed.njk": feed, "a.html": post({ title: "A\b&" }, '<img src="x.png">a[b[0]]>\v1') },
    using(),
  );
  expect(read(built["feed.xml"]).items).toEqual([
    { title: "A&", link: "https://example.com/a/", description: '<img src="https://example.com/a/x.png">a[b[0]]&gt;1' },
  ]);
});
