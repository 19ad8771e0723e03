import { writeFileSync } from "node:fs";
import { join } from "node:path";
import assets from "@kit/assets";
import localeYaml from "@kit/locale-yaml";
import navigation from "@kit/navigation";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";
import { editing } from "./editing.js";

const post = (number, title = `Post ${number}`, body = "Text") =>
  `---\ntitle: ${title}\ndate: ${new Date(number * 1e9).toISOString()}\ntags: topic-${number % 3}\n---\n${body}`;

const LINKS = "{% for post in ITEMS %}{{ post.url }} {{ post.data.title }}{% endfor %}";

function blog(count) {
  const posts = Array.from({ length: count }, (_, number) => [`posts/${number}.md`, post(number)]);
  return {
    ...Object.fromEntries(posts),
    "posts/posts.yml": "layout: post.njk\ntags: post",
    "_data/site.yml": "name: Tea\nmotto: Brew it",
    "locales/globals/en.yml": "hello: Hello\nbye: Bye",
    "_includes/post.njk": `{{ site.name }} {{ globals.hello }} {{ content | safe }}
      {{ (collections.post | getPreviousCollectionItem).data.title }}`,
    "index.njk": `---\npagination: { data: collections.post, size: 5 }\n---\n${LINKS.replace("ITEMS", "pagination.items")}`,
    "tags.njk": `---\npagination: { data: collections, size: 1, alias: tag }\npermalink: /tags/{{ tag }}/\n---\n${LINKS.replace("ITEMS", "collections[tag]")}`,
    "about.njk": "{{ site.motto }} {{ globals.bye }}",
  };
}

const withPreset = (more) => (core) => {
  core.use(preset());
  more?.(core);
};

describe("the handlers that run after an edit", () => {
  const HOOKS = "load data compute expand route url check isDraft collectionItem render transform write".split(" ");

  async function handlersAfter(files, size) {
    let counts = {};
    const made = site(blog(size));
    const editor = await editing(made, (core) => {
      core.use(preset());
      core.use(localeYaml({ locales: ["en"] }));
      core.use(navigation());
      for (const hook of HOOKS) {
        const count = () => {
          counts[hook] = (counts[hook] ?? 0) + 1;
        };
        core.on(hook, count, { tracked: true, order: "first" });
      }
    });
    made.write(files);
    counts = {};
    const { isQuick, errors } = await editor.rebuild(Object.keys(files));
    expect({ isQuick, errors }).toEqual({ isQuick: true, errors: [] });
    return counts;
  }

  test.for([
    ["a body", { "posts/7.md": post(7, undefined, "Other") }, 1],
    // The post, the next one, a page of the index, and the pages of three tags.
    ["a title", { "posts/7.md": post(7, "Other") }, 5],
    ["a key of a data file", { "_data/site.yml": "name: Tea\nmotto: Pour it" }, 1],
    ["a key of a locale file", { "locales/globals/en.yml": "hello: Hello\nbye: See you" }, 1],
  ])("are as many at ten times the size, for %s", async ([, files, rendered]) => {
    const few = await handlersAfter(files, 30);
    expect(few.write).toBe(rendered);
    expect(await handlersAfter(files, 300)).toEqual(few);
  });
});

test("the page that a browser asks for is served before the rest of the site is routed, and is rendered once", async () => {
  const log = [];
  const editor = await editing(
    site(blog(12)),
    withPreset((core) => {
      core.on("routed", ({ options }) => options.history && log.push("routed"), { tracked: true });
      core.on("write", ({ path }, { options }) => options.history && log.push(path), { tracked: true });
    }),
  );
  log.length = 0;
  const { early } = await editor.save({ "posts/12.md": post(12) }, { ask: ["posts/12/index.html"] });
  expect(early["posts/12/index.html"]).toContain("Post 11");
  expect(log.slice(0, 2)).toEqual(["posts/12/index.html", "routed"]);
  expect(log.filter((each) => each === "posts/12/index.html")).toHaveLength(1);
});

test.for([
  ["an edit", { "posts/1.md": post(1, "Other") }],
  ["a new file", { "posts/deep/9.md": post(9) }],
  ["a deleted file", { "posts/2.md": null }],
  ["a new data file", { "posts/1.json": '{ "tags": ["more"] }' }],
])("%s that the watcher misses is found before the rebuild ends", async ([, files]) => {
  const editor = await editing(site(blog(4)), withPreset());
  const rebuilt = await editor.save(files, { isMissed: true });
  expect(rebuilt.isQuick).toBe(true);
  expect(rebuilt.files).not.toEqual(editor.first.files);
});

test("a rebuild that is cut short loses no change", async () => {
  const made = site(blog(8));
  let stopper;
  const editor = await editing(
    made,
    withPreset((core) => core.on("routed", () => stopper?.abort(), { tracked: true })),
  );
  made.write({ "posts/1.md": post(1, "Other") });
  stopper = new AbortController();
  await expect(editor.rebuild(["posts/1.md"], { signal: stopper.signal })).rejects.toThrow();
  stopper = undefined;
  expect((await editor.save({})).files["index.html"]).toContain("Other");
});

test("a data function runs once in each rebuild, and only the readers of what it has changed are rendered", async () => {
  let runs = 0;
  const made = site({ "a.njk": "{{ clock.runs }}", "b.njk": "{{ clock.name }}" });
  const editor = await editing(
    made,
    withPreset((core) => core.addGlobalData("clock", () => ({ name: "x", runs: ++runs }))),
  );
  made.write({ "c.njk": "unseen" });
  const { files, rendered, isQuick } = await editor.rebuild([]);
  expect([files["a/index.html"], rendered, isQuick]).toEqual(["2", ["a.njk", "c.njk"], true]);
});

test.for([
  ["computed data", { "a.data.js": "READ export default { computed: { word: read } };", "a.njk": "{{ word }}" }],
  [
    "a permalink",
    { "a.data.js": "READ export default { permalink: () => '/' + read() + '/' };", "a.njk": "{{ page.url }}" },
  ],
  ["a collection", { "a.njk": "{{ collections.words }}" }],
])("a function in %s that reads what Kit cannot see is right after the next rebuild", async ([, files]) => {
  globalThis.unseenWord = "old";
  const texts = Object.entries(files).map(([path, text]) => [
    path,
    text.replace("READ", "const read = () => unseenWord;"),
  ]);
  const editor = await editing(
    site(Object.fromEntries(texts)),
    withPreset((core) => core.addCollection("words", () => [globalThis.unseenWord])),
  );
  globalThis.unseenWord = "new";
  const rebuilt = await editor.save({});
  delete globalThis.unseenWord;
  expect([Object.values(rebuilt.files).join(), rebuilt.isQuick]).toEqual([expect.stringContaining("new"), true]);
});

test("what computed data caches under a collection is not used after an edit", async () => {
  const computed = `const known = new WeakMap();
    const titles = (posts) => known.getOrInsertComputed(posts, () => posts.map((post) => post.data.title).join());
    export default { computed: { titles: ({ collections }) => titles(collections.post) } };`;
  const made = site({ ...blog(2), "list.data.js": computed, "list.njk": "{{ titles }}" });
  const editor = await editing(made, withPreset());
  expect((await editor.save({ "posts/1.md": post(1, "Other") })).files["list/index.html"]).toBe("Post 0,Other");
});

test.for([
  [
    "paginated",
    { "a.njk": "---\npagination: { data: collections.post, size: 9 }\n---\n{{ pagination.items | length }}" },
    "2",
  ],
  ["localised", { "locales/a/en.yml": "title: Tea" }, "Tea"],
])("a page that becomes %s is served as that at once", async ([, files, text]) => {
  const made = site({ ...blog(2), "a.njk": "{{ page.title }}", "locales/b/en.yml": "", "b.njk": "" });
  const editor = await editing(
    made,
    withPreset((core) => core.use(localeYaml({ locales: ["en"] }))),
  );
  expect((await editor.save(files, { ask: ["a/index.html"] })).early).toEqual({ "a/index.html": text });
});

test("a site's filter in a permalink runs again in each rebuild", async () => {
  let folder = "old";
  const made = site({ "a.njk": "---\npermalink: /{{ '' | folder }}/\n---\n" });
  const editor = await editing(
    made,
    withPreset((core) => core.addFilter("folder", () => folder)),
  );
  folder = "new";
  expect(Object.keys((await editor.save({})).files)).toEqual(["new/index.html"]);
});

test("what a start handler empties and a collection fills is full again before a page is served", async () => {
  const made = site({ ...blog(1), "a.njk": "{{ collections.index }}" });
  const editor = await editing(
    made,
    withPreset((core) => {
      const titles = [];
      core.on("start", () => titles.splice(0));
      core.addCollection("index", (api) => titles.push(api.getFilteredByTag("post")[0].data.title));
      core.addShortcode("titles", () => titles.join());
    }),
  );
  const { early } = await editor.save({ "a.njk": "{{ collections.index }} {% titles %}" }, { ask: ["a/index.html"] });
  expect(early["a/index.html"]).toBe("1 Post 0");
});

test("data that is a proxy, or a list of a class of its own, keeps its ways", async () => {
  const data = `class List extends Array { last() { return this.at(-1); } }
    export default () => ({ list: List.of(1, 2), any: new Proxy({}, { get: (_, key) => (key === "a" ? "A" : undefined) }) });`;
  const editor = await editing(
    site({ "_data/odd.js": data, "a.njk": "{{ odd.list.last() }}{{ odd.any.a }}" }),
    withPreset(),
  );
  expect((await editor.save({})).files).toEqual({ "a/index.html": "2A" });
});

test("a stylesheet that no page needs any more leaves the site in the same rebuild", async () => {
  const linked = Array.from({ length: 10 }, (_, number) => [`${number}.njk`, "{% include 'head.njk' %}"]);
  const made = site({
    ...Object.fromEntries(linked),
    "_includes/head.njk": "{% if site.styled %}{{ '/a.css' | asset }}{% endif %}",
    "a.css": "a { order: 1 }",
    "_data/site.yml": "styled: true",
  });
  const editor = await editing(
    made,
    withPreset((core) => core.use(assets())),
  );
  expect(Object.keys(editor.first.files).join()).toContain(".css");
  expect(Object.keys((await editor.save({ "_data/site.yml": "styled: false" })).files).join()).not.toContain(".css");
});

test("a series over a tag that no page has leaves a site tracked", async () => {
  const made = site({ ...blog(1), "a.njk": "---\npagination: { data: collections.posts, size: 9 }\n---\n" });
  const editor = await editing(made, withPreset());
  const { isQuick, warnings } = await editor.save({ "posts/0.md": post(0, "Other") });
  expect([isQuick, warnings]).toEqual([true, [expect.stringContaining("empty-pagination")]]);
  expect((await editor.save({ "b.md": "---\ntags: posts\n---\n" })).isQuick).toBe(true);
});

test("what a collection caches under an item is not used after an edit", async () => {
  const made = site({ ...blog(1), "a.njk": "{{ collections.lengths }}" });
  const editor = await editing(
    made,
    withPreset((core) => {
      const known = new WeakMap();
      const lengthOf = (item) => known.getOrInsertComputed(item, () => item.rawInput.length);
      core.addCollection("lengths", (api) => api.getFilteredByTag("post").map(lengthOf));
    }),
  );
  expect((await editor.save({ "posts/0.md": post(0, undefined, "Longer") })).files["a/index.html"]).toBe("6");
});

test("a handler of finish may sort the pages", async () => {
  const list = (build) =>
    build.emit({
      path: "list.txt",
      content: build.pages
        .reverse()
        .map(({ id }) => id)
        .join(),
    });
  const editor = await editing(
    site({ "a.md": "", "b.md": "" }),
    withPreset((core) => core.on("finish", list)),
  );
  const { files, isQuick } = await editor.save({ "a.md": "A" });
  expect([files["list.txt"], isQuick]).toEqual(["b.md,a.md", true]);
});

test("a page's date follows its file's time", async () => {
  const made = site({ "a.njk": "---\ndate: last modified\n---\n{{ page.date.getTime() }}" });
  const editor = await editing(made, withPreset());
  await new Promise((resolve) => setTimeout(resolve, 20));
  writeFileSync(join(made.root, "a.njk"), made.read("a.njk"));
  expect((await editor.save({})).files).not.toEqual(editor.first.files);
});

describe("a site that cannot be tracked gets whole builds, and the reason", () => {
  const reversed = "{% for post in collections.post.reverse() %}{{ post.data.title }}{% endfor %}";
  const numbers = new WeakMap();

  test.for([
    [/the config has a handler of "data"/, (core) => core.on("data", () => {})],
    [
      /the plugin mine has a handler of "route"/,
      (core) => core.use({ name: "mine", setup: (inner) => inner.on("route", () => {}) }),
    ],
    [/the config has a visitor/, (core) => core.html("a", () => {})],
    [/list.njk changes data in place/, undefined, { "list.njk": reversed }],
    [
      /the collection linked changes data in place/,
      (core) =>
        core.addCollection("linked", (api) =>
          api
            .getFilteredByTag("post")
            .map((item, index, all) => Object.assign(item, { last: all[index - 1]?.data.title })),
        ),
      { "list.njk": "{% for post in collections.linked %}{{ post.last }}{% endfor %}" },
    ],
    [
      /clones data/,
      (core) => core.addCollection("cloned", (api) => structuredClone(api.getFilteredByTag("post")[0].data.site)),
      { "list.njk": "{{ collections.cloned.name }}" },
    ],
    [/Map or Set whose keys are objects/, (core) => core.addGlobalData("seen", new Set([{}]))],
    [
      /freezes data/,
      (core) => core.addCollection("frozen", (api) => Object.freeze(api.getFilteredByTag("post")[0].data.site)),
      { "list.njk": "{{ collections.frozen.name }}" },
    ],
    [
      /"number" reads this.kitPage/,
      (core) =>
        core.addShortcode("number", function () {
          return numbers.set(this.kitPage, (numbers.get(this.kitPage) ?? 0) + 1).get(this.kitPage);
        }),
      { "list.njk": "{% number %} {{ collections.post[1].data.title }}" },
    ],
  ])("%s", async ([reason, more, files]) => {
    const editor = await editing(site({ ...blog(3), ...files }), withPreset(more));
    expect(editor.first.errors).toEqual([]);
    expect((await editor.save({ "posts/1.md": post(1, "Other") })).isQuick).toBe(false);
    expect(editor.history.whyUntracked).toMatch(reason);
  });

  test("also if that begins with an edit", async () => {
    const editor = await editing(site(blog(3)), withPreset());
    await editor.save({ "list.njk": reversed });
    await editor.save({ "posts/1.md": post(1, "Other") });
    expect(editor.history.whyUntracked).toMatch(/changes data in place/);
  });
});

test("filters, transforms and the hooks that every rebuild runs leave a site tracked", async () => {
  const editor = await editing(
    site({ ...blog(3), "a.njk": "{{ 'a' | own }}" }),
    withPreset((core) => {
      core.addFilter("own", function (text) {
        return this.url(`/${text}${this.page.url}`);
      });
      core.addTransform("own", (text) => `${text}!`);
      for (const hook of ["start", "finish", "done", "markdown"]) core.on(hook, () => {});
    }),
  );
  expect((await editor.save({ "posts/1.md": post(1, "Other") })).isQuick).toBe(true);
});
