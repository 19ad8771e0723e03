import { expect, test } from "vitest";
import { same } from "./both.js";

const post = (day, more = "") => `---\ndate: 2020-01-0${day}\n${more}\n---\nDay ${day}`;

// All pages are in one language, since Eleventy's order among languages is a race.
test("collections hold Eleventy's pages, in its order", async () => {
  const { output } = await same({
    "eleventy.config.js": `export default (config) => {
      const urls = (items) => items.map((item) => item.url).join(" ");
      config.addGlobalData("date", new Date(0));
      config.setLibrary("md", { render: (text) => text });
      config.addFilter("urls", urls);
      config.addFilter("keys", Object.keys);
      config.addFilter("copied", (item) => ({ ...item }).templateContent + Object.hasOwn(item, "templateContent"));
      config.addFilter("source", async (item) => (await item.template.read()).content + (await item.template.inputContent).length);
      config.addCollection("first", (api) => urls(api.getAll()));
      config.addCollection("tagList", (api) => [...new Set(api.getAll().flatMap((item) => item.data.tags ?? []))]);
      config.addCollection("later", async (api) => urls(api.items));
      config.addCollection("globs", (api) => [["./[AB].md"], "deep/**", ["*.md", "!a.md"], "deep"].map((glob) => urls(api.getFilteredByGlob(glob))));
      config.addCollection("x", (api) => api.getFilteredByTags("x").reverse());
      config.addCollection("linked", (api) => { api.getFilteredByTag("y").forEach((item, at, all) => { item.data.before = all[at - 1]?.url; }); });
      return { markdownTemplateEngine: "njk" };
    }`,
    "a.md": post(3, "tags: [y]"),
    "b.md": post(2, "tags: [x, z]"),
    "c.md": `${post(4, "tags: [y, x]")} {{ before }} {% set p = collections.y | getPreviousCollectionItem %}{{ p.url }}`,
    "d.md": post(1, "tags: [y, z]\neleventyExcludeFromCollections: [z]"),
    "e.md": post(1, "tags: [z]\neleventyExcludeFromCollections: true"),
    "f.md": post(1, "eleventyExcludeFromCollections: 'true'\npermalink: false"),
    "deep/g.md": post(5, "tags: [w, y]"),
    "paged.md":
      "---\npagination: { data: collections.y, size: 2 }\ntags: lists\n---\n{{ pagination.items | urls }} {{ pagination.hrefs }} {{ pagination.href | dump }}",
    "whole.md": "---\npagination: { data: collections.y, size: Infinity }\n---\n{{ pagination.items | urls }}",
    "unused.md": "---\npagination: { data: collections.nothing, size: 1 }\n---\n",
    "tag.md":
      "---\npagination: { data: collections.tagList, size: 1, alias: tag, addAllPagesToCollections: true }\npermalink: /t/{{ tag }}/\n---\n{{ collections[tag] | urls }}",
    "names.md":
      "---\npagination: { data: collections, size: 1, alias: name, filter: [linked] }\npermalink: /n/{{ name }}/\n---\n{{ pagination.pageNumber }}",
    "map.md": "---\npagination: { data: collections.all, size: 50 }\n---\n{{ pagination.items | urls }}",
    "index.md": "---\nlayout: lists\n---",
    "_includes/lists.njk": `{{ collections | keys }}
      {{ collections.first }}
      {{ collections.later }}
      {{ collections.globs | dump }}
      {{ collections.all | urls }}
      {{ collections.y[1] | copied }} {{ collections.y[1] | source }}`,
  });
  expect(output["c/index.html"]).toBe("Day 4 /a/ /a/");
});

test("a transform that waits does not hold up the other pages", async () => {
  const config = `let release; const both = new Promise((resolve) => { release = resolve; }); let count = 0;
    export default (config) => config.addTransform("meet", async (text) => { if (++count === 2) release(); await both; return text + count; });`;
  const { output } = await same({ "eleventy.config.js": config, "a.njk": "a", "b.njk": "b" });
  expect(output).toEqual({ "a/index.html": "a2", "b/index.html": "b2" });
});

test("all content is rendered before any layout, which shows when a site keeps state", async () => {
  const { output } = await same(`
    -- eleventy.config.js --
    let count = 0;
    export default function (config) {
      config.addGlobalData("date", new Date(0));
      config.addShortcode("next", () => String(++count));
      config.addShortcode("total", () => String(count));
      config.addCollection("all", (api) => api.getAll().filter((item) => !item.data.secret));
    }
    -- _includes/base.njk --
    {{ content | safe }} of {% total %}: {% for item in collections.t %}{{ item.url }}{% endfor %} {{ collections.all.length }}
    -- a.njk --
    ---
    layout: base
    tags: t
    ---
    {% next %}
    -- b.njk --
    ---
    layout: base
    secret: true
    ---
    {% next %}{{ collections.t.reverse().length }}
    -- c.njk --
    ---
    layout: base
    tags: t
    ---
    {% next %}
  `);
  expect(output["a/index.html"]).toBe("1 of 3: /c//a/ 2");
});
