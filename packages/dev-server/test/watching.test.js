import { mkdirSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { config, running, serving, soon } from "./serving.js";

const LIST = "{% for post in collections.post %}{{ post.data.title }},{% endfor %}";
const post = (title, body = "") => `---\ntitle: ${title}\ntags: post\ndate: 2024-01-01\n---\n${body}`;

test("editing, adding, renaming and deleting files keeps lists right", async () => {
  const run = await running({ "index.liquid": LIST, "a.md": post("A"), "b.md": post("B") }, ["watch", "--verbose"]);
  const list = () => run.output()["index.html"];
  run.write({ "a.md": post("A2") });
  await soon(list).toBe("A2,B,");
  await soon(() => run.log).toContain("index.liquid: title of a.md changed");

  run.write({ "b.md.tmp": post("B2") });
  renameSync(join(run.root, "b.md.tmp"), join(run.root, "b.md"));
  await soon(list).toBe("A2,B2,");

  run.write({ "x/y/z/c.md": post("C") });
  await soon(list).toBe("A2,B2,C,");
  run.write({ "x/y/z/c.md": post("C2") });
  await soon(list).toBe("A2,B2,C2,");

  renameSync(join(run.root, "x"), join(run.root, "w"));
  run.remove("a.md");
  await soon(run.output).toEqual({ "index.html": "B2,C2,", "b/index.html": "", "w/y/z/c/index.html": "" });
});

test("a thousand files that change at once give what a clean build gives", async () => {
  const posts = (from, word) =>
    Object.fromEntries(
      Array.from({ length: 1000 }, (_, n) => [`${(n + from) % 7}/${n + from}.md`, post(word + n, word)]),
    );
  const run = await running({ "index.liquid": LIST, ".gitignore": "_site", ...posts(0, "old") }, ["watch"]);
  run.remove("0", "1");
  run.write(posts(300, "new"));
  await run.run(["build", "--output", "../clean"]);
  await soon(run.output).toEqual(run.output("../clean"));
});

test("edits to the config, and to modules at any depth, are picked up", async () => {
  const run = await running(
    {
      "kit.config.js": config('core.addFilter("mark", mark);', 'import { mark } from "./lib/mark.js";'),
      "lib/mark.js": 'import { sign } from "./sign.js"; export const mark = (text) => text + sign;',
      "lib/sign.js": 'export const sign = "!";',
      "_data/esm.js": 'export { default } from "../lib/one.js";',
      "lib/one.js": 'export { default } from "./two.js";',
      "lib/two.js": 'export default "esm";',
      "_data/common.cjs": 'module.exports = require("../lib/one.cjs");',
      "lib/one.cjs": 'module.exports = require("./two.json");',
      "lib/two.json": '"cjs"',
      "_data/typed.ts": 'import word from "../lib/word.ts"; export default word as string;',
      "lib/word.ts": 'export default "ts";',
      "index.liquid": "{{ esm | mark }} {{ common }} {{ typed }}",
    },
    ["watch"],
  );
  const edits = [
    [{ "lib/two.js": 'export default "ESM";' }, "ESM! cjs ts"],
    [{ "lib/two.json": '"CJS"' }, "ESM! CJS ts"],
    [{ "lib/word.ts": 'export default "TS";' }, "ESM! CJS TS"],
    [{ "lib/sign.js": 'export const sign = "?";' }, "ESM? CJS TS"],
    [{ "kit.config.js": config('core.addFilter("mark", () => "new");') }, "new CJS TS"],
  ];
  for (const [files, expected] of edits) {
    run.write(files);
    await soon(() => run.output()["index.html"]).toBe(expected);
  }
});

test("a file that a filter reads without saying so redoes every page", async () => {
  const read = config(
    'core.addFilter("read", (path) => readFileSync(path, "utf8"));',
    'import { readFileSync } from "node:fs";',
  );
  const run = await running({ "kit.config.js": read, "note.txt": "one", "index.liquid": '{{ "note.txt" | read }}' }, [
    "watch",
  ]);
  run.write({ "note.txt": "two" });
  await soon(() => run.output()["index.html"]).toBe("two");
});

test("a hook that writes into the input does not keep the build going", async () => {
  const write = config(
    'core.on("start", () => writeFileSync("made.md", "made"));',
    'import { writeFileSync } from "node:fs";',
  );
  const run = await running({ "kit.config.js": write, "a.md": "one" }, ["watch"]);
  run.write({ "a.md": "two" });
  await soon(() => run.output()["a/index.html"]).toBe("<p>two</p>\n");
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(run.log.match(/Built/g).length).toBeLessThan(6);
});

test("content behind a link, outside the project, is watched too", async () => {
  const run = await running({ "index.md": "" }, ["watch"]);
  mkdirSync(join(run.root, "../elsewhere"));
  run.write({ "../elsewhere/a.md": "one" });
  symlinkSync(join(run.root, "../elsewhere"), join(run.root, "linked"));
  await soon(() => run.log).toContain("Built 2 pages");
  await soon(() => {
    run.write({ "../elsewhere/a.md": "two" });
    return run.output()["linked/a/index.html"];
  }).toBe("<p>two</p>\n");
});

test("a page that shows its own content through a list is never served half new", async () => {
  const layout = "{{ content }}|{% for post in collections.post %}{{ post.content }}{% endfor %}";
  const page = (body) => `---\nlayout: all.liquid\ntags: post\n---\n${body}`;
  const run = await serving({ "_includes/all.liquid": layout, "a.liquid": page("one") });
  const seen = new Set();
  run.write({ "a.liquid": page("two") });
  await soon(async () => seen.add(await run.text("/a/")).has("two|two")).toBe(true);
  expect(seen).not.toContain("two|one");
});

test("an edit shows in every page of a series", async () => {
  const page = (word) => `---\npagination: { data: list, size: 1 }\nlist: [1, 2]\n---\n${word} {{ pagination.items }}`;
  const run = await serving({ "a.njk": page("old") });
  run.write({ "a.njk": page("new") });
  await soon(() => run.text("/a/1/")).toBe("new 2");
});

test("once the build is over, a page shows what the whole site makes of its edit", async () => {
  const count = `core.addShortcode("letters", function () {
    const { build } = this.kitPage;
    return build.value("the letters", () => build.files.text("a.njk").length).get();
  });`;
  const run = await serving({ "kit.config.js": config(count), "a.njk": "{% letters %}" });
  run.write({ "a.njk": "{% letters %}!" });
  await soon(() => run.text("/a/")).toBe("14!");
});

test("scripts follow a file that they read as they load, and a module whose name they put together", async () => {
  const run = await serving({
    "a.11ty.js": 'import fs from "node:fs"; const text = fs.readFileSync("a.txt", "utf8"); export default () => text;',
    "a.txt": "one",
    "b.11ty.js": 'export default async ({ page }) => (await import("./parts/" + page.fileSlug + ".js")).default;',
    "parts/b.js": 'export default "one";',
  });
  run.write({ "parts/b.js": 'export default "two";' });
  await soon(() => run.text("/b/")).toBe("two");
  run.write({ "a.txt": "two" });
  await soon(() => run.text("/a/")).toBe("two");
});

test("--verbose names the handler for which every page is checked", async () => {
  const files = { "kit.config.js": config('core.on("data", () => {});'), "a.md": post("A") };
  const run = await running(files, ["watch", "--verbose"]);
  run.write({ "a.md": post("A2") });
  await soon(() => run.log).toContain('Every page is checked, since the config has a handler of "data"');
});
