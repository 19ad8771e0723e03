import { expect, test } from "vitest";
import { same } from "./both.js";

test("what is ignored and what is copied", async () => {
  const { output } = await same({
    "eleventy.config.js": `import { Transform } from "node:stream";
    import fs from "node:fs";
    export default (config) => {
      config.ignores.add("src/skip-*.md");
      config.addPassthroughCopy("src/css").addPassthroughCopy("outside.txt").addPassthroughCopy("src/{a,b}");
      config.addPassthroughCopy({ "public/": "/", "src/flat/**/*.txt": "flat", "one.txt": "renamed/two.txt", "node_modules/lib/dist": "lib" });
      config.addPassthroughCopy("**/*.gif");
      config.addPassthroughCopy("src/some", { filter: ["**/*", "!*.map"], dot: false, rename: (path) => "x-" + path });
      config.addPassthroughCopy("src/loud", { transform: () => new Transform({ transform: (chunk, _, done) => done(null, String(chunk).toUpperCase()) }) });
      config.addPassthroughCopy("src/**/*.png", { mode: "html-relative" });
      config.on("eleventy.before", ({ dir }) => fs.writeFileSync(dir.input + "/made.md", "made"));
      config.on("eleventy.after", ({ directories, results, runMode, outputMode }) => {
        const listed = results.map(({ inputPath, outputPath, url, content }) => [inputPath, outputPath, url, content]).sort();
        fs.writeFileSync(directories.output + "after.json", JSON.stringify([listed, runMode, outputMode, fs.readdirSync(directories.output + "css")]));
      });
      config.addTransform("mark", function (text, path) { return text + path + this.page.fileSlug + this.url; });
      config.addLinter("look", () => "unused");
      return { dir: { input: "./src/" } };
    }`,
    ".gitignore": "top.md\nsrc/git.md\n!src/git.md\n/src/built/\n",
    "src/.gitignore": "nested.md",
    "src/.eleventyignore": "# note\ndrafts\n",
    ...Object.fromEntries(
      `src/top.md src/git.md src/built/a.md src/nested.md src/drafts/a.md src/deep/drafts/a.md src/skip-1.md src/.hidden/a.md
      src/css/a.css src/css/.dot outside.txt src/a/x/1.js src/b/2.js public/robots.txt src/flat/x/1.txt one.txt
      node_modules/lib/dist/lib.js node_modules/lib/a.gif src/b.gif src/some/a.js src/some/a.map src/some/.dot
      src/loud/a.txt src/posts/used.png src/posts/unused.png src/same/same.md src/UPPER.MD`
        .split(/\s+/)
        .map((path) => [path, path]),
    ),
    "src/posts/post.md": "![](used.png)",
  });
  expect(output).toMatchObject({ "loud/a.txt": "SRC/LOUD/A.TXT", "posts/post/used.png": "src/posts/used.png" });
});

test("flags win over the config", async () => {
  const files = `
    -- other.config.cjs --
    module.exports = { dir: { input: "elsewhere", output: "elsewhere" }, pathPrefix: "/config/" };
    -- docs/a.md --
    {{ "/x/" | url }} {{ page.outputPath }}
    -- docs/b.njk --
    not built
  `;
  const args = ["--input", "docs", "--output=out", "--config=other.config.cjs", "--formats=md", "--pathprefix=/flag/"];
  expect((await same(files, { args, output: "out" })).output).toEqual({
    "a/index.html": "<p>/flag/x/ ./out/a/index.html</p>\n",
  });
});
