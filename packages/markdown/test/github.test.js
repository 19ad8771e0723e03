import markdown from "@kit/markdown";
import MarkdownIt from "markdown-it";
import footnote from "markdown-it-footnote";
import { describe, expect, test } from "vitest";
import { built, home } from "../../preset/test/sites.js";

const ALL = "- [x] a https://example.org[^1]\n\n> [!NOTE]\n> b\n\n# c {#d}\n\n[^1]: A note.\n";
const using = (options) => (core) => core.use(markdown(options));

describe.each([true, false])("with native %s", (native) => {
  const render = (text) => home({ "index.md": text }, using({ native }));

  test.each([
    [
      "- [ ] a\n- [x] b\n- [y] c",
      '<ul class="contains-task-list">\n<li class="task-list-item"><input type="checkbox" disabled> a</li>\n<li class="task-list-item"><input type="checkbox" checked disabled> b</li>\n<li>[y] c</li>\n</ul>',
    ],
    [
      "(See https://example.org/a_(b).)",
      '<p>(See <a href="https://example.org/a_(b)">https://example.org/a_(b)</a>.)</p>',
    ],
    [
      "www.example.org, a@example.org",
      '<p><a href="http://www.example.org">www.example.org</a>, <a href="mailto:a@example.org">a@example.org</a></p>',
    ],
    ["main.rs and `https://example.org`", "<p>main.rs and <code>https://example.org</code></p>"],
    ['<a href="/a">https://example.org</a>', '<p><a href="/a">https://example.org</a></p>'],
    [
      "> [!TIP]\n> Start *early*.",
      '<div class="markdown-alert markdown-alert-tip">\n<p class="markdown-alert-title">Tip</p>\n<p>Start <em>early</em>.</p>\n</div>',
    ],
    [
      "> [!warning] Achtung\n>\n> > a",
      '<div class="markdown-alert markdown-alert-warning">\n<p class="markdown-alert-title">Achtung</p>\n<blockquote>\n<p>a</p>\n</blockquote>\n</div>',
    ],
    ["> [!OTHER]\n> a", "<blockquote>\n<p>[!OTHER]\na</p>\n</blockquote>"],
    ["## The *tide* {#tide}", '<h2 id="tide">The <em>tide</em></h2>'],
    ["## A `{#b}`", "<h2>A <code>{#b}</code></h2>"],
    ["https://example.org[^none]", '<p><a href="https://example.org">https://example.org</a>[^none]</p>'],
    ["No note[^none]", "<p>No note[^none]</p>"],
  ])("%j", async (text, html) => {
    expect(await render(text)).toBe(`${html}\n`);
  });

  test("footnotes link both ways, with ids that stay distinct where a page shows several posts", async () => {
    const post = "---\ntags: post\n---\nCold[^a] and deep[^a].\n\n[^a]: At noon.\n";
    const list = "{% for post in collections.post %}{{ post.content }}{% endfor %}";
    const site = await built({ "a.md": post, "b.md": post, "index.liquid": list }, using({ native, gfm: true }));
    const all = (pattern) => Array.from(site["index.html"].matchAll(pattern), ([, id]) => id).sort();
    expect(new Set(all(/ id="(.*?)"/g)).size).toBe(6);
    expect([...new Set(all(/ href="#(.*?)"/g))]).toEqual(all(/ id="(.*?)"/g));
    expect(site["index.html"]).toContain(site["a/index.html"]);
  });

  test("a footnote's label matches in any letter case", async () => {
    const notes = "\n\n[^tide]: High.\n[^été]: Warm.\n";
    expect(await render(`a[^Tide] b[^ÉTÉ] c[^tide] \`[^Tide]\`${notes}`)).toBe(
      await render(`a[^tide] b[^été] c[^tide] \`[^Tide]\`${notes}`),
    );
  });

  test("a heading's id is safe from Nunjucks, whose comments start alike", async () => {
    const text = "## {{ 1 + 1 }} {#two}\n\n{# a comment #}{#another#}";
    expect(await home({ "index.md": text }, using({ native, pre: "njk" }))).toBe('<h2 id="two">2</h2>\n');
  });

  test("gfm: false leaves it all as text", async () => {
    const plain = MarkdownIt({ html: true }).render(ALL);
    expect(await home({ "index.md": ALL }, using({ native, gfm: false }))).toBe(plain);
  });
});

test.each([
  ["options", (gfm) => using({ gfm, options: { xhtmlOut: false } })],
  ["library", (gfm) => using({ gfm, library: MarkdownIt({ html: true }) })],
  [
    "the hook",
    (gfm) => (core) => {
      core.use(markdown({ gfm }));
      core.on("markdown", () => {});
    },
  ],
])("a site that configures markdown-it with %s has GitHub's syntax only if it asks", async (_, setup) => {
  const files = { "index.md": ALL };
  expect(await home(files, setup(undefined))).toBe(MarkdownIt({ html: true }).render(ALL));
  expect(await home(files, setup(true))).toBe(await home(files, using()));
});

test("a site's own footnote plugin is left as it is", async () => {
  const html = await home({ "index.md": ALL }, using({ gfm: true, library: MarkdownIt().use(footnote) }));
  expect(html).toContain('<a href="#fn1" id="fnref1">[1]</a>');
  expect(html).toContain("markdown-alert-note");
});

test("gfm needs a library that takes plugins", () => {
  expect(() => markdown({ gfm: true, library: { render: String } })).toThrow('needs a "library" that is a markdown-it');
});
