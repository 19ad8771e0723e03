import markdown from "@kit/markdown";
import { describe, expect, test } from "vitest";
import { home } from "../../preset/test/sites.js";

const withNote = (options) => (core) => {
  core.use(markdown(options));
  core.addPairedShortcode("note", async function (body) {
    return `<aside>${await this.markdown(body)}</aside>`;
  });
};

test("the filter renders data", async () => {
  const data = "---\nintro: |\n  - *a*\n    - b\n---\n";
  const html = "<ul>\n<li><em>a</em>\n<ul>\n<li>b</li>\n</ul>\n</li>\n</ul>";
  expect(await home({ "index.liquid": `${data}{{ intro | markdown }}{{ none | markdown }}` })).toBe(html);
  expect(await home({ "index.njk": `${data}{{ intro | markdown | safe }}` })).toBe(html);
});

test("another plugin's filter of that name wins", async () => {
  const own = { name: "a", setup: (core) => core.addFilter("markdown", () => "own") };
  const setup = (core) => [markdown(), own].forEach((each) => void core.use(each));
  expect(await home({ "index.liquid": "{{ 1 | markdown }}" }, setup)).toBe("own");
});

test("a shortcode's body may be indented", async () => {
  const page = "{% note %}\n    # a\n\n    - b\n{% endnote %}";
  expect(await home({ "index.njk": page }, withNote())).toBe("<aside><h1>a</h1>\n<ul>\n<li>b</li>\n</ul></aside>");
});

describe.each(["liquid", "njk"])("in a Markdown page, after %s", (pre) => {
  const render = (text) => home({ "index.md": text }, withNote({ pre }));

  test("a body is rendered once, blank lines in its code and all", async () => {
    expect(await render("{% note %}\n*a* \\*b\\*\n\n```\n{{ c }}\n\n*d*\n```\n{% endnote %}\n\n*e*")).toBe(
      "<aside><p><em>a</em> *b*</p> <pre><code>{{ c }}&#10;&#10;*d*&#10;</code></pre></aside>\n<p><em>e</em></p>\n",
    );
  });

  test("a note stays in its list item, and may hold another", async () => {
    const page = "- a\n\n  {% note %}\n  b\n\n  {% note %}*c*{% endnote %}\n  {% endnote %}\n\n- d";
    expect(await render(page)).toBe(
      "<ul>\n<li>\n<p>a</p>\n<aside><p>b</p> <aside><p><em>c</em></p></aside></aside>\n</li>\n<li>\n<p>d</p>\n</li>\n</ul>\n",
    );
  });
});
