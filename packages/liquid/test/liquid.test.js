import liquid from "@kit/liquid";
import { Liquid } from "liquidjs";
import { describe, expect, test } from "vitest";
import { built, home, refused } from "../../preset/test/sites.js";

test("Liquid renders .liquid and .html files, and Markdown before Markdown does", async () => {
  const text = "{{ 'a' | upcase }}";
  expect(await built({ "a.liquid": text, "b.html": text, "c.md": `# ${text}` })).toEqual({
    "a/index.html": "A",
    "b/index.html": "A",
    "c/index.html": "<h1>A</h1>\n",
  });
});

test("html: false leaves .html files as they are", async () => {
  expect(await home({ "index.html": "{{ 1 }}" }, (core) => core.use(liquid({ html: false })))).toBe("{{ 1 }}");
});

test("include takes arguments and sees the page; render sees only its arguments", async () => {
  const files = `
    -- _includes/card.html --
    [{{ headline }}{{ content }}{{ title }}]
    -- _includes/short.liquid --
    s{% include "./card.html" %}
    -- index.html --
    ---
    title: T
    cards: [{ headline: a, content: b }]
    ---
    {% for card in cards %}{% include "card.html", headline:
      card.headline, content: card.content %}{% endfor %}{% render "card.html", headline: 1 %}{% include "short" %}`;
  expect(await home(files)).toBe("[abT][1]s[T]");
});

test("Liquid's own layout and block tags work", async () => {
  const files = {
    "_includes/frame.liquid": "<{% block a %}{% endblock %}>",
    "index.liquid": '{% layout "frame" %}{% block a %}A{% endblock %}',
  };
  expect(await home(files)).toBe("<A>");
});

test("async filters and shortcodes work in loops, captures and partials, and have this.page", async () => {
  const files = {
    "_includes/part.liquid": "{% where 3 %}",
    "index.liquid":
      '{% for x in (1..2) %}{{ x | slow }}{% endfor %}{% capture c %}{% around "*", 2 %}{% where 1 %}{% endaround %}{% endcapture %}{{ c }}{% render "part" %}',
  };
  const page = await home(files, (core) => {
    core.addFilter("slow", async (text) => `${text}!`);
    core.addPairedShortcode("around", async (body, mark, times) => body + mark.repeat(times));
    core.addShortcode("where", async function (number) {
      return this.page.url + number;
    });
  });
  expect(page).toBe("1!2!/1**/3");
});

test("assign and increment in one page do not reach the next", async () => {
  const text = "{{ x }}{% assign x = 2 %}{% increment y %}";
  expect(await built({ "_data/x.json": "1", "a.liquid": text, "b.liquid": text })).toEqual({
    "a/index.html": "10",
    "b/index.html": "10",
  });
});

test("the date filter uses the site's time zone", async () => {
  const files = { "index.liquid": '---\ndate: 2024-03-01T02:00:00Z\n---\n{{ page.date | date: "%d %H" }}' };
  expect(await home(files)).toBe("01 02");
  expect(await home(files, (core) => core.configure({ timeZone: "America/Denver" }))).toBe("29 19");
});

test("a site can set the library's options, reach it, or bring its own", async () => {
  const options = (core) => core.use(liquid({ options: { jsTruthy: true } }));
  expect(await home({ "index.liquid": "{% if 0 %}a{% else %}b{% endif %}" }, options)).toBe("b");
  const reach = (core) => core.on("liquid", (library) => library.registerFilter("own", () => "reached"));
  expect(await home({ "index.liquid": "{{ 1 | own }}" }, reach)).toBe("reached");
  const library = new Liquid({ outputDelimiterLeft: "[[", outputDelimiterRight: "]]" });
  expect(await home({ "index.liquid": "[[ 1 ]]{{ 2 }}" }, (core) => core.use(liquid({ library })))).toBe("1{{ 2 }}");
});

test("a library from another copy of LiquidJS has its forloop, block and literals", async () => {
  const library = new (await import("liquidjs/dist/liquid.node.mjs")).Liquid({
    root: ["_includes"],
    extname: ".liquid",
  });
  expect(library).not.toBeInstanceOf(Liquid);
  const files = {
    "_includes/frame.liquid": "{% block a %}frame{% endblock %}",
    "index.liquid": `{% layout "frame" %}{% block a %}{{ block.super }}
      {%- for n in (1..2) %} {{ forloop.index }}/{{ forloop.length }}:{{ forloop.first }}{% endfor %} {{ "" == empty }}{% endblock %}`,
  };
  expect(await home(files, (core) => core.use(liquid({ library })))).toBe("frame 1/2:true 2/2:false true");
});

describe("bad input", () => {
  test.each([
    ["{{ a | upcas }}", "unknown-filter", 'Did you mean "upcase"?'],
    ['{{ a | date("%Y") }}', "template-failed", "follow a colon"],
    ["{% gone %}", "unknown-tag", '"gone"'],
    ["{% post_url 2024-01-01-a %}", "unknown-tag", "source file"],
    ["{{ a | relative_url }}", "unknown-filter", 'called "url"'],
    ["{% if a %}\nmore\n", "template-failed", "not closed"],
    ["{{ a \nmore\n", "template-failed", "not closed"],
    ['{% include "gone" %}', "include-not-found", "gone.liquid"],
    ["{% include gone %}", "include-not-found", "quotes"],
  ])("%j on line 7, under front matter", async (text, code, words) => {
    expect(await refused(`a.md:7 ${code}`, { "a.md": `---\na: 1\nb: 2\nc: 3\n---\ntext\n${text}` })).toContain(words);
  });

  test("a fault in an include is reported there", async () => {
    const files = { "a.md": '---\na: 1\n---\n{% include "x" %}', "_includes/x.liquid": "\n{{ 1 | gone }}" };
    await refused("_includes/x.liquid:2 unknown-filter", files);
  });

  test.each(["include", "render", "layout"])("%s that recurses without end", async (tag) => {
    const text = `\n{% ${tag} "x" %}`;
    await refused("_includes/x.liquid:2 include-depth", { "a.liquid": text, "_includes/x.liquid": text });
  });
});
