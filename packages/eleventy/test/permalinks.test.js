import { expect, test } from "vitest";
import { same } from "./both.js";

test("a permalink sees computed keys only if it is computed too", async () => {
  const computed = 'eleventyComputed:\n  title: "{{ title }} and more"\n  extra: late';
  const { output, warnings } = await same({
    "a.njk": `---\ntitle: A\npermalink: "{{ title | slugify }}.txt"\n${computed}\n---\n{{ title }}`,
    "b.liquid": `---\ntitle: B\npermalink: "{{ title }}{{ extra }}.txt"\n${computed}\n---\n{{ extra }}`,
    "c.njk": `---\ntitle: C\n${computed}\n  permalink: "{{ title | slugify }}.txt"\n---\n`,
    "d.11ty.js": `export const render = ({ meta, page }) => meta.name + page.date.getUTCFullYear();
      export const data = {
        date: "2020-01-01",
        meta: { name: "d" },
        permalink: ({ meta }) => meta.name + ".txt",
        eleventyComputed: { meta: { name: () => "other" }, date: () => new Date(0) },
      };`,
  });
  expect(output).toEqual({ "a.txt": "A and more", "B.txt": "late", "c-and-more.txt": "", "d.txt": "other2020" });
  expect(warnings).toContain("computed-too-late b.liquid:3");
});

test("a page with no file still takes its turn at layouts and transforms", async () => {
  const { output } = await same({
    "eleventy.config.js": `let count = 0;
      export default (config) => {
        config.addShortcode("count", () => ++count);
        config.addTransform("count", (text) => text + " " + ++count);
      }`,
    "_includes/frame.njk": "{% count %}",
    "a.njk": "---\ndate: 2020-01-01\nlayout: frame.njk\npermalink: false\n---",
    "b.njk": "---\ndate: 2020-01-01\nlayout: frame.njk\n---",
  });
  expect(output).toEqual({ "b/index.html": "2 4" });
});

test("an alias falls back on data of its name, pagination has Eleventy's keys, and a day may end at 24:00", async () => {
  const { output } = await same({
    "_data/cake.json": '{ "size": "small", "tiers": [1], "icing": { "colour": "white" } }',
    "a.njk": `---
date: "2020-12-31T24:00"
cakes: [{ tiers: [2], icing: { sweet: true } }, { size: large, icing: {} }]
pagination: { data: cakes, size: 1, alias: cake }
---
{{ cake | dump | safe }} {{ page.date.getUTCFullYear() }} {{ pagination | dump | safe }}`,
  });
  expect(output["a/index.html"]).toContain('{"size":"small","tiers":[2],"icing":{"colour":"white","sweet":true}} 2021');
});
