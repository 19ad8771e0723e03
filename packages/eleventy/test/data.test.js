import { expect, test } from "vitest";
import { same } from "./both.js";

test("the cascade merges as Eleventy's does, and Kit's own names are plain data", async () => {
  const { output } = await same(`
    -- package.json --
    { "name": "site", "type": "module" }
    -- eleventy.config.js --
    export default function (config) {
      config.addGlobalData("deep.one", () => Promise.resolve(1));
      config.addGlobalData("author", { site: "x" });
      config.addDataExtension("txt,text", (text, path) => ({ text, path }));
      config.addDataExtension("bin", { read: false, parser: (path) => path });
      config.addCollection("marked", (api) => api.getFilteredByTag("post").map((item, at) => (item.data.meta.at = at)));
    }
    -- _data/author.json --
    { "name": "Ann", "links": [1] }
    -- _data/none.js --
    export default () => null;
    -- _data/named.js --
    export const a = 1; export default { b: 2 };
    -- _data/common.cjs --
    exports.a = 1;
    -- _data/asks.js --
    export default (data) => data.deep.one + data.eleventy.env.runMode;
    -- _data/notes/a.txt --
    hello
    -- _data/blob.bin --
    x
    -- _data/skipped.yaml --
    a: 1
    -- _data/table.csv --
    a,b
    -- _data/typed.ts --
    export default 1;
    -- _includes/show.njk --
    ---
    list: [layout]
    ---
    {{ [author, none, named, common, asks, notes, blob, skipped, table, typed, kit, computed, schema, title, list, tags, meta, extra] | dump | safe }}
    {{ pkg.name }} {{ eleventy.version }} {{ eleventy.generator }} {{ eleventy.env | dump | safe }} {{ eleventy.directories | dump | safe }}
    {{ page | dump | safe }} {{ collections.all | length }}
    -- posts/posts.json --
    { "layout": "show", "tags": "post", "list": ["folder"], "meta": { "kind": "post" }, "date": "2020-01-01" }
    -- posts/posts.data.json --
    { "extra": "not read" }
    -- posts/posts.yaml --
    extra: not read
    -- posts/a.md --
    ---
    author: Bob
    computed: { title: "{{ 1 }}" }
    schema: Article
    excludeFromCollections: true
    list: [own]
    tags: x,y
    ---
    -- posts/2021-02-03-b.html --
    ---
    override:list: [only]
    author: { links: [2] }
    date: 2030-01-01
    ---
    -- posts/bare.njk --
    ---
    layout: false
    ---
    {{ list }}
    -- posts/c.markdown --
    no page
  `);
  expect(output["posts/a/index.html"]).toContain('[{"name":"Ann","links":[1],"site":"x"},null,');
});

test("front matter and excerpts are split as gray-matter splits them", async () => {
  const { output } = await same({
    "eleventy.config.js": `export default (config) => {
      config.setFrontMatterParsingOptions({ excerpt: true, excerpt_separator: "<!-- more -->", engines: { pairs: (text) => ({ title: text.trim() }) } });
      config.addDateParsing((value) => (value === "then" ? new Date(0) : undefined));
      config.addGlobalData("started", new Date());
      config.addGlobalData("layout", "base.njk");
    }`,
    "_includes/base.njk": "{{ title }}|{{ page.excerpt }}|{{ page.date.toISOString() if date }}|{{ content | safe }}",
    "late.md": "\n---\ntitle: no\n---\ntext",
    "toml.md": '+++\ntitle = "no"\n+++\ntext',
    "spaced.njk": "---\ntitle: yes\n--- \ntext",
    "open.njk": "---\ntitle: yes\n",
    "empty.njk": "---\n---\ntext",
    "windows.njk": "---\r\ntitle: yes\r\n---\r\none\r\ntwo\r\n",
    "marked.njk": "\uFEFF---\ntitle: yes\ndate: then\n---\ntext",
    "excerpt.md": "---\ntitle: yes\n---\nStart\n\n<!-- more -->\nRest",
    "json.njk": '---json\n{ "title": "yes" }\n---\n',
    "object.njk": '---js\n{ title: "a" + "b" }\n---\n',
    "script.njk": '---js\nconst title = "c"; function up(text) { return text.toUpperCase(); }\n---\n{{ up(title) }}',
    "git.njk": "---\ndate: git Last Modified\nlayout: false\n---\n{{ page.date >= started }}",
    "own.njk": "---pairs\nmine\n---\n",
  });
  expect(output["windows/index.html"]).toBe("yes|||one\r\ntwo\r\n");
});

test("computed data, preprocessors and schemas", async () => {
  const { output } = await same(`
    -- eleventy.config.js --
    export default function (config) {
      config.addPreprocessor("drafts", "md,njk", (data, text) => {
        if (data.draft) return false;
        data.title = data.title + "@" + data.page.fileSlug;
        data.page.mine = 1;
        return text.replace("OLD", "{{ title }}");
      });
      config.addCollection("copies", (api) => api.getFilteredByTag("post").map((item) => ({ ...item.data })));
    }
    -- posts/posts.11tydata.js --
    export default {
      tags: ["post"],
      permalink: "/p/{{ page.fileSlug }}/",
      list: ["a", "b", "c"],
      eleventyDataSchema(data) { if (!data.title) throw new Error("no title"); },
      eleventyComputed: {
        permalink: (data) => (data.hidden ? false : data.permalink),
        count: (data) => data.collections.copies?.length,
        list: ["{{ title }}"],
        slug(data) { return this.slugify(data.title); },
        nested: { url: (data) => data.page.url, fixed: 4 },
      },
    };
    -- posts/a.md --
    ---
    title: A
    ---
    OLD {{ count }} {{ list | join: "," }} {{ slug }} {{ nested.url }} {{ nested.fixed }} {{ page.mine }} {{ page.rawInput | size }}
    -- posts/b.md --
    ---
    title: B
    draft: true
    ---
    -- posts/c.md --
    ---
    title: C
    hidden: true
    ---
    -- empty.njk --
    ---
    permalink: ""
    ---
    usual
    -- other.njk --
    ---
    permalink: { serverless: /x/ }
    ---
    -- fixed.njk --
    ---
    permalink: "/{{ a }}/index/"
    dynamicPermalink: false
    ---
    {{ page.url }}
  `);
  expect(output["p/a/index.html"]).toContain("A@a 2 A@a a-a /p/a/ 4 1");
});

test("options of the cascade", async () => {
  const { output } = await same(`
    -- eleventy.config.js --
    export const config = { dir: { input: "src", layouts: "../frames" }, keys: { package: "project" } };
    export default function (config) {
      config.setDataDeepMerge(false);
      config.setDataFileBaseName("folder");
      config.setDataFileSuffixes([".meta", ""]);
      config.setFreezeReservedData(false);
      config.setDataDirectory("facts");
      config.addLayoutAlias("plain", "base");
      config.addUrlTransform(({ urlStem }) => urlStem);
    }
    -- package.json --
    { "type": "module" }
    -- frames/base.njk --
    njk {{ content }}
    -- frames/base.liquid --
    liquid {{ content }}
    -- src/facts/site.json --
    { "a": 1 }
    -- src/x/folder.meta.json --
    { "layout": "plain", "tags": ["a"], "site": { "b": 2 } }
    -- src/x/x.json --
    { "unread": 1 }
    -- src/x/page.njk --
    ---
    tags: b
    permalink: x/page.html
    page: { fileSlug: mine }
    ---
    {{ tags }} {{ site | dump | safe }} {{ unread }} {{ project.type }} {{ page.url }} {{ page.fileSlug }}
  `);
  expect(output["x/page.html"]).toBe('liquid b {"b":2}  module /x/page page');
});
