import { output } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { withLocales } from "./setup.js";

const ALTERNATES = '{{ alternates | map: "url" | join: " " }}';

test("a default-language page at the root is paired with its translation under /fr/", async () => {
  const files = { "about.liquid": `en ${ALTERNATES}`, "fr/about.liquid": `{{ lang }} ${ALTERNATES}` };
  expect(await output(files, withLocales({ locales: ["en", "fr"] }))).toEqual({
    "about/index.html": "en /about/ /fr/about/",
    "fr/about/index.html": "fr /about/ /fr/about/",
  });
});

test("whole files pair by suffix, by folder and by translationKey, and may have a slug or a permalink", async () => {
  const files = {
    "en/story.liquid": ALTERNATES,
    "story.es.liquid": "---\nslug: historia\n---\n{{ page.fileSlug }}",
    "histoire.fr.liquid": "---\ntranslationKey: story\npermalink: /recit/\n---\n{{ locale }}",
    "index.es.liquid": "inicio",
  };
  expect(await output(files, withLocales())).toEqual({
    "story/index.html": "/story/ /es/historia/ /fr-ca/recit/",
    "es/historia/index.html": "story",
    "fr-ca/recit/index.html": "fr-CA",
    "es/index.html": "inicio",
  });
});

test("with fallback, the original stands in for a whole file; a page with no translation stays single", async () => {
  const files = { "a.liquid": "A {{ locale }}", "a.es.liquid": "Á", "b.liquid": "B" };
  expect(await output(files, withLocales({ missing: "fallback" }))).toEqual({
    "a/index.html": "A en",
    "es/a/index.html": "Á",
    "fr-ca/a/index.html": "A fr-CA",
    "b/index.html": "B",
  });
});

test("a draft is no translation yet", async () => {
  const files = { "a.liquid": ALTERNATES, "a.es.liquid": "---\ndraft: true\n---" };
  expect(await output(files, withLocales())).toEqual({ "a/index.html": "/a/" });
});

test("a slug translates the URL of its page and of those below it", async () => {
  const files = {
    "locales/docs/en.yml": "",
    "locales/docs/es.yml": "slug: guía",
    "docs/index.liquid": "",
    "docs/start.es.liquid": "",
    "locales/legal/es.yml": "slug: aviso",
    "legal.liquid": "---\npermalink: /small-print.html\n---",
  };
  expect(Object.keys(await output(files, withLocales()))).toEqual([
    "docs/index.html",
    "es/aviso.html",
    "es/guía/index.html",
    "es/guía/start/index.html",
  ]);
});

test("localize builds a page with no folder for every locale, or keeps one out", async () => {
  const files = {
    "feed.liquid": "---\nlocalize: true\npermalink: /feed.xml\n---",
    "map.liquid": "---\nlocalize: true\npermalink: /{{ locale | downcase }}/map.txt\n---",
    "es/as-is.liquid": "---\nlocalize: false\n---",
  };
  expect(Object.keys(await output(files, withLocales({ locales: ["en", "es"] })))).toEqual([
    "en/map.txt",
    "es/as-is/index.html",
    "es/feed.xml",
    "es/map.txt",
    "feed.xml",
  ]);
});

test("prefixDefault prefixes every locale, and the root leads to the default", async () => {
  const files = { "locales/home/index.yml": "", "index.liquid": '{{ "/" | localeUrl }}' };
  const built = await output(files, withLocales({ locales: ["en", "es"], prefixDefault: true }));
  expect(built).toEqual({
    "en/index.html": "/en/",
    "es/index.html": "/es/",
    "index.html": expect.stringContaining('content="0; url=/en/"'),
  });
});

test("pages made from locale data are paired by id", async () => {
  const files = `
    -- locales/products/en.yml --
    items: [{ id: 1, slug: lamp }, { id: 2, slug: desk }]
    -- locales/products/es.yml --
    slug: productos
    items: [{ id: 2, slug: mesa }]
    -- products.liquid --
    ---
    pagination: { data: page.items, size: 1, alias: item }
    permalink: /products/{{ item.slug }}/
    ---
    ${ALTERNATES}`;
  expect(await output(files, withLocales())).toEqual({
    "products/lamp/index.html": "/products/lamp/",
    "products/desk/index.html": "/products/desk/ /es/productos/mesa/",
    "es/productos/mesa/index.html": "/products/desk/ /es/productos/mesa/",
  });
});

test("each locale pages through its own collection", async () => {
  const post = "---\ntags: post\ndate: 2024-01-01\n---";
  const files = {
    "a.liquid": post,
    "a.es.liquid": post,
    "b.liquid": post,
    "c.liquid": post,
    "locales/blog/en.yml": "",
    "locales/blog/es.yml": "slug: diario",
    "blog.liquid": `---\npagination: { data: localeCollections.post, size: 2 }\n---
{{ pagination.items | map: "url" | join: " " }}; {{ localeCollections.post.size }}/{{ collections.post.size }}; ${ALTERNATES}`,
  };
  expect(await output(files, withLocales())).toMatchObject({
    "blog/index.html": "/a/ /b/; 3/4; /blog/ /es/diario/",
    "blog/1/index.html": "/c/; 3/4; /blog/1/",
    "es/diario/index.html": "/es/a/; 1/4; /blog/ /es/diario/",
  });
});

test("a permalink may copy its page's data", async () => {
  const files = `
    -- a.kit.js --
    export const data = { localize: true, permalink: ({ ...all }) => "/" + all.dir + "/" };
    export default ({ alternates }) => alternates.length;`;
  expect(await output(files, withLocales({ locales: ["en", "ar"] }))).toEqual({
    "ltr/index.html": "2",
    "ar/rtl/index.html": "2",
  });
});

test("hreflang lists absolute URLs, with x-default", async () => {
  const files = { "a.liquid": "{% hreflang %}", "a.fr.njk": "{% hreflang %}", "b.liquid": "{% hreflang %}" };
  const links = `<link rel="alternate" hreflang="en" href="https://example.com/sub/a/">
<link rel="alternate" hreflang="fr-CA" href="https://example.com/sub/fr-ca/a/">
<link rel="alternate" hreflang="x-default" href="https://example.com/sub/a/">`;
  expect(await output(files, withLocales({}, { url: "https://example.com", pathPrefix: "sub" }))).toEqual({
    "a/index.html": links,
    "fr-ca/a/index.html": links,
    "b/index.html": "",
  });
});

test("the switcher leads to each translation, or else to that locale's home page", async () => {
  const files = `
    -- locales/home/index.yml --
    -- index.njk --
    -- a.njk --
    -- a.ar.njk --
    {{ lang }} {{ dir }}{% for each in switcher %}
    {{ each.name }} {{ each.url }} {{ each.dir }} {{ each.isCurrent }} {{ each.isTranslated }}{% endfor %}`;
  expect((await output(files, withLocales({ locales: ["en", "es", "ar"] })))["ar/a/index.html"].split("\n")).toEqual([
    "ar rtl",
    "English /a/ ltr false true",
    "Español /es/ ltr false false",
    "العربية /ar/a/ rtl true true",
  ]);
});

test.for([
  ['"/about/" | localeUrl', "/es/acerca/"],
  ['"/about?a=1#team" | localeUrl', "/es/acerca/?a=1#team"],
  ['"/es/acerca/" | localeUrl: "en"', "/about/"],
  ['"/es/acerca/" | localeUrl: "fr-CA"', "/about/"],
  ['"/logo.png" | localeUrl', "/logo.png"],
  ['"https://example.org/about/" | localeUrl', "https://example.org/about/"],
])("%s", async ([call, url]) => {
  const files = { "about.liquid": "", "about.es.liquid": `---\nslug: acerca\n---\n{{ ${call} }}` };
  expect((await output(files, withLocales()))["es/acerca/index.html"]).toBe(url);
});

test("a custom collection has the pages that are made from localeCollections.all", async () => {
  const files = {
    "a.liquid": "{{ collections.mine }}",
    "list.liquid": "---\npagination: { data: localeCollections.all, size: 9 }\n---",
  };
  const built = await output(files, (core) => {
    withLocales()(core);
    core.addCollection("mine", (api) => api.getAll().map(({ url }) => url));
  });
  expect(built["a/index.html"]).toBe("/a//list/");
});
