import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { expectFailure } from "../../preset/test/sites.js";
import { config } from "./serving.js";

const blog = () =>
  site({
    "kit.config.js": config(),
    "_data/site.yml": "name: Blog\nunused: 1",
    "_includes/base.njk": '---\ntags: [page]\n---\n{% include "head.njk" %}{{ content | safe }}',
    "_includes/head.njk": "{{ site.name }} {{ title }}",
    "_includes/post.njk": "---\nlayout: base.njk\n---\n{{ (collections.post | getNextCollectionItem).content }}",
    "posts/posts.json": '{\n  "layout": "post.njk",\n  "tags": "post"\n}',
    "posts/a.md": "---\ntitle: A\ndate: 2024-01-01\ntags: [news]\n---\nText",
    "posts/b.md": "---\ndate: 2024-01-02\noverride:tags: [post]\n---\nMore",
  });

test("a page is explained by its file or its URL, and nothing is written", async () => {
  const made = blog();
  const { stdout, code } = await made.run(["explain", "posts/a.md"]);
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^posts\/a\.md\n {2}URL +\/posts\/a\/\n.*Layouts +_includes\/post\.njk\n +_includes\/base\.njk\n {2}Collections +page, post, news, all\n/s,
  );
  const facts = JSON.parse((await made.run(["explain", "/posts/a", "--json"])).stdout);
  expect(facts.reads.files.sort()).toEqual(["_includes/base.njk", "_includes/head.njk", "_includes/post.njk"]);
  expect(facts.reads.content).toEqual(["posts/b.md"]);
  expect(facts.reads.data).toEqual(expect.arrayContaining(["site.name", "title"]));
  expect(facts.reads.data).not.toContain("site.unused");
  expect(made.output()).toEqual({});
});

test("a key is traced to every file and line that set it", async () => {
  const made = blog();
  expect(
    (await made.run(["explain", "posts/a.md", "tags"])).stdout,
  ).toBe(`tags in posts/a.md is [ 'page', 'post', 'news' ]
Set by, weakest first:
  _includes/base.njk:2 (layout)        [ 'page' ]
  posts/posts.json:3 (directory data)  [ 'post' ]
  posts/a.md:4 (front matter)          [ 'news' ]
`);
  expect(JSON.parse((await made.run(["explain", "posts/b.md", "site.name", "--json"])).stdout)).toEqual({
    page: "posts/b.md",
    key: "site.name",
    value: "Blog",
    origins: [{ kind: "global data", file: "_data/site.yml", line: 1, value: "Blog" }],
  });
});

test("a page that does not exist gets the nearest name", async () => {
  const { code, stderr } = await blog().run(["explain", "post/a.md"]);
  expect(code).toBe(1);
  expect(stderr).toContain('Did you mean "posts/a.md"?');
});

test("a broken page gets its own error, and is not said to be missing", async () => {
  const made = blog();
  made.write({ "about.md": "---\nlayout: gone\n---" });
  expectFailure(await made.run(["explain", "about.md"]), "about.md:2 layout-not-found");
});
