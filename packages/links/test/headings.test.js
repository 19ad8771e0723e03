import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { using } from "./using.js";

const LIST = `{% macro list(all) %}{% for h in all %}<a href="#{{ h.id }}"></a>{{ list(h.children) }}{% endfor %}{% endmacro %}`;
const listed = (markup) => Array.from(markup.matchAll(/href="[^"#]*#([^"]*)"/g), ([, id]) => id);
const idsOf = (markup, tag) => Array.from(markup.matchAll(new RegExp(`<${tag} id="([^"]*)"`, "g")), ([, id]) => id);
const post = (body) => `---\nlayout: base\ntags: post\n---\n${body}`;

test("a footnote's number is no part of a heading's text", async () => {
  const files = {
    "_includes/base.liquid": "{{ content | headings | map: 'text' | join: '|' }}",
    "index.md": post("## Step 1[^a]\n## Tides[^a] today\n\n[^a]: A note."),
  };
  expect((await output(files, using()))["index.html"]).toBe("Step 1|Tides today");
});

test("headings are a tree, with plain text", async () => {
  const files = {
    "_includes/base.liquid": "{{ content | headings | json }}",
    "index.html": post(`<h3>Early</h3><h2>Q&amp;A <code>&lt;b&gt;</code></h2><h4 id="own">Deep
      down<a aria-hidden="true">#</a></h4><h3>Next</h3><h2></h2><pre>&lt;h2&gt;</pre><!-- <h2>No</h2> -->`),
  };
  expect(JSON.parse((await output(files, using()))["index.html"])).toEqual([
    { level: 3, id: "early", text: "Early", children: [] },
    {
      level: 2,
      id: "qa-b",
      text: "Q&A <b>",
      children: [
        { level: 4, id: "own", text: "Deep down", children: [] },
        { level: 3, id: "next", text: "Next", children: [] },
      ],
    },
  ]);
});

test.for([
  ["as it is", "content"],
  ["through a filter", 'content | replace("<p>", "<p class=x>")'],
])("the ids are the published ones, whatever the layouts take, with the content %s", async ([, shown]) => {
  const files = {
    "_includes/outer.njk": '<main id="main">{{ content | safe }}</main><p id="foot"><h4>Last</h4>',
    "_includes/base.njk": `---\nlayout: outer\n---\n${LIST}<h1>Setup</h1>{{ list(content | headings) }}{{ ${shown} | safe }}`,
    "index.md": post('## Setup\n## Setup\n## Main\n## Foot\n## Last\n## Own\n\ntext\n\n<h2 id="own">Mine</h2>'),
  };
  const { output, warnings } = await site(files, using()).build();
  const ids = ["setup-1", "setup-2", "main-1", "foot-1", "last", "own-1", "own"];
  expect([listed(output["index.html"]), idsOf(output["index.html"], "h2"), warnings]).toEqual([ids, ids, []]);
});

test("layouts run once where nothing clashes, and later handlers of render see each page's text once", async () => {
  const files = {
    "_includes/base.njk": `${LIST}{% count %}<p id="main">{{ list(content | headings) }}{{ content | safe }}`,
    "a.md": post("## Other"),
    "b.md": post("## Main"),
  };
  const runs = [];
  const built = await output(files, (core) => {
    using()(core);
    core.addShortcode("count", function () {
      return runs.push(this.page.url) && "";
    });
    core.on("render", (text) => `${text}!`);
  });
  expect(runs).toEqual(["/a/", "/b/", "/b/"]);
  expect(built["b/index.html"]).toMatch(/#main-1.*\n!$/s);
});

test("another page's headings have the ids of that page", async () => {
  const all = "{% for p in collections.post %}{% for h in p.content | headings %}";
  const files = {
    "_includes/base.njk": `<p id="main">${all}<a href="{{ p.url }}#{{ h.id }}"></a>{% endfor %}{% endfor %}{{ content | safe }}`,
    "a.md": post("## Main"),
    "b.md": post("## Main\n## More"),
  };
  const { output, warnings } = await site(files, using()).build();
  const ids = ["main-1", "main-1", "more"];
  expect([listed(output["a/index.html"]), listed(output["b/index.html"]), warnings]).toEqual([ids, ids, []]);
});

test("a page that is made of chapters lists each one's own headings, in rebuilds too", async () => {
  const chapter = (name) => `---\ntags: part\npermalink: false\ndate: 2024-01-01\n---\n## ${name}\n### Usage`;
  const loop = (inner) => `{% for p in collections.part %}${inner}{% endfor %}`;
  const made = site(
    {
      "_includes/base.njk": "{{ content | safe }}",
      "index.njk": post(LIST + loop("{{ list(p.content | headings) }}") + loop("{{ p.content | safe }}")),
      "a.md": chapter("A"),
      "b.md": chapter("B"),
    },
    using(),
  );
  const build = async () => listed((await made.build({ incremental: true })).output["index.html"]);
  expect(await build()).toEqual(["a", "usage", "b", "usage-1"]);
  made.write({ "_includes/base.njk": '<p id="b">{{ content | safe }}' });
  expect(await build()).toEqual(["a", "usage", "b-1", "usage-1"]);
});

test("the option headingIds holds for the filter", async () => {
  const files = {
    "_includes/base.njk": `${LIST}{{ list(content | headings) }}{{ content | safe }}`,
    "index.md": post('## One\n<h2 id="two">Two</h2>'),
  };
  const ids = async (headingIds) => listed((await output(files, using({ headingIds })))["index.html"]);
  expect([await ids(false), await ids((text) => `s-${text}`)]).toEqual([
    ["", "two"],
    ["s-One", "two"],
  ]);
});

test("fifty thousand equal headings are numbered in turn, around the numbers that are taken", async () => {
  const built = await output({ "index.html": `<p id="a-2">${"<h2>A</h2>".repeat(50_000)}` }, using());
  const ids = idsOf(built["index.html"], "h2");
  expect([...ids.slice(0, 3), ids.at(-1)]).toEqual(["a", "a-1", "a-3", "a-50000"]);
});
