import links from "@kit/links";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { urlsIn, using } from "./using.js";

const STRICT = { deadLinks: "error" };

test("a link to a source file becomes its page's URL", async () => {
  const files = {
    "src/posts/a.md":
      "[1](b.md) [2](./b.md?x=1#part) [3](/about.html) [4](<../C%23 é.md>) [5](https://x.test/b.md) [6](../b2/)",
    "src/posts/b.md": "---\npermalink: /posts/b2/\n---\n# Part",
    "src/about.html": "",
    "src/C# e\u0301.md": "",
  };
  const built = await output(files, using(STRICT, { input: "src" }));
  expect(urlsIn(built["posts/a/index.html"])).toEqual([
    "/posts/b2/",
    "/posts/b2/?x=1#part",
    "/about/",
    "/C%23%20é/",
    "https://x.test/b.md",
    "../b2/",
  ]);
});

test("of a source's pages, a link leads to the one in the reader's locale", async () => {
  const head = (name) =>
    `---\nlocales: [en, fr]\npagination: { data: locales, size: 1, alias: locale }\npermalink: "/{{ locale }}/${name}/"\n---\n`;
  const built = await output({ "a.md": `${head("a")}[b](b.md)`, "b.md": head("b") }, using(STRICT));
  expect([built["en/a/index.html"], built["fr/a/index.html"]].flatMap(urlsIn)).toEqual(["/en/b/", "/fr/b/"]);
});

test("files beside a post are published with it, and only those that it names", async () => {
  const files = {
    "posts/post.md": '![](photo.jpg) ![](<pics/a b.png>) [](../talks/a.pdf#page=2) <script src="app.js"></script>',
    "posts/flat.md": "---\npermalink: /flat.html\n---\n![](photo.jpg)",
    "posts/photo.jpg": "photo",
    "posts/pics/a b.png": "a b",
    "posts/app.js": "app",
    "posts/unused.jpg": "unused",
    "talks/a.pdf": "pdf",
  };
  const { "posts/post/index.html": post, "flat.html": flat, ...rest } = await output(files, using(STRICT));
  expect(urlsIn(post)).toEqual(["photo.jpg", "pics/a%20b.png", "/talks/a.pdf#page=2", "/posts/app.js"]);
  expect(urlsIn(flat)).toEqual(["/posts/photo.jpg"]);
  expect(rest).toEqual({
    "posts/post/photo.jpg": "photo",
    "posts/post/pics/a b.png": "a b",
    "posts/photo.jpg": "photo",
    "posts/app.js": "app",
    "talks/a.pdf": "pdf",
  });
});

test("hidden, ignored and outside files and drafts stay private", async () => {
  const files = {
    "src/index.md": "[](.env) [](notes.txt) [](../outside.txt) [](draft.md)",
    "src/.env": "x",
    "src/notes.txt": "x",
    "src/draft.md": "---\ndraft: true\n---\n",
    "outside.txt": "x",
    ".gitignore": "notes.txt",
  };
  const { output, warnings } = await site(files, using({}, { input: "src" })).build();
  expect(Object.keys(output)).toEqual(["index.html"]);
  expect(warnings.map(({ code }) => code)).toEqual(Array(4).fill("dead-link"));
  expect(warnings[3].hint).toContain("draft");
});

test("publishFiles: false publishes nothing", async () => {
  const built = await site({ "a.md": "![](x.png)", "x.png": "" }, using({ publishFiles: false })).build();
  expect(Object.keys(built.output)).toEqual(["a/index.html"]);
  expect(built.warnings).toMatchObject([{ hint: expect.stringContaining("x.png is not published") }]);
});

test("a post's links work on a page that shows it", async () => {
  const post = (name) => `---\ntags: post\ndate: 2024-01-01\n---\n# ${name}\n![](photo.jpg) [](../b/) [](#${name})`;
  const files = {
    "a/index.md": post("a"),
    "a/photo.jpg": "a",
    "b/index.md": post("b"),
    "b/photo.jpg": "b",
    "photo.jpg": "own",
    "index.njk": `<img src="photo.jpg" alt="">{% for post in collections.post %}{{ post.content | safe }}{% endfor %}`,
    "cut.njk": "{% for post in collections.post %}{{ post.content | truncate(45, true, '') | safe }}\n{% endfor %}",
  };
  const built = await output(files, using(STRICT, { pathPrefix: "/sub/" }));
  expect(urlsIn(built["index.html"])).toEqual([
    "photo.jpg",
    "/sub/a/photo.jpg",
    "/sub/b/",
    "/sub/a/#a",
    "/sub/b/photo.jpg",
    "/sub/b/",
    "/sub/b/#b",
  ]);
  expect(urlsIn(built["cut/index.html"])).toEqual(["/sub/a/photo.jpg", "/sub/b/photo.jpg"]);
});

test("the path prefix is applied once, wherever a URL stands", async () => {
  const page = (prefix, filtered) => `<a href="${prefix}/a/"></a><a href="${filtered}"></a><a href="//x.test/"></a>
<img srcset="${prefix}/a,1.png 1x,${prefix}/b.png, data:image/png;base64,/x 3x"><form action="${prefix}/send"></form>
<video poster="${prefix}/b.png"></video><use href="#icon"/><meta name="description" content="/a/">
<meta property="og:image" content="${prefix}/b.png"><meta http-equiv="refresh" content="0; url=${prefix}/a/">`;
  const built = await output(
    { "index.njk": page("", '{{ "/a/" | url }}') },
    using({ deadLinks: "ignore" }, { pathPrefix: "/sub/" }),
  );
  expect(built["index.html"]).toBe(page("/sub", "/sub/a/"));
});

test("a folder may have the name of the path prefix", async () => {
  const files = { "index.md": "[](/blog/a/) [](blog/a.md) [](/blog/blog/a/) [](/blog/) [](/)", "blog/a.md": "" };
  const built = await output(files, using(STRICT, { pathPrefix: "/blog/" }));
  expect(urlsIn(built["index.html"])).toEqual([...Array(3).fill("/blog/blog/a/"), "/blog/", "/blog/"]);
});

test("with the core alone, a hand-written site keeps its markup and gains its files", async () => {
  const files = {
    "index.html": "<link rel=stylesheet href=css/site.css><A HREF='docs/a.html'>A</A>",
    "docs/a.html": '<a href="../index.html"><img src="x.png"></a>',
    "docs/x.png": "x",
    "css/site.css": "css",
  };
  expect(await output(files, (core) => core.use(links(STRICT)))).toEqual({
    ...files,
    "docs/a.html": '<a href="/"><img src="x.png"></a>',
  });
});

test("headings get ids that no other element has", async () => {
  const text =
    "# Q&A: `x_y`?\n## Setup\n## Setup\n## 日本語 Été\n## !!\n## Main\n<h2 id=own>Own</h2><h3></h3><p id=main>";
  const idsIn = async (options) =>
    Array.from(
      (await output({ "index.md": text }, using(options)))["index.html"].matchAll(/id="?([^">]*)/g),
      ([, id]) => id,
    );
  expect(await idsIn()).toEqual(["qa-x_y", "setup", "setup-1", "日本語-été", "section", "main-1", "own", "main"]);
  expect(await idsIn({ headingIds: false })).toEqual(["own", "main"]);
  expect((await idsIn({ headingIds: (title) => `h${title.length}` })).slice(0, 3)).toEqual(["h9", "h5", "h5-1"]);
});
