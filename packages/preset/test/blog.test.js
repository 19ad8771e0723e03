import { expect, test } from "vitest";
import { copyOf } from "./starter.js";

const matching = (files, pattern) => Object.keys(files).filter((path) => pattern.test(path));
const having = (files, text) => Object.keys(files).filter((path) => files[path].includes(text));

test("the blog starter does what its posts say, also under a path prefix", async () => {
  const blog = copyOf("blog", { pathPrefix: "/sub/" });
  const { output, warnings } = await blog.build();
  expect(warnings).toEqual([]);
  expect(matching(output, /^tags\/writing\//)).toEqual(["tags/writing/2/index.html", "tags/writing/index.html"]);
  expect(having(output, "/posts/unfinished/")).toEqual([]);
  expect(having(output, ".sea{")).toEqual(["posts/styles/index.html"]);
  expect(having(output, "Sailing Alone")).toEqual(["bookshelf/index.html"]);
  expect(having(output, ".site-footer{")).toEqual([expect.stringMatching(/^bundle\/.+\.css$/)]);
  expect(output["index.html"].match(/(?<=<symbol id="icon-)\w+/g).sort()).toEqual(["clock", "feed", "right", "tide"]);
  expect(output["posts/code/index.html"]).toContain('<pre class="shiki');
  for (const path of ["feed.xml", "sitemap.xml", "posts/code/index.html"]) {
    expect(output[path]).toContain("https://example.com/sub/posts/code/");
  }
  const withoutPrefix = /(?:="|url\("?|, |example\.com)\/(?!sub\/)[\w"]/;
  expect(
    matching(output, /\.(html|xml|txt)$/).filter((path) =>
      withoutPrefix.test(output[path].replace(/<pre.*?<\/pre>/gs, "")),
    ),
  ).toEqual([]);

  expect((await blog.build({ drafts: true })).output["2/index.html"]).toContain("Not quite ready");

  blog.write({ "src/posts/bare.md": "---\ntitle: Bare\ndate: 2026-01-01\n---\n[Gone](gone.md)" });
  expect((await blog.tryBuild()).errors).toMatchObject([{ code: "dead-link", file: "src/posts/bare.md", line: 5 }]);
}, 180_000);

test("the blog starter builds with its posts deleted, and with a first one of the author's own", async () => {
  const blog = copyOf("blog");
  blog.remove("src/posts");
  expect((await blog.build()).output["index.html"]).toContain("There are no posts yet.");

  blog.write({
    "src/posts/posts.yaml": "layout: post.njk",
    "src/posts/first.md": "---\ntitle: Fish & <chips>\ndate: 2026-01-01\ntags: Café life\n---\nHello.",
  });
  const { output, warnings } = await blog.build();
  expect(warnings).toEqual([]);
  expect(output["tags/cafe-life/index.html"]).toContain("Fish & &lt;chips>");
});
