import { expect, test } from "vitest";
import { eleventySite, same } from "./both.js";

const dated = (more = "") => `---\ndate: 2020-01-01\n${more}\n---\n`;

test("a tag that a page repeats stays in its data, and an empty one is none", async () => {
  const { output } = await same({
    "posts/posts.json": '{ "tags": "post" }',
    "posts/a.njk": `${dated("tags: [post, x]")}{{ tags }} {{ collections.post | length }}`,
    "empty.njk": `${dated('tags: ""')}{{ tags | length }}`,
    "off.njk": `${dated("tags: false")}{{ tags | length }}`,
  });
  expect(output).toEqual({ "posts/a/index.html": "post,post,x 1", "empty/index.html": "0", "off/index.html": "0" });
});

test("tags that are numbers come first among the collections", async () => {
  const { output } = await same({
    "a.njk": `${dated("tags: [news, 2024, 2023]")}{% for name, _ in collections %}{{ name }} {% endfor %}`,
  });
  expect(output["a/index.html"]).toBe("2023 2024 news all ");
});

test("a computed key that reads itself gets empty text, and a data file may hold nothing", async () => {
  const { output } = await same({
    "eleventy.config.js": 'export default (config) => config.addDataExtension("txt", () => undefined);',
    "_data/eleventyComputed.js": 'export default { summary: (data) => data.summary ?? "fallback" };',
    "_data/none.json": "null",
    "_data/blank.json": "",
    "_data/unread.txt": "text",
    "a.njk": "[{{ summary }}] {{ [none, blank, unread] | dump }}",
  });
  expect(output["a/index.html"]).toBe("[] [null,{},null]");
});

test("data called content hides a page's text from its layouts", async () => {
  const { output, warnings } = await same({
    "eleventy.config.js": "export default (config) => config.setFreezeReservedData(false);",
    "_includes/base.njk": "[{{ content }}]",
    "a.njk": "---\nlayout: base\ncontent: data\n---\ntext",
    "b.njk": "---\nlayout: base\ncontent: data\n---\n",
    "c.njk": "---\nlayout: base\n---\ntext",
  });
  expect(output).toEqual({ "a/index.html": "[data]", "b/index.html": "[data]", "c/index.html": "[text]" });
  expect(warnings).toEqual(["content-hidden a.njk:3"]);
});

test("macros imported with context see the variables as they were, and filters can list them", async () => {
  const { output } = await same({
    "eleventy.config.js": `export default (config) =>
      config.addFilter("named", function (name) { return this.getVariables()[name]; });`,
    "_data/menu.json": '{ "first": "Home" }',
    "_includes/menu.njk": "{% macro show() %}{{ menu.first }} {{ early }} [{{ late }}]{% endmacro %}",
    "a.njk": `{% set early = 1 %}{% import "menu.njk" as menu with context %}{% set late = 2 %}{{ menu.show() }} {{ "late" | named }}`,
  });
  expect(output["a/index.html"]).toBe("Home 1 [] 2");
});

test("super() is rendered once, before the rest of its block", async () => {
  const { output } = await same({
    "eleventy.config.js": 'export default (config) => { let n = 0; config.addShortcode("count", () => ++n); };',
    "_includes/macros.njk": "{% macro item(text) %}[{{ text }}]{% endmacro %}",
    "_includes/base.njk": '{% block side %}{% from "macros.njk" import item %}{% count %}{{ late }}{% endblock %}',
    "a.njk": `{% extends "base.njk" %}
      {% block side %}{% set late = "late" %}{{ item("a") }} {% count %} {{ super() }} {{ super() }}{% endblock %}`,
  });
  expect(output["a/index.html"]).toBe("[a] 2 1 1");
});

test("renderTemplate in Nunjucks need not be closed, and keeps the line break after it", async () => {
  const { output, warnings } = await same({
    "eleventy.config.js": `import { RenderPlugin } from "@11ty/eleventy";
      export default (config) => { config.addPlugin(RenderPlugin); config.setNunjucksEnvironmentOptions({ trimBlocks: true }); }`,
    "closed.njk": '{% renderTemplate "liquid", { a: 1 } %}{{ a | plus: 1 }}{% endrenderTemplate %}\nnext',
    "slip.njk": '{% renderTemplate "md" %}*a*{% renderTemplate %} {{ 1 + 1 }}',
    "open.njk": '{% renderTemplate "md" %}*a* {{ 1 + 1 }}',
  });
  expect(output).toMatchObject({ "closed/index.html": "2\nnext", "open/index.html": "*a* 2" });
  expect(warnings.map((each) => each.split(" ")[0])).toContain("unclosed-tag");
});

test("a language's own permalink function is asked about permalink: false", async () => {
  const { output } = await same({
    "eleventy.config.js": `export default (config) => {
      config.addTemplateFormats("up");
      config.addExtension("up", {
        outputFileExtension: "txt",
        compile: (text) => () => text.toUpperCase(),
        compileOptions: { permalink: (_, path) => (path.includes("moved") ? () => "elsewhere.txt" : undefined) },
      });
    }`,
    "computed/computed.11tydata.js": "export default { eleventyComputed: { permalink: () => false } };",
    "computed/a.up": "a",
    "computed/b.md": "b",
    "hidden.up": "---\npermalink: false\n---\nhidden",
    "moved.up": "---\npermalink: false\n---\nmoved",
  });
  expect(output).toEqual({ "computed/a.txt": "A", "elsewhere.txt": "MOVED" });
});

test("the command can be run by the path that it has in Eleventy", async () => {
  const site = eleventySite({ "a.md": "a", "broken/b.njk": "{{" });
  site.install("kit");
  const run = (input) => site.node(["node_modules/@11ty/eleventy/cmd.cjs", `--input=${input}`]).ended;
  expect((await run("a.md")).code).toBe(0);
  expect(site.output()).toEqual({ "a/index.html": "<p>a</p>\n" });
  expect((await run("broken")).code).toBe(1);
});

test("an input folder above the project's has no pages in the project's includes", async () => {
  const site = eleventySite({
    "app/eleventy.config.js": `export const config = { dir: { input: "../", includes: "app/parts", data: "app/data", output: "out" } };`,
    "app/parts/base.njk": "[{{ content }}]",
    "app/data/unwanted.md": "",
    "app/own.njk": "{{ page.inputPath }}",
    "note.njk": "---\nlayout: base\n---\n{{ page.inputPath }}",
  });
  const build = async (name) => {
    const { code, stderr } = await site.run(name, [], {}, "app");
    expect(code, stderr).toBe(0);
    const output = site.output("app/out");
    site.remove("app/out");
    return output;
  };
  const theirs = await build("eleventy");
  expect(Object.keys(theirs).sort()).toEqual(["app/own/index.html", "note/index.html"]);
  expect(await build("kit")).toEqual(theirs);
});

test("a virtual page in none of the site's formats is left out, but a virtual layout is not", async () => {
  const { output, warnings } = await same({
    "eleventy.config.js": `export default (config) => {
      config.setTemplateFormats("md");
      config.addTemplate("unknown.vto", "");
      config.addTemplate("unwanted.njk", "");
      config.addTemplate("_includes/base.njk", "[{{ title }}]");
      config.addTemplate("a.md", "", { layout: "base.njk", title: "A" });
    }`,
  });
  expect(output).toEqual({ "a/index.html": "[A]" });
  expect(warnings.map((each) => each.trim())).toEqual(["format-missing", "format-missing"]);
});
