import { output } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { using } from "./sites.js";

const LIST = `<style>{% getBundle "css" %}</style>{% for post in collections.post %}{{ post.content }}{% endfor %}`;

test.for(["a", "z"])("a post's CSS follows it into the list %s, and its layout's does not", async (name) => {
  const files = {
    "_includes/post.liquid": `{% css %}layout{% endcss %}{% getBundle "css" %}`,
    "m.liquid": "---\ntags: post\nlayout: post\n---\n{% css %}post{% endcss %}M",
    "n.liquid": "---\ntags: post\npermalink: false\n---\n{% css %}unwritten{% endcss %}N",
    [`${name}.liquid`]: `{% css %}list{% endcss %}${LIST}`,
  };
  expect(await output(files, using())).toEqual({
    "m/index.html": "post\nlayout",
    [`${name}/index.html`]: "<style>post\nunwritten\nlist</style>MN",
  });
  expect((await output(files, using({ followContent: false })))[`${name}/index.html`]).toBe("<style>list</style>MN");
});

test.for(["a", "z"])("it follows through content that shows content, but not through a layout (%s)", async (name) => {
  const files = await output(
    {
      "_includes/post.liquid": "{{ collections.aside[0].content }}",
      "k.liquid": "---\ntags: aside\n---\n{% css %}aside{% endcss %}",
      "l.liquid": "---\ntags: quote\n---\n{% css %}quote{% endcss %}Q",
      "m.liquid": "---\ntags: post\nlayout: post\n---\n{{ collections.quote[0].content }}",
      [`${name}.liquid`]: LIST,
    },
    using(),
  );
  expect(files[`${name}/index.html`]).toBe("<style>quote</style>Q");
});

const POST = `---\ntags: post\n---\n{% css %}a > b{% endcss %}{% getBundle "css" %} and {% getBundle "css" %}
<link href="{% getBundleFileUrl "css" %}">`;

test("no placeholder reaches a file, however the content was escaped or cut", async () => {
  const to = (path, text) => `---\npermalink: ${path}\n---\n{% assign c = collections.post[0].content %}${text}`;
  const files = await output(
    {
      "post.md": POST,
      "feed.liquid": to("feed.xml", "{{ c | escape }}"),
      "json.liquid": to("feed.json", "{{ c | json }}"),
      "cut.liquid": to("cut.html", `{{ c | truncate: 15, "…" }}`),
      "coded.liquid": to("coded.txt", "{{ c | url_encode | truncate: 70, '' }}"),
      "all.liquid": to("all.css", `{% getBundle "css", "default,x" %}`),
    },
    using({}, (core) => {
      core.configure({ url: "https://example.com" });
      core.on("finish", async (build) => {
        const post = build.pages.find((page) => page.url === "/post/");
        build.emit({ path: "raw.txt", content: post.content });
        build.emit({ path: "filled.txt", content: await build.hooks.pipe("bundleFill", post.content, post) });
      });
    }),
  );
  const file = Object.keys(files).find((path) => path.startsWith("bundle/"));
  const whole = `<p>a > b and a > b</p>\n<link href="/${file}">`;
  expect(files).toEqual({
    [file]: "a > b",
    "post/index.html": whole,
    "feed.xml": `&lt;p&gt; and &lt;/p&gt;\n&lt;link href=&#34;https://example.com/${file}&#34;&gt;`,
    "feed.json": JSON.stringify(`<p> and </p>\n<link href="https://example.com/${file}">`),
    "cut.html": "<p>…",
    "coded.txt": "%3Cp%3E+and+",
    "all.css": "a > b",
    "raw.txt": `<p> and </p>\n<link href="">`,
    "filled.txt": whole,
  });
});
