import layouts from "@kit/layouts";
import { describe, expect, test } from "vitest";
import { built, home, refused } from "../../preset/test/sites.js";

test("layouts chain, each in its own language, and the inner one's data wins", async () => {
  const files = `
    -- index.md --
    ---
    layout: inner
    ---
    {{ a }}{{ b }}
    -- _includes/inner.liquid --
    ---
    layout: frames/outer.njk
    a: inner
    ---
    ({{ content | strip }})
    -- _includes/frames/outer.njk --
    ---
    a: outer
    b: B
    ---
    [{{ content | safe }} {{ layout }}]`;
  expect(await home(files)).toBe("[(<p>innerB</p>) inner]");
});

test("content is not rendered again by its layout", async () => {
  const files = { "index.njk": '---\nlayout: a.liquid\n---\n{{ "{{ 1 }}" }}', "_includes/a.liquid": "{{ content }}" };
  expect(await home(files)).toBe("{{ 1 }}");
});

test("aliases come from the options and from addLayoutAlias", async () => {
  const files = {
    "a.html": "---\nlayout: post\n---\na",
    "b.html": "---\nlayout: cocktail\n---\nb",
    "_includes/layouts/x.njk": "[{{ content }}]",
  };
  const output = await built(files, (core) => {
    core.addLayoutAlias("cocktail", "layouts/x.njk");
    core.use(layouts({ aliases: { post: "layouts/x" } }));
  });
  expect(output).toEqual({ "a/index.html": "[a]", "b/index.html": "[b]" });
});

test("a page can turn down the layout of its folder, or compute its own", async () => {
  const files = {
    "_data/layout.json": '"x.njk"',
    "_layouts/x.njk": "[{{ content }}]",
    "_layouts/y.njk": "({{ content }})",
    "a.html": "a",
    "b.html": "---\nlayout: false\n---\nb",
    "c.html": "---\nlayout:\n---\nc",
    "d.html": "---\ncomputed:\n  layout: y\n---\nd",
  };
  expect(await built(files, (core) => core.configure({ layouts: "_layouts" }))).toEqual({
    "a/index.html": "[a]",
    "b/index.html": "b",
    "c/index.html": "c",
    "d/index.html": "(d)",
  });
});

describe("bad input", () => {
  test("a missing layout, with the nearest name", async () => {
    const files = { "a.md": "---\ntitle: A\nlayout: bse.njk\n---", "_includes/base.njk": "" };
    expect(await refused("a.md:3 layout-not-found", files)).toContain('Did you mean "base.njk"?');
  });

  test("a missing layout in a data file is reported there, once", async () => {
    const files = { "p/a.md": "", "p/b.md": "", "p/p.json": '{\n"layout": "gone"\n}' };
    await refused("p/p.json:2 layout-not-found", files);
  });

  test("a layout's own missing layout", async () => {
    const files = { "a.md": "---\nlayout: x\n---", "_includes/x.njk": "---\n# layout: old\nlayout: gone\n---" };
    await refused("_includes/x.njk:3 layout-not-found", files);
  });

  test("a cycle names every layout in it", async () => {
    const files = {
      "a.md": "---\nlayout: x\n---",
      "_includes/x.njk": "---\nlayout: y\n---",
      "_includes/y.njk": "---\na: 1\nlayout: x\n---",
    };
    const printed = await refused("_includes/y.njk:3 layout-cycle", files);
    expect(printed).toContain("_includes/x.njk → _includes/y.njk → _includes/x.njk");
  });

  test.each([
    ["---\na: 1\n---\n\n{{ a | gone }}", "_includes/x.njk:5 unknown-filter"],
    ["---\na: 1\na: 2\n---", "_includes/x.njk:3 invalid-yaml"],
  ])("a fault in a layout is reported once, at its line: %j", async (text, error) => {
    const page = "---\nlayout: x\n---";
    await refused(error, { "a.md": page, "b.md": page, "_includes/x.njk": text });
  });
});
