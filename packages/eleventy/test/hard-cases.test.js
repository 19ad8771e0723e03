import { expect, test } from "vitest";
import { eleventySite, same } from "./both.js";

test("where the right result would change a site, Eleventy's is kept, with a warning", async () => {
  const files = {
    "eleventy.config.js": `import { HtmlBasePlugin } from "@11ty/eleventy";
      export default (config) => { config.addPlugin(HtmlBasePlugin); config.addBundle("css"); config.addGlobalData("tags", ["global"]); }`,
    "escaped.njk": '---\ntitle: A & B\neleventyComputed:\n  more: "{{ title }}"\n---\n{{ more }}',
    "folder/folder.json": '{ "override:tags": ["own"] }',
    "folder/a.njk": "{{ tags }}",
    "tagged.njk": "---\neleventyComputed:\n  tags: [late]\n---\n{{ collections.late | length }}",
    "dated.liquid": "---\ndate: 2024-03-01\npermalink: \"/{{ page.date | date: '%Y/%m/%d' }}/\"\n---",
    "overrun.njk": "---\ndate: 2023-02-31\n---\n{{ page.date.toISOString() }}",
    "draft.md": "---\ndraft: true\n---",
    "code.md": "text\n```\n{{ msg }}\n```",
    "slug.njk": '{{ "日本語" | slugify }}',
    "C# notes.njk": "{{ page.url }}",
    "twice.njk": "<a href=\"{{ '/a/' | url }}\"></a>",
    "links.md": "[fine](../code/)\n![](photo.jpg)\n[other](code.md)",
    "photo.jpg": "",
    "styled.njk": "---\ntags: styled\n---\n{% css %}a {}{% endcss %}",
    "list.njk": '<style>{% getBundle "css" %}</style>List {{ collections.styled[0].content }}',
  };
  const { output, warnings } = await same(files, { args: ["--pathprefix=sub"], env: { TZ: "America/Denver" } });
  expect(output).toMatchObject({ "escaped/index.html": "A &amp;amp; B", "2024/02/29/index.html": "" });
  expect(warnings.sort()).toEqual([
    "bundle-left-behind list.njk",
    "code-rendered code.md:3",
    "computed-tags tagged.njk:3",
    "dead-link links.md:2",
    "dead-link links.md:3",
    "draft-published draft.md:2",
    "empty-slug slug.njk",
    "escaped-twice escaped.njk:4",
    "invalid-date overrun.njk:2:7",
    "local-date dated.liquid:3",
    "override-ignored folder/folder.json",
    "prefix-twice twice.njk",
    "unsafe-url C# notes.njk",
  ]);
});

test("a file that no page makes any more stays, with a warning", async () => {
  const site = eleventySite({ "a.md": "a", "b.md": "b" });
  await site.run("kit");
  site.remove("b.md");
  expect((await site.run("kit")).stderr).toContain("no page makes any more: b/index.html");
  expect(Object.keys(site.output())).toEqual(["a/index.html", "b/index.html"]);
});

test("where Eleventy fails or loses text, Kit gives the right result", async () => {
  const site = eleventySite({
    "eleventy.config.js": `export default (config) => {
      config.addShortcode("slow", async () => "slow");
      config.addCollection("sizes", (api) => api.getFilteredByTag("post").map((item) => item.content.length));
      config.addPassthroughCopy("pics (old)").addPassthroughCopy("missing");
    }`,
    "pics (old)/a.txt": "a",
    "post.njk": "---\ntags: post\ndate: 2023-02-03 10:30\n---\n{{ page.date.toISOString() }}",
    "computed.njk": '---\non: true\neleventyComputed:\n  a: "{% if on %}{{ b }}{% endif %}"\n  b: B\n---\n{{ a }}',
    "macro.njk": '{% macro m() %}{% slow %}{% endmacro %}{{ m() }} {{ collections.sizes }} {% include "marked.njk" %}',
    "json.njk": "{{ collections.post | dump | safe }}",
    "_includes/marked.njk": "\uFEFFx",
    "wide.njk": Buffer.from("\uFEFFwide", "utf16le"),
    "blank.njk": "---\npermalink: /b/{{ titel }}/\n---",
  });
  const { code, stderr } = await site.run("kit");
  expect(code, stderr).toBe(0);
  expect(site.output()).toMatchObject({
    "pics (old)/a.txt": "a",
    "post/index.html": "2023-02-03T10:30:00.000Z",
    "computed/index.html": "B",
    "macro/index.html": "slow 24 x",
    "wide/index.html": "wide",
  });
  expect(JSON.parse(site.output()["json/index.html"])[0].url).toBe("/post/");
  expect(stderr).toMatch(/no missing to copy/);
  expect(stderr).toMatch(/uses "titel"/);
});

test("every broken page is reported, at its true place", async () => {
  const site = eleventySite({
    "a.njk": "---\na: 1\nb: 2\nc: 3\n---\n\n{{ 1 | nope }}",
    "x/x.json": '{\n"permalink": 5 }',
    "x/b.md": "",
    "y/y.11tydata.js": 'export default { eleventyDataSchema() { throw new Error("no title"); } }',
    "y/c.md": "",
    "y/d.md": "",
  });
  const { code, stderr } = await site.run("kit");
  expect(code).toBe(1);
  for (const place of ["a.njk:7", "x/x.json:2", "y/c.md:1", "y/d.md:1"]) expect(stderr).toContain(place);
});
