import bundle from "@kit/bundle";
import preset from "@kit/preset";
import { output, site } from "@kit/testing/vitest";
import webc from "@kit/webc";
import { expect, test } from "vitest";

const using = (options, more) => (core) => {
  core.use(preset());
  core.use(bundle());
  core.use(webc(options));
  more?.(core);
};
const CSS = `<style @raw="getBundle('css')" webc:keep></style>`;
const NOTE = {
  "_components/a-note.webc": `<b @text="heading"></b><slot></slot><style>b{}</style><script>go()</script>`,
};

test("a page gets the CSS and JavaScript of the components it uses, once", async () => {
  const files = await output(
    {
      ...NOTE,
      "_components/deep/not-used.webc": "<style>no{}</style>",
      "_includes/base.webc": `<!doctype html><html><head>${CSS}<script @raw="getBundle('js')" webc:keep></script></head><body @raw="content"></body></html>`,
      "a.webc": `---\nlayout: base\ntitle: A & <B>\n---\n<a-note :@heading="title">x</a-note><a-note @heading="y"></a-note>`,
      "b.webc": "---\nlayout: base\n---\nplain",
    },
    using(),
  );
  const whole = (head, body) => `<!doctype html>\n<html>\n<head>${head}</head><body>${body}</body>\n</html>`;
  expect(files).toEqual({
    "a/index.html": whole(
      "<style>b{}</style><script>go()</script>",
      "<a-note><b>A &amp; &lt;B&gt;</b>x</a-note><a-note><b>y</b></a-note>",
    ),
    "b/index.html": whole("", "plain"),
  });
});

test("scoped styles, buckets, and files that a component names", async () => {
  const files = await output(
    {
      "src/_components/x-a.webc": `<style webc:scoped="s">:host{top:0}</style><link rel="stylesheet" href="a.css" webc:bucket="late">`,
      "src/_components/a.css": "\ufeffa{}\r\nb{}",
      "src/index.webc": `${CSS}<i @raw="getBundleFileUrl('css', 'late')" webc:nokeep></i><x-a></x-a>`,
    },
    using({}, (core) => core.configure({ input: "src" })),
  );
  const [file] = Object.keys(files);
  expect(files).toEqual({ [file]: "a{}\nb{}", "index.html": `<style>.s{top:0}</style>/${file}<x-a class="s"></x-a>` });
});

test("components come from imports, packages and a page's own data", async () => {
  const files = await output(
    {
      "_includes/one.webc": "1",
      "node_modules/ui/x-two.webc": "2",
      "node_modules/ui/all/x-three.webc": "3",
      "_includes/own/x-four.webc": "4",
      "blog/a.webc": `---\nwebc: { components: ../_includes/own/*.webc }\n---\n<x-one webc:import="../_includes/one.webc"></x-one><x-two webc:import="npm:ui"></x-two><x-three></x-three><x-four></x-four>`,
      "blog/b.webc": "<x-four></x-four>",
    },
    using({ components: ["npm:ui/all/*.webc"] }),
  );
  expect(files).toEqual({ "blog/a/index.html": "1234", "blog/b/index.html": "<x-four></x-four>" });
});

test("data, filters, setup scripts and render functions see their own page", async () => {
  const page = (title) => `---\ntitle: ${title}\nurl: mine\npermalink: "\`/\${slugify(title)}/\`"\n---
<i @text="url"></i><i @text="here()"></i><x-a></x-a><script webc:type="js">slugify(title)</script>`;
  const files = await output(
    {
      "_components/x-a.webc": `<script webc:setup>const loud = title.toUpperCase(), slug = slugify(title);</script><b @text="[loud, slug, typeof title, $data.title]"></b><script webc:type="render" webc:is="template">function () { return this.here(); }</script>`,
      "a.webc": page("A a"),
      "b.webc": page("B b"),
    },
    using({}, (core) =>
      core.addShortcode("here", async function () {
        return this.page.url;
      }),
    ),
  );
  expect(files).toEqual({
    "a-a/index.html": "<i>mine</i><i>/a-a/</i><b>A A,a-a,undefined,A a</b>/a-a/a-a",
    "b-b/index.html": "<i>mine</i><i>/b-b/</i><b>B B,b-b,undefined,B b</b>/b-b/b-b",
  });
});

test("a permalink may be Liquid", async () => {
  const files = await output({ "a.webc": "---\nn: 1\npermalink: /{{ n }}/\n---\n<i></i>" }, using());
  expect(files).toEqual({ "1/index.html": "<i></i>" });
});

test("WebC and other languages hold each other", async () => {
  const files = await output(
    {
      ...NOTE,
      "_includes/base.webc": `${CSS}<template webc:nokeep @html="content"></template>`,
      "a.md": `---\nlayout: base\n---\n<a-note heading="h">*x*</a-note>`,
      "b.webc": `---\nn: 1\n---\n<template webc:type="11ty" 11ty:type="liquid,md" m="2">*{{ n }}{{ m }}*</template><template webc:type="loud">a</template>`,
      "c.njk": `{% getBundle "css" %}{% renderTemplate "webc" %}<a-note></a-note>{% endrenderTemplate %}{% getBundle "js" %}`,
    },
    using({ transforms: { loud: (text) => text.toUpperCase() } }),
  );
  expect(files).toEqual({
    "a/index.html": `<style>b{}</style><p><a-note heading="h"><b>h</b><em>x</em></a-note></p>\n`,
    "b/index.html": "<p><em>12</em></p>\nA",
    "c/index.html": "b{}<a-note><b></b></a-note>go()",
  });
});

test("a list shows content that is not ready yet, with its CSS, and runs each function once", async () => {
  const calls = [];
  const post = (name) => `---\ntags: post\n---\n${name}<style>${name}{}</style>`;
  const files = await output(
    {
      "a.webc": `${CSS}<p webc:for="post of collections.post" :id="note(post.url)" @raw="post.content"></p>`,
      "x.webc": post("x"),
      "y.webc": post("y"),
    },
    using({}, (core) => core.addFilter("note", (url) => calls.push(url))),
  );
  expect(files["a/index.html"]).toBe(`<style>x{}\ny{}</style><p id="1">x</p>\n<p id="2">y</p>`);
  expect(calls).toEqual(["/x/", "/y/"]);
});

test("computed data may read the page's own content", async () => {
  const files = await output(
    {
      "a.data.js": "export default { layout: 'base', computed: { size() { return this.kitPage.content.length; } } }",
      "_includes/base.webc": `<b @text="size"></b>`,
      "a.webc": `<i></i><script webc:type="js">"x"</script>`,
    },
    using(),
  );
  expect(files).toEqual({ "a/index.html": "<b>8</b>" });
});

test("ids differ from each other, and are the same in every build", async () => {
  const files = {
    "_components/x-a.webc": `<i :id="uid"></i>`,
    "a.webc": "<x-a></x-a><x-a></x-a>",
    "b.webc": "<x-a></x-a>",
  };
  const first = await output(files, using());
  expect(
    new Set(
      Object.values(first)
        .join()
        .match(/webc-\w+/g),
    ).size,
  ).toBe(3);
  expect(await output(files, using())).toEqual(first);
});

test("every file that a page uses is read through the build, and no other component is", async () => {
  const read = [];
  const spy = (core) =>
    core.on("routed", ({ files }) => {
      const text = files.text.bind(files);
      files.text = (path) => read.push(path) && text(path);
    });
  const made = site(
    {
      "_components/x-a.webc": `<x-b webc:import="../_includes/b.webc"></x-b><script src="a.js"></script>`,
      "_components/a.js": "a",
      "_components/x-unused.webc": "",
      "_includes/b.webc": "old",
      "index.webc": "<x-a webc:nokeep></x-a>",
    },
    using({}, spy),
  );
  await made.build();
  expect(read).toEqual(["_components/x-a.webc", "_includes/b.webc", "_components/a.js"]);
  made.write({ "_includes/b.webc": "new" });
  expect((await made.build()).output).toEqual({ "index.html": "new" });
});

test("a fault is reported where it stands", async () => {
  const { errors } = await site(
    {
      "_components/x-a.webc": `<p>\n  <b @text="no.such"></b></p>`,
      "a.webc": "<x-a></x-a>",
      "b.webc": `---\nx: 1\n---\n<p><b :id="1 +"></b></p>`,
      "c.webc": `\n<x-b webc:import="gone.webc"></x-b>`,
      "d.webc": `<script src="https://example.com/a.js"></script>`,
      "e.webc": `<img webc:is="kit-image" src="a.png" alt="">`,
    },
    using(),
  ).tryBuild();
  expect(errors).toMatchObject([
    { code: "template-failed", file: "_components/x-a.webc", line: 2, column: 3, page: "a.webc" },
    { code: "template-failed", file: "b.webc", line: 4, column: 4 },
    { code: "file-not-found", file: "c.webc", line: 2 },
    { file: "d.webc", line: 1, hint: expect.stringContaining("webc:keep") },
    { code: "missing-plugin", file: "e.webc", message: "<kit-image> needs @kit/image." },
  ]);
});

test("two components with one name, and a missing bundle, are errors", async () => {
  await expect(output({ "_components/a/x-a.webc": "", "_components/x-a.webc": "" }, using())).rejects.toThrow(
    "Both _components/x-a.webc and _components/a/x-a.webc define <x-a>.",
  );
  const files = { "a.webc": "<style>a{}</style>" };
  await expect(output(files, (core) => core.use(webc()))).rejects.toThrow("needs @kit/bundle");
  const without = (core) => [bundle({ bundles: ["js"] }), webc()].map(core.use);
  await expect(output(files, without)).rejects.toThrow("unknown-bundle");
});
