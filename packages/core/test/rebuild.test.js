import { appendFileSync, cpSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { createHistory } from "@kit/core";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";

const post = (day, { title = `Post ${day}`, body = "Text", more = "" } = {}) =>
  `---\ntitle: ${title}\ndate: 2024-01-${String(day).padStart(2, "0")}\n${more}\n---\n${body}`;

const BLOG = {
  "_data/site.yml": "name: Blog\nmotto: Hello\nunused: 1",
  "_includes/head.njk": "{{ site.name }}",
  "_includes/post.njk":
    '{% include "head.njk" %}{{ title }}{{ content | safe }}{{ (collections.post | getPreviousCollectionItem).url }}',
  "posts/posts.json": '{ "layout": "post.njk", "tags": "post" }',
  ...Object.fromEntries([1, 2, 3, 4].map((day) => [`posts/${day}.md`, post(day)])),
  "list.njk": "{% for post in collections.post %}{{ post.data.title }}{% endfor %}",
  "latest.njk": "{{ (collections.post | last).content | safe }}",
  "motto.liquid": "{{ site.motto }}",
  "about.njk": "{{ page.heading }}{{ globals.footer }}",
  "contact.njk": "{{ page.heading }}",
  "locales/globals/en.yml": "footer: Bye",
  "locales/globals/fr.yml": "footer: Salut\nunused: 1",
  "locales/about/en.yml": "heading: About",
  "locales/about/fr.yml": "heading: Nous",
  "locales/contact/en.yml": "heading: Contact",
  "locales/contact/fr.yml": "heading: Contact",
};

function configure(core) {
  core.use(preset());
  core.use(localeYaml({ locales: ["en", "fr"], defaultLocale: "en" }));
}

/** Builds a site, and gives a function that edits it, rebuilds it, and lists the pages that were rendered. */
async function rebuilder(made, options) {
  await made.build(options);
  return async (files = {}, ...removed) => {
    made.write(files);
    made.remove(...removed);
    const history = options.history ?? (await createHistory());
    const { output, counts } = await made.build({ ...options, history });
    const clean = await made.build({ write: false });
    expect(output).toEqual(Object.fromEntries([...clean.files].map(([path, { content }]) => [path, String(content)])));
    expect(counts.rendered).toBe(history.reasons.size);
    return [...history.reasons.keys()].sort();
  };
}

const POSTS = ["posts/1.md", "posts/2.md", "posts/3.md", "posts/4.md"];

describe.each([
  ["within one process", async () => ({ history: await createHistory() })],
  ["from the saved record", async () => ({ incremental: true })],
])("%s", (_, optionsOf) => {
  test("each kind of edit renders only the pages that read what changed", async () => {
    const edit = await rebuilder(site(BLOG, configure), await optionsOf());
    expect(await edit()).toEqual([]);
    expect(await edit({ "posts/2.md": post(2) })).toEqual([]);
    expect(await edit({ "posts/2.md": post(2, { body: "New" }) })).toEqual(["posts/2.md"]);
    expect(await edit({ "posts/4.md": post(4, { body: "New" }) })).toEqual(["latest.njk", "posts/4.md"]);
    expect(await edit({ "posts/4.md": post(4, { body: "New", title: "T" }) })).toEqual(["list.njk", "posts/4.md"]);
    expect(await edit({ "posts/1.md": post(1, { more: "permalink: /one/" }) })).toEqual(["posts/1.md", "posts/2.md"]);
    expect(await edit({ "_data/site.yml": "name: Blog\nmotto: Hello\nunused: 2" })).toEqual([]);
    expect(await edit({ "_data/site.yml": "name: Blog\nmotto: Hi" })).toEqual(["motto.liquid"]);
    expect(await edit({ "_includes/head.njk": "{{ site.name }}!" })).toEqual(POSTS);
    expect(await edit({ "locales/globals/fr.yml": "footer: Salut\nunused: 2" })).toEqual([]);
    expect(await edit({ "locales/globals/fr.yml": "footer: Adieu" })).toEqual([expect.stringMatching(/^about.*fr/)]);
    expect(await edit({ "posts/5.md": post(5) })).toEqual(["latest.njk", "list.njk", "posts/5.md"]);
    expect(await edit({}, "posts/2.md")).toEqual(["list.njk", "posts/3.md"]);
  });

  test("data scripts run again, and only a change in their result counts", async () => {
    const script =
      'import fs from "node:fs"; const read = () => JSON.parse(fs.readFileSync(new URL("../remote.txt", import.meta.url)));';
    const files = {
      "_data/called.js": `${script} export default read;`,
      "_data/ran.js": `${script} export default read();`,
    };
    const pages = { "a.njk": "{{ called.a }}", "b.njk": "{{ ran.b }}", "remote.txt": '{ "a": 1, "b": 1 }' };
    const edit = await rebuilder(
      site({ ...files, ...pages }, (core) => core.use(preset)),
      await optionsOf(),
    );
    expect(await edit({ "remote.txt": '{ "a": 2, "b": 1 }' })).toEqual(["a.njk"]);
    expect(await edit({ "remote.txt": '{ "a": 2, "b": 2 }' })).toEqual(["b.njk"]);
  });

  test("a function can declare a file that it reads, or that it must always run", async () => {
    const made = site({ "a.njk": "{% note %}", "b.njk": "{% now %}", "c.njk": "", "note.txt": "one" }, (core) => {
      core.use(preset());
      core.addShortcode("note", function () {
        this.dependOn("note.txt");
        return made.read("note.txt").toString();
      });
      core.addShortcode("now", function () {
        this.alwaysRun();
      });
    });
    const edit = await rebuilder(made, await optionsOf());
    expect(await edit()).toEqual(["b.njk"]);
    expect(await edit({ "note.txt": "two" })).toEqual(["a.njk", "b.njk"]);
  });

  test("a page that changes shared data in place is never skipped, and its readers stay right", async () => {
    const files = {
      "_data/list.json": "[1,2]",
      "a.njk": "{{ list }}",
      "b.njk": "{{ list.reverse() }}",
      "c.njk": "{{ list }}",
    };
    const edit = await rebuilder(
      site(files, (core) => core.use(preset)),
      await optionsOf(),
    );
    expect(await edit()).toEqual(["b.njk"]);
    expect(await edit({ "b.njk": "{{ list }}" })).toEqual(["b.njk", "c.njk"]);
  });

  test("functions in data count as changed when their module does", async () => {
    const files = {
      "_data/say.js": 'import { word } from "../word.js"; export const it = () => word;',
      "a.njk": "{{ say.it() }}",
      "b.njk": "",
    };
    const edit = await rebuilder(
      site({ ...files, "word.js": "export const word = 1" }, (core) => core.use(preset)),
      await optionsOf(),
    );
    expect(await edit()).toEqual([]);
    expect(await edit({ "word.js": "export const word = 2" })).toEqual(["a.njk"]);
  });

  test("a skipped page keeps its warnings, its notes and the files that it emitted", async () => {
    const made = site({ "a.njk": "{% effects %}" }, (core) => {
      core.use(preset());
      core.addShortcode("effects", function () {
        const { build, notes } = this.kitPage;
        notes.test = "noted";
        build.warn({ code: "test", message: "Careful." });
        build.emit({ path: "extra.txt", content: "extra" });
      });
      core.on("finish", (build) => build.emit({ path: "notes.txt", content: build.pages[0].notes.test }));
    });
    const options = await optionsOf();
    const first = await made.build(options);
    const { output, warnings, counts } = await made.build(options);
    expect([counts.rendered, output, warnings]).toEqual([0, first.output, first.warnings]);
    expect(output).toEqual({ "a/index.html": "", "extra.txt": "extra", "notes.txt": "noted" });
  });

  test("an output file that was changed or deleted is put right", async () => {
    const made = site(BLOG, configure);
    const edit = await rebuilder(made, await optionsOf());
    await edit({ "_site/motto/index.html": "Jello" }, "_site/list");
    expect(made.output()["motto/index.html"]).toBe("Hello");
  });
});

describe("kit build --incremental", () => {
  const CONFIG = 'import preset from "@kit/preset"; import "./helper.js"; export default (core) => core.use(preset());';
  const FILES = { "kit.config.js": CONFIG, "helper.js": "", "package-lock.json": "{}", "a.md": "a", "b.md": "b" };
  const rendered = async (made) => JSON.parse((await made.run(["--incremental", "--json"])).stdout).counts.rendered;

  test("a fresh checkout with only the cache restored renders just what changed", async () => {
    const first = site(FILES);
    expect(await rendered(first)).toBe(2);
    const second = site({ ...FILES, "b.md": "changed" });
    cpSync(join(first.root, ".cache/kit"), join(second.root, ".cache/kit"), { recursive: true });
    expect(await rendered(second)).toBe(1);
    expect(second.output()).toEqual({ "a/index.html": "<p>a</p>\n", "b/index.html": "<p>changed</p>\n" });
  });

  test("a change of the config, its imports or the lock file redoes everything", async () => {
    const made = site(FILES);
    await rendered(made);
    for (const file of ["kit.config.js", "helper.js", "package-lock.json"]) {
      appendFileSync(join(made.root, file), "\n");
      expect([file, await rendered(made)]).toEqual([file, 2]);
    }
    expect(await rendered(made)).toBe(0);
  });
});

test.each([
  ["cut short", (file) => truncateSync(file, 10)],
  ["overwritten", (file) => writeFileSync(file, "x".repeat(5000))],
  ["deleted", (file) => rmSync(file)],
])("a record or a store of pages that is %s costs only time", async (_, damage) => {
  const made = site(BLOG, configure);
  const { output } = await made.build({ incremental: true });
  const entries = readdirSync(join(made.root, ".cache/kit"), { recursive: true, withFileTypes: true });
  for (const entry of entries.filter((each) => each.isFile())) {
    damage(join(entry.parentPath, entry.name));
    made.remove("_site");
    expect((await made.build({ incremental: true })).output).toEqual(output);
  }
});

test("a history keeps no earlier build alive, and does not grow over a thousand edits", async () => {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc");
  const builds = [];
  const made = site({ "a.njk": "{{ collections.all[1].content }}", "b.md": "" }, (core) => {
    core.use(preset());
    core.on("start", (build) => builds.push(new WeakRef(build)));
  });
  const history = await createHistory();
  const heapAfter = async (edits) => {
    for (let edit = 0; edit < edits; edit++) {
      made.write({ "b.md": `${builds.length} `.repeat(2000) });
      await made.build({ history });
    }
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = await heapAfter(100);
  // Each edit brings 8 KB of text, and as much again of output.
  expect((await heapAfter(1000)) - before).toBeLessThan(3_000_000);
  expect(builds.filter((build) => build.deref()).length).toBeLessThan(3);
  expect(history.reasons.size).toBe(2);
});
