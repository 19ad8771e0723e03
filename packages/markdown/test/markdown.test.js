import markdown from "@kit/markdown";
import { output } from "@kit/testing/vitest";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { built, home } from "../../preset/test/sites.js";

test("Markdown works with the core alone", async () => {
  expect(await output({ "a.md": "*{{ a }}*" }, (core) => core.use(markdown))).toEqual({
    "a.html": "<p><em>{{ a }}</em></p>\n",
  });
});

test("HTML passes through, and indented lines are not code", async () => {
  expect(await home({ "index.md": "<b>a</b>\n\n    b" })).toBe("<p><b>a</b></p>\n<p>b</p>\n");
});

test("one page's link definitions do not reach another", async () => {
  const site = await built({ "a.md": "[x]\n\n[x]: /a", "b.md": "[x]" });
  expect(site).toEqual({ "a/index.html": '<p><a href="/a">x</a></p>\n', "b/index.html": "<p>[x]</p>\n" });
});

test("templateEngineOverride chooses the engines", async () => {
  const page = (engines) => `---\ntemplateEngineOverride: ${engines}\n---\n*{{ 1 + 1 }}*`;
  expect(
    await built({ "a.md": page("njk, md"), "b.md": page("md"), "c.md": page("false"), "d.md": page("njk") }),
  ).toEqual({
    "a/index.html": "<p><em>2</em></p>\n",
    "b/index.html": "<p><em>{{ 1 + 1 }}</em></p>\n",
    "c/index.html": "*{{ 1 + 1 }}*",
    "d/index.html": "*2*",
  });
});

test("a site can set the library's options, reach it, or bring its own", async () => {
  const files = { "index.md": "a\n~~b~~" };
  expect(await home(files, (core) => core.use(markdown({ options: { breaks: true } })))).toContain("<br>");
  const reach = (core) => core.on("markdown", (library) => library.disable("strikethrough"));
  expect(await home(files, reach)).toBe("<p>a\n~~b~~</p>\n");
  expect(await home(files, (core) => core.use(markdown({ library: new MarkdownIt("zero") })))).toBe(
    "<p>a\n~~b~~</p>\n",
  );
});

describe.each(["liquid", "njk"])("with %s first", (pre) => {
  const render = (text, more) =>
    home({ "index.md": `---\nmsg: M\n---\n${text}` }, (core) => core.use(markdown({ pre, ...more })));
  const plain = (text) => new MarkdownIt({ html: true }).disable("code").render(text);

  test.each([
    "```\n{{ msg }} {% if %} {# c #}\n```",
    "~~~js\n{{ msg }}\n~~~",
    "````\n```\n{{ msg }}\n```\n````",
    "> ```\n> {{ msg }}\n> ```",
    "- item\n\n  ```\n  {{ msg }}\n  ```",
    "```\n{{ msg }} never closed",
    "```\n{{{ msg }}} {{- a -}} {%- b -%} {{% c %}} {{# d }}\n```",
    "a `{{ msg }}` and ``b ` {% x %}``",
    "the `{% raw %}` tag and `{% endraw %}`",
  ])("code stays as typed: %j", async (text) => {
    expect(await render(`{{ msg }}\n\n${text}`)).toBe(plain(`M\n\n${text}`));
  });

  test.each([
    ["{% raw %}\n```\n{{ msg }}\n```\n{% endraw %}", "\n```\n{{ msg }}\n```\n"],
    ["```\n{% raw %}{{ msg }}{% endraw %}\n```", "```\n{{ msg }}\n```"],
    ["`{% raw %}{{ msg }}{% endraw %}` {{ msg }}", "`{{ msg }}` M"],
    ["a \\` {{ msg }} \\` b", "a \\` M \\` b"],
    ["a ` b\n\n{{ msg }} ` c", "a ` b\n\nM ` c"],
    ["- a ` b\n- {{ msg }} ` c", "- a ` b\n- M ` c"],
    ["> ```\n> a\n\n{{ msg }}", "> ```\n> a\n\nM"],
    ["<script>\nconst a = `{{ msg }}`;\n</script>", "<script>\nconst a = `M`;\n</script>"],
  ])("raw tags, and syntax outside code, still work: %j", async (text, expected) => {
    expect(await render(text)).toBe(plain(expected));
  });

  test("protectCode: false renders code too", async () => {
    expect(await render("`{{ msg }}`", { protectCode: false })).toBe("<p><code>M</code></p>\n");
  });
});
