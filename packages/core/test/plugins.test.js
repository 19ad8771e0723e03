import { createCore } from "@kit/core";
import { output, site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";
import { built, home, places, presetSite } from "../../preset/test/sites.js";

const PAGE = { "index.html": "" };
const adding = (name, order, text = name) => ({
  name,
  setup: (core) => core.on("render", (content) => content + text, order),
});

test("with the core alone, .html files are pages, written where they stand", async () => {
  const files = { "a/b.html": "---\n{{ a }}", "c.md": "", "_includes/d.html": "", "node_modules/e/f.html": "" };
  expect(await output(files)).toEqual({ "a/b.html": "---\n{{ a }}" });
});

describe("core.use", () => {
  test("takes a plugin or its factory, and waits for an async setup", async () => {
    const slow = { name: "b", setup: (core) => Promise.resolve().then(adding("b").setup.bind(null, core)) };
    const result = await output(PAGE, (core) => {
      core.use(slow);
      core.use(() => adding("a"));
    });
    expect(result["index.html"]).toBe("ab");
  });

  test("before and after give the order, and the config comes last", async () => {
    const result = await output(PAGE, (core) => {
      core.on("render", (content) => `${content}!`);
      for (const plugin of [adding("a", { after: "b" }), adding("b"), adding("c", { before: "b" })]) core.use(plugin);
    });
    expect(result["index.html"]).toBe("cba!");
  });

  test("an impossible order is an error that names the plugins", async () => {
    const { errors } = await site(PAGE, (core) => {
      core.use(adding("a", { after: "b" }));
      core.use(adding("b", { after: "a" }));
    }).tryBuild();
    expect(errors).toMatchObject([{ code: "plugin-order", message: expect.stringContaining("a, b") }]);
  });

  test.each([true, false])("replaces a plugin that another brought (first: %s)", async (first) => {
    const plugins = [adding("a", {}, "mine"), { name: "set", setup: (core) => core.use(adding("a")) }];
    const result = await output(PAGE, (core) => {
      for (const plugin of first ? plugins : plugins.toReversed()) core.use(plugin);
    });
    expect(result["index.html"]).toBe("mine");
  });
});

test("a plugin's own hooks: the first answer wins, a value is passed on, or all run", async () => {
  const seen = [];
  await output({}, (core) => {
    for (const answer of [undefined, 1, 2]) core.on("mine", async (value) => answer && answer + value);
    core.on("note", (value) => seen.push(value));
    core.on("start", async ({ hooks }) => {
      await hooks.all("note", [await hooks.first("mine", 10), await hooks.pipe("mine", 10)]);
    });
  });
  expect(seen).toEqual([[11, 13]]);
});

test("a plugin's failure is stamped with its name and the page, and other pages go on", async () => {
  const fails = (page) => page.url !== "/b.html" && Promise.reject(new Error(`No ${page.url}`));
  const files = { "a.html": "", "b.html": "", "c.html": "" };
  const result = await site(files, (core) =>
    core.use({ name: "picky", setup: (own) => own.on("check", fails) }),
  ).tryBuild();
  expect(places(result.errors)).toEqual(["a.html unexpected", "c.html unexpected"]);
  expect(result).toMatchObject({ ok: false, errors: [{ plugin: "picky" }, {}], output: { "b.html": "" } });
});

test("a value is worked out once, when it is first asked for", async () => {
  let runs = 0;
  const result = await output({ "a.html": "", "b.html": "" }, (core) => {
    core.on("start", (build) => void build.value("unused", () => runs++));
    core.on("render", (_, { build }) => String(build.value("shared", async () => ++runs).get()));
  });
  expect(result).toEqual({ "a.html": "1", "b.html": "1" });
});

test("a build in memory writes nothing, and two cores share nothing", async () => {
  const made = site(PAGE);
  const cores = ["a", "b"].map((name) => {
    const core = createCore({ root: made.root });
    core.use(adding(name));
    core.extend({ [name]: () => {} });
    return core;
  });
  const results = await Promise.all(cores.map((core) => core.build({ write: false })));
  expect(results.map(({ files }) => files.get("index.html").content)).toEqual(["a", "b"]);
  expect(cores[1].a).toBeUndefined();
  expect(made.output(".")).toEqual(PAGE);
});

test("transforms run in the order written, with the page and its path", async () => {
  const page = await home(PAGE, (core) => {
    core.addTransform("z", async (text, path) => text + path);
    core.addTransform("a", function (text) {
      return `${text} ${this.page.url}`;
    });
  });
  expect(page).toBe("index.html /");
});

test("virtual pages and layouts are like those on disk", async () => {
  const result = await built({ "index.njk": "{{ collections.t[0].url }}" }, (core) => {
    core.addPage("_includes/x.njk", "[{{ content | trim | safe }}]");
    core.addPage("a.md", "---\nlayout: x\n---\n{{ title }}", { title: "T", tags: "t" });
    core.addPage("b.11ty.js", () => "b");
  });
  expect(result).toEqual({ "a/index.html": "[<p>T</p>]", "b/index.html": "b", "index.html": "/a/" });
});

test("a template language is a few lines", async () => {
  const files = { "main.loud": "---\na: x\n---\nb", "_part.loud": "" };
  const result = await built(files, (core) =>
    core.addEngine("loud", {
      outputExtension: "css",
      compile:
        (text, { file }) =>
        (data) =>
          file.startsWith("_") ? undefined : (data.a + text).toUpperCase(),
    }),
  );
  expect(result).toEqual({ "main.css": "XB" });
});

describe.each(["njk", "liquid"])("from %s", (language) => {
  test("a template renders text and files in another language", async () => {
    const filter = language === "njk" ? 'renderContent("md") | safe' : 'renderContent: "md"';
    const files = {
      "_includes/part.md": "---\na: 1\n---\n{{ title }}{{ extra }}",
      [`index.${language}`]: `---\ntitle: T\nmore: { extra: E }\n---\n{{ "*a*" | ${filter} }}{% renderTemplate "liquid,md" %}# {{ title | downcase }}{% endrenderTemplate %}{% renderFile "_includes/part.md", more %}`,
    };
    expect(await home(files)).toBe("<p><em>a</em></p>\n<h1>t</h1>\n<p>TE</p>\n");
  });

  test("a fault in embedded text is reported at its true line", async () => {
    const text = '---\na: 1\n---\n\n{% renderTemplate "liquid" %}\n\n{{ a | gone }}{% endrenderTemplate %}';
    const { errors } = await presetSite({ [`a.${language}`]: text }).tryBuild();
    expect(places(errors)).toEqual([`a.${language}:7 unknown-filter`]);
  });
});

test("ignores come from .gitignore files and the config", async () => {
  const paths = ["a.html", "dist/b.html", "p/c.html", "p/keep.html", "notes/d.html"];
  const files = {
    ...Object.fromEntries(paths.map((path) => [path, ""])),
    ".gitignore": "\ufeffdist\r\n# a.html\r\n",
    "p/.gitignore": "*.html\n!keep.html",
  };
  expect(Object.keys(await output(files, (core) => core.ignore("notes/")))).toEqual(["a.html", "p/keep.html"]);
});

test("an input folder above the project's does not lead into its output or includes", async () => {
  const made = site({ "a.html": "a", "app/parts/b.html": "b", "app/c.html": "c" });
  const overrides = { input: "..", includes: "app/parts" };
  const build = () => createCore({ root: `${made.root}/app`, overrides }).build();
  await build();
  expect((await build()).pages.map(({ output }) => output)).toEqual(["a.html", "app/c.html"]);
});
