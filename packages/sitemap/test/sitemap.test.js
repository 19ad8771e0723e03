import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import sitemap from "@kit/sitemap";
import { output, site } from "@kit/testing/vitest";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";

const using = (options, config) => (core) => {
  core.configure({ url: "https://example.com", ...config });
  core.use(preset());
  core.use(sitemap(options));
};

/** The entries of a sitemap or an index, through a parser that throws at any fault. */
function read(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const entries = [];
  let field;
  parser.on("opentag", ({ local, attributes }) => {
    field = local;
    if (local === "url" || local === "sitemap") entries.push({});
    if (local === "link") entries.at(-1)[attributes.hreflang.value] = attributes.href.value;
  });
  parser.on("text", (text) => text.trim() && Object.assign(entries.at(-1), { [field]: text }));
  parser.write(xml).close();
  return entries;
}

const places = (xml) => read(xml).map(({ loc }) => loc.replace("https://example.com", ""));

test("lists every HTML page, paged ones too, and none that asks to stay out", async () => {
  const files = {
    "index.njk": "---\npagination: { data: items, size: 1 }\nitems: [a, b]\n---\n",
    "plain.md": "---\nexcludeFromCollections: true\n---\n",
    "hidden.md": "---\nsitemap: false\n---\n",
    "thanks.md": "---\nnoindex: true\n---\n",
    "filtered.md": "---\nsecret: true\n---\n",
    "draft.md": "---\ndraft: true\n---\n",
    "none.md": "---\npermalink: false\n---\n",
    "404.md": "---\npermalink: /404.html\n---\n",
    "robots.njk": "---\npermalink: /robots.txt\n---\n",
  };
  const built = await output(files, using({ filter: (data) => !data.secret }));
  expect(places(built["sitemap.xml"])).toEqual(["/", "/1/", "/plain/"]);
});

test.for(["https://example.com", "https://example.com/docs/"])("has the prefix once, with the url %s", async (url) => {
  const built = await output({ "Q&A é#.md": "", "docs/a.md": "" }, using({}, { url, pathPrefix: "/docs/" }));
  expect(places(built["sitemap.xml"])).toEqual(["/docs/Q&A%20%C3%A9%23/", "/docs/docs/a/"]);
});

test("gives the dates that the author gave, and no others", async () => {
  const files = {
    "a.md": "---\ndate: 2024-01-01\nupdated: March 5, 2024\nsitemap: { changefreq: weekly, priority: 0 }\n---\n",
    "b/2023-02-03-x.md": "",
    "c.md": "",
  };
  expect(read((await output(files, using()))["sitemap.xml"])).toEqual([
    { loc: "https://example.com/a/", lastmod: "2024-03-05T00:00:00Z", changefreq: "weekly", priority: "0" },
    { loc: "https://example.com/b/2023-02-03-x/", lastmod: "2023-02-03T00:00:00Z" },
    { loc: "https://example.com/c/" },
  ]);
});

test("names a page's listed translations", async () => {
  const files = { "index.md": "", "fr-ca/index.md": "", "de/index.md": "---\nsitemap: false\n---\n", "only.md": "" };
  const built = await output(files, (core) => {
    using()(core);
    core.use(localeYaml({ locales: ["en", "fr-CA", "de"] }));
  });
  const links = {
    en: "https://example.com/",
    "fr-CA": "https://example.com/fr-ca/",
    "x-default": "https://example.com/",
  };
  expect(read(built["sitemap.xml"])).toEqual([
    { loc: "https://example.com/", ...links },
    { loc: "https://example.com/fr-ca/", ...links },
    { loc: "https://example.com/only/" },
  ]);
});

test("splits at 50,000 URLs", async () => {
  const many = site({ "p.html": "" }, (core) => {
    core.configure({ url: "https://example.com" });
    core.use(sitemap());
    core.on("expand", ([page]) => Array.from({ length: 50_001 }, (_, number) => page.fork(number, { number })));
    core.on("route", (_, page) => `p${page.given.number}.html`);
  });
  const { files } = await many.build({ write: false });
  expect(places(files.get("sitemap.xml").content)).toEqual(["/sitemap-1.xml", "/sitemap-2.xml"]);
  const parts = [1, 2].map((number) => places(files.get(`sitemap-${number}.xml`).content));
  expect(parts.map((part) => part.length)).toEqual([50_000, 1]);
  expect(new Set(parts.flat()).size).toBe(50_001);
});

test("takes another path and limit", async () => {
  const built = await output({ "a.md": "", "b.md": "" }, using({ path: "maps/all.xml", limit: 1 }));
  expect(places(built["maps/all.xml"])).toEqual(["/maps/all-1.xml", "/maps/all-2.xml"]);
  expect(places(built["maps/all-2.xml"])).toEqual(["/b/"]);
  expect(() => sitemap({ limit: 60_000 })).toThrow("from 1 to 50000");
});

test("reports every wrong value with its line, and a missing address", async () => {
  const files = {
    "a.md": "---\nsitemap:\n  changefreq: weakly\n---\n",
    "b.md": "---\nsitemap:\n  priority: high\n---\n",
    "c.md": "---\ntitle: C\nupdated: soon\n---\n",
  };
  expect((await site(files, using()).tryBuild()).errors).toMatchObject([
    { code: "invalid-sitemap", file: "a.md", line: 3, hint: 'Did you mean "weekly"?' },
    { code: "invalid-sitemap", file: "b.md", line: 3 },
    { code: "invalid-date", file: "c.md", line: 3 },
  ]);
  expect((await site({}, using({}, { url: undefined })).tryBuild()).errors).toMatchObject([{ code: "missing-url" }]);
});

test("lastmod is a computed date, or a day in the path in any form that dates the page", async () => {
  const files = {
    "2018-4-9-a.md": "",
    "2019/03/05/b.md": "",
    "20200102-c.md": "",
    "88880101.md": "",
    "walk.md": "---\nwalked: 2021-08-14\n---\n",
    "walk.data.js": "export default { computed: { date: (data) => data.walked } };",
  };
  const built = await output(files, using());
  expect(read(built["sitemap.xml"]).map(({ lastmod }) => lastmod?.slice(0, 10))).toEqual([
    "2018-04-09",
    "2019-03-05",
    "2020-01-02",
    undefined,
    "2021-08-14",
  ]);
});
