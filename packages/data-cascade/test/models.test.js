import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import dataCascade from "@kit/data-cascade";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import pug from "@kit/pug";
import { output, site } from "@kit/testing/vitest";
import { expect, onTestFinished, test } from "vitest";

const require = createRequire(import.meta.url);

const config =
  (...plugins) =>
  (core) => {
    core.configure({ input: "pages" });
    for (const plugin of [preset, pug, ...plugins]) core.use(plugin);
  };

test("a model is for the pages of its folder, and not those above, beside or below", async () => {
  const files = {
    "pages/news/_data/index.js": 'export default async () => ({ top: "Rain" });',
    "pages/news/_data/notes.md": "No page",
    ...Object.fromEntries(
      ["index", "about/index", "news/index", "news/more", "news/old/index"].map((name) => [
        `pages/${name}.pug`,
        "= model?.top",
      ]),
    ),
  };
  expect(await output(files, config())).toEqual({
    "index.html": "",
    "about/index.html": "",
    "news/index.html": "Rain",
    "news/more/index.html": "Rain",
    "news/old/index.html": "",
  });
});

const atTop = {
  "package.json": "{}",
  "pages/_data/index.js": 'module.exports = () => Promise.resolve({ greeting: "<b>Hi</b>" });',
  "pages/_data/site.yml": "name: Kit",
  "pages/index.pug": "p!= locals.model?.greeting\n= site.name\n= index?.greeting",
};

test("at the top of the input it is a model too, and the files beside it stay global data", async () => {
  expect(await output(atTop, config())).toEqual({ "index.html": "<p><b>Hi</b></p>Kit" });
});

test.for([{ models: false }, { compatible: true }])("with %j it is global data like any other", async (options) => {
  expect(await output(atTop, config(dataCascade(options)))).toEqual({
    "index.html": "<p></p>Kit&lt;b&gt;Hi&lt;/b&gt;",
  });
});

test("it is given its folder, and can read the YAML files there", async () => {
  const files = `
    -- pages/shop/_data/index.js --
    import { readdirSync, readFileSync } from "node:fs";
    import { parseYaml } from "@kit/formats";
    export default (folder) => Object.fromEntries(
      readdirSync(folder).filter((file) => file.endsWith(".yaml"))
        .map((file) => [file.slice(0, -5), parseYaml(readFileSync(folder + "/" + file, "utf8"), { file })]),
    );
    -- pages/shop/_data/tracking.yaml --
    buy: "kind:click, id:2"
    -- pages/shop/index.pug --
    = model.tracking.buy`;
  expect(await output(files, config())).toEqual({ "shop/index.html": "kind:click, id:2" });
});

test("it runs once for each locale, and pages can be made from it", async () => {
  const files = `
    -- pages/_data/index.js --
    let runs = 0;
    export default async (folder, locale) => ({ run: ++runs, ids: [locale + "1", locale + "2"] });
    -- pages/item.pug --
    ---
    localize: true
    pagination: { data: model.ids, size: 1, alias: id }
    permalink: /{{ id }}/
    ---
    = model.run`;
  expect(await output(files, config(localeYaml({ locales: ["en", "fr"] })))).toEqual({
    "en1/index.html": "1",
    "en2/index.html": "1",
    "fr/fr1/index.html": "2",
    "fr/fr2/index.html": "2",
  });
});

test("a navigation can be built from the files beside it", async () => {
  const files = `
    -- pages/guide/_data/index.js --
    import { readdir } from "node:fs/promises";
    import { basename, dirname } from "node:path";
    export default async function (folder) {
      const files = (await readdir(dirname(folder))).filter((file) => file.endsWith(".md")).sort();
      const names = files.map((file) => basename(file, ".md"));
      return { nav: names.map((name) => ({ label: name.replaceAll("-", " "), url: \`/guide/\${name}/\` })) };
    }
    -- pages/guide/first-steps.md --
    -- pages/guide/index.pug --
    each link in model.nav
      a(href=link.url)= link.label`;
  expect((await output(files, config()))["guide/index.html"]).toBe('<a href="/guide/first-steps/">first steps</a>');
});

test("an API can be read through eleventy-fetch, which asks once for two builds", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(JSON.stringify([{ title: `Story ${++requests}` }])));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const news = site({ "pages/index.pug": "= model.stories[0].title" }, config());
  const options = { duration: "1h", type: "json", directory: join(news.root, ".cache") };
  news.write({
    "pages/_data/index.cjs": `const Fetch = require(${JSON.stringify(require.resolve("@11ty/eleventy-fetch"))});
      module.exports = async () => ({
        stories: await Fetch("http://127.0.0.1:${server.address().port}/news", ${JSON.stringify(options)}),
      });`,
  });
  await news.build();
  expect((await news.build()).output).toEqual({ "index.html": "Story 1" });
});

test("a page's own model wins", async () => {
  const files = { "pages/_data/index.js": "export default () => 1;", "pages/index.pug": "---\nmodel: T\n---\n= model" };
  expect(await output(files, config())).toEqual({ "index.html": "T" });
});

test("a failure is reported once, at its line", async () => {
  const files = {
    "pages/_data/index.js": 'export default async () => {\n  throw new Error("No news");\n};',
    "pages/a.pug": "= model",
    "pages/b.pug": "= model",
  };
  expect((await site(files, config()).tryBuild()).errors).toMatchObject([
    { code: "model-failed", message: "No news", file: "pages/_data/index.js", line: 2 },
  ]);
});
