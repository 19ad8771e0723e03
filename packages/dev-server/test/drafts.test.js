import { expect, test } from "vitest";
import { config, running, serving, soon } from "./serving.js";

const post = (title, more = "") => `---\ntitle: ${title}\ntags: post\n${more}---\n${title}`;
const SITE = {
  "index.liquid": "{% for post in collections.post %}{{ post.data.title }}{% endfor %}",
  "a.html": post("Public"),
};
const DRAFT = { "b.html": post("Secret", "draft: true\n") };
const withOptions = (options) => config(`core.use(devServer(${options}));`, 'import { devServer } from "@kit/preset";');

test("a draft, and the lists that show it, are served but never lie in the output folder", async () => {
  const run = await serving({ ...SITE, ...DRAFT });
  expect([await run.text("/"), await run.text("/b/")]).toEqual(["PublicSecret", "Secret"]);
  expect(run.output()).toEqual({});
  expect(run.log).toContain("The site has drafts, so it is written to .cache/kit-serve and not to _site.");
});

test("a site is written to its output folder until it gets a draft", async () => {
  const run = await serving(SITE);
  const published = { "index.html": "Public", "a/index.html": "Public" };
  expect(run.output()).toEqual(published);
  run.write({ ...DRAFT, "_site/search.json": "[]" });
  await soon(() => run.text("/")).toBe("PublicSecret");
  expect(run.output()).toEqual({ ...published, "search.json": "[]" });

  // Other tools' files there are still served, and Kit's old ones are not.
  run.remove("a.html");
  await soon(async () => (await run.get("/a/")).status).toBe(404);
  expect(await run.text("/search.json")).toBe("[]");
});

test("a hook finds the site at build.settings.output", async () => {
  const hook =
    'core.on("done", (_, { settings }) => console.log(readFileSync(settings.output + "/index.html", "utf8")));';
  const run = await serving({
    ...SITE,
    ...DRAFT,
    "kit.config.js": config(hook, 'import { readFileSync } from "node:fs";'),
  });
  expect(run.log).toContain("PublicSecret\n");
});

test("draftsOutput can name the output folder, and kit watch always writes there", async () => {
  const served = await serving({ ...SITE, ...DRAFT, "kit.config.js": withOptions('{ draftsOutput: "_site" }') });
  const watched = await running({ ...SITE, ...DRAFT }, ["watch"]);
  expect([served.output()["b/index.html"], watched.output()["b/index.html"]]).toEqual(["Secret", "Secret"]);
});
