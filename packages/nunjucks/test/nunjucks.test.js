import nunjucks from "@kit/nunjucks";
import library from "nunjucks";
import { describe, expect, test } from "vitest";
import { built, home, presetSite, refused } from "../../preset/test/sites.js";

const tick = () => new Promise((resolve) => setImmediate(resolve));

function addSlow(core) {
  core.addFilter("slow", (text) => tick().then(() => `${text}!`));
  core.addShortcode("slow", (text) => tick().then(() => `<${text}>`));
  core.addPairedShortcode("around", (body, mark = "*") => tick().then(() => mark + body + mark));
}

test.each([
  ["a macro", "{% macro m(x) %}a{% slow x %}{{ x | slow }}b{% endmacro %}{{ m(1) }}{{ m(2) }}", "a<1>1!ba<2>2!b"],
  ["an imported macro", "{% from 'm.njk' import m %}{{ m(1) }}.", "<1>."],
  ["a call block", "{% macro m() %}({{ caller() }}){% endmacro %}{% call m() %}{% slow 1 %}{% endcall %}", "(<1>)"],
  ["a set block", "{% set x %}a{% slow 1 %}b{% endset %}{{ x | safe }}", "a<1>b"],
  ["setAsync", "{% setAsync 'x' %}{% slow 1 %}{% endsetAsync %}{{ x | safe }}", "<1>"],
  ["an include in a loop", "{% for x in [1, 2] %}{% include 'x.njk' %}{% endfor %}.", "<1><2>."],
  ["an include in an if", "{% set x = 1 %}{% if x %}{% include 'x.njk' %}{% endif %}.", "<1>."],
  ["a parent's block", "{% extends 'base.njk' %}{% block a %}{{ super() }}{% slow 2 %}{% endblock %}", "[<1><2>]"],
  ["a paired shortcode", "{% around %}{% around '_' %}{% slow 1 | slow %}{% endaround %}{% endaround %}", "*_<1!>_*"],
  ["a condition", "{% if 1 | slow == '1!' %}yes{% endif %}", "yes"],
])("async filters and shortcodes work in %s", async (_, text, expected) => {
  const files = {
    "index.njk": text,
    "_includes/m.njk": "{% macro m(x) %}{% slow x %}{% endmacro %}",
    "_includes/x.njk": "{% slow x %}",
    "_includes/base.njk": "[{% block a %}{% slow 1 %}{% endblock %}]",
  };
  expect(await home(files, addSlow)).toBe(expected);
});

test("super() works in a block inside another, where the library prints nothing", async () => {
  const files = {
    "_includes/base.njk": "{% block a %}{% block b %}B{% endblock %}{% endblock %}",
    "index.njk": '{% extends "base.njk" %}{% block a %}({% block b %}{{ super() }}{% endblock %}){% endblock %}',
  };
  expect(await home(files)).toBe("(B)");
});

test("each async shortcode runs once, in the order written", async () => {
  const calls = [];
  await built(
    { "index.njk": "{% note 1 %}{% around %}{% note 2 %}{% note 3 %}{% endaround %}{% note 4 %}" },
    (core) => {
      addSlow(core);
      core.addShortcode("note", (number) => tick().then(() => calls.push(number)));
    },
  );
  expect(calls).toEqual([1, 2, 3, 4]);
});

test("filters and shortcodes have this.page, in imported macros too", async () => {
  const output = await built(
    `
    -- _includes/m.njk --
    {% macro m() %}{% here %}{% endmacro %}
    -- a.njk --
    {% from "m.njk" import m %}{{ m() }} {{ 1 | here }}`,
    (core) => {
      function here() {
        return this.page.url;
      }
      core.addFilter("here", here);
      core.addShortcode("here", here);
    },
  );
  expect(output).toEqual({ "a/index.html": "/a/ /a/" });
});

test("a shortcode takes named arguments, and its result is not escaped", async () => {
  const add = (core) => core.addShortcode("tag", ({ name }) => `<${name}>`);
  expect(await home({ "index.njk": '{% tag name="b" %}{{ "<" }}' }, add)).toBe("<b>&lt;");
});

test("includes are found in the includes folder, the project, and beside the page", async () => {
  const files = `
    -- _includes/a.njk --
    a
    -- css/b.css --
    b
    -- posts/c.txt --
    c
    -- posts/one.njk --
    {% include "a.njk" %}{% include "css/b.css" %}{% include "./c.txt" %}`;
  expect(await built(files)).toEqual({ "posts/one/index.html": "abc" });
});

test("a variable that one page sets does not reach the next", async () => {
  const output = await built({ "_data/x.json": "1", "a.njk": "{% set x = 2 %}{{ x }}", "b.njk": "{{ x }}" });
  expect(output).toEqual({ "a/index.html": "2", "b/index.html": "1" });
});

test("a site can bring its own environment, and build with it twice", async () => {
  const env = new library.Environment(null, { autoescape: false }).addGlobal("mine", "<i>");
  const made = presetSite({ "index.njk": "{{ mine }}{% slow 1 %}" }, (core) => {
    core.use(nunjucks({ library: env }));
    addSlow(core);
  });
  await made.build();
  expect((await made.build()).output).toEqual({ "index.html": "<i><1>" });
});

describe("bad input", () => {
  const top = "---\na: 1\nb: 2\nc: 3\n---\ntext\n";

  test.each([
    ["{{ a | uper }}", "unknown-filter", 'Did you mean "upper"?'],
    ["{% gone %}", "unknown-tag", '"gone"'],
    ['{{ a | date: "%Y" }}', "template-failed", "| date(…)"],
    ["{{ a + }}", "template-failed", "not valid Nunjucks"],
    ["{% if a %}\nmore\nand more\n", "template-failed", "endif"],
    ["{% for x in a %}\n{% if a %}{% endif %}\nmore\n", "template-failed", "endfor"],
    ["{# open\nmore\nand more\n", "template-failed", "comment is never closed"],
    ["{{ missing() }}", "template-failed", "missing is called"],
    ["{{ 1 is gone }}", "template-failed", "gone"],
    ['{% include "gone.njk" %}', "include-not-found", "gone.njk"],
  ])("%j on line 7, under front matter", async (text, code, words) => {
    expect(await refused(`a.njk:7 ${code}`, { "a.njk": top + text })).toContain(words);
  });

  test("a fault in an include is reported there, once for all pages", async () => {
    const page = '{% include "x.njk" %}';
    const files = { "a.njk": page, "b.njk": page, "_includes/x.njk": "\n{{ 1 | gone }}" };
    expect(await refused("_includes/x.njk:2 unknown-filter", files)).toContain("a.njk and 1 other page");
  });

  test.each([
    ["includes", '{% include "x.njk" %}'],
    ["extends", '{% extends "x.njk" %}'],
    ["imports", '{% import "x.njk" as x %}'],
    ["calls", "{% macro m() %}{{ m() }}{% endmacro %}{{ m() }}"],
  ])("a template that %s itself without end", async (_, text) => {
    await refused("_includes/x.njk:2 include-depth", {
      "a.njk": '{% include "x.njk" %}',
      "_includes/x.njk": `\n${text}`,
    });
  });

  test("a filter that fails names the template's line and its own", async () => {
    const filter = 'core.addFilter("boom", async () => { throw new Error("no good"); });';
    const printed = await refused("a.njk:7 function-failed", { "a.njk": `${top}{{ 1 | boom }}` }, filter);
    expect(printed).toMatch(/"boom" failed: no good.*kit\.config\.js:4/s);
  });
});
