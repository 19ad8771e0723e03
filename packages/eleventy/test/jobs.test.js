import { expect, test } from "vitest";
import { eleventySite } from "./both.js";

test("--jobs gives a plain build's files, and runs the listeners once", async () => {
  const site = eleventySite({
    "package.json": "{}",
    "eleventy.config.js": `const fs = require("node:fs");
      const { DateTime } = require("luxon");
      module.exports = (config) => {
        fs.appendFileSync("log.txt", "config ");
        config.addBundle("css", { toFileDirectory: "styles" });
        config.addPassthroughCopy("**/*.svg", { mode: "html-relative" });
        config.addGlobalData("main", require("node:path").relative(".", require.main.filename));
        config.addShortcode("year", () => DateTime.utc(2020).year);
        config.on("eleventy.before", () => fs.appendFileSync("log.txt", "before "));
        config.on("eleventy.after", ({ results }) => fs.appendFileSync("log.txt", "after:" + results.length));
      };`,
    "_includes/base.njk": `{{ main }} {% year %} <link href="{% getBundleFileUrl "css" %}">{{ content | safe }}`,
    "dot.svg": "<svg/>",
    "pages.njk": `---
numbers: [${[...Array(30).keys()]}]
pagination: { data: numbers, size: 1, alias: number }
layout: base.njk
---
{% css %}a { order: {{ number % 3 }} }{% endcss %}<img src="dot.svg">`,
  });
  expect((await site.run("kit")).code).toBe(0);
  const plain = site.output();
  expect(plain["pages/7/index.html"]).toMatch(/^package.json 2020 /);
  expect(Object.keys(plain)).toHaveLength(63);
  site.remove("_site");
  site.remove("log.txt");
  expect(await site.run("kit", ["--jobs=2"])).toMatchObject({ code: 0, stderr: "" });
  expect(site.output()).toEqual(plain);
  expect(String(site.read("log.txt")).split(" ").sort()).toEqual(["after:30", "before", "config", "config"]);
  expect((await site.run("kit", ["--jobs=2", "--verify"])).stdout).toContain("all 63 files are the same");
});

test("with --jobs, every page can read a copy from the output", async () => {
  const site = eleventySite({
    "package.json": "{}",
    "eleventy.config.js": `module.exports = (config) => {
      config.addPassthroughCopy("a.css");
      config.addShortcode("css", () => require("node:fs").readFileSync("_site/a.css", "utf8"));
    };`,
    "a.css": "red",
    "a.njk": "{% css %}",
    "b.njk": "{% css %}",
  });
  expect(await site.run("kit", ["--jobs=2"])).toMatchObject({ code: 0, stderr: "" });
  expect(site.output()).toEqual({ "a.css": "red", "a/index.html": "red", "b/index.html": "red" });
});

test("--jobs is refused where it cannot work", async () => {
  const site = eleventySite({ "a.md": "" });
  expect((await site.run("kit", ["--jobs=2", "--serve"])).stderr).toContain("only for one build that writes");
  expect((await site.run("kit", ["--jobs=0"])).stderr).toContain("takes a number or auto");
});
