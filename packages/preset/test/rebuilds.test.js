import bundle from "@kit/bundle";
import { createHistory } from "@kit/core";
import image from "@kit/image";
import links from "@kit/links";
import preset from "@kit/preset";
import rss from "@kit/rss";
import { site } from "@kit/testing/vitest";
import webc from "@kit/webc";
import { describe, expect, test } from "vitest";

const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`;

describe.each([
  ["within one process", async () => ({ history: await createHistory() })],
  ["from the saved record", async () => ({ incremental: true })],
])("plugins under rebuilds, %s", (_, optionsOf) => {
  /** Builds a site. The result edits it, holds the rebuild against a clean build, and counts the rendered pages. */
  async function rebuilder(files, plugins, config = {}) {
    const made = site(files, (core) => {
      core.configure({ url: "https://example.com", ...config });
      for (const plugin of [preset, ...plugins]) core.use(plugin);
    });
    const options = await optionsOf();
    await made.build(options);
    const edit = async (written = {}) => {
      made.write(written);
      const { output, counts } = await made.build(options);
      const { files: clean } = await made.build({ write: false });
      const texts = [...clean].map(([path, { content, from }]) => [path, String(from ? made.read(from) : content)]);
      expect(output).toEqual(Object.fromEntries(texts));
      return counts.rendered;
    };
    return Object.assign(edit, { made });
  }

  test("a page with links is not rendered for files and pages that it does not name", async () => {
    const files = { "a.md": "[](b.md) [](x.txt) [](gone.txt) [](/docs/b/)", "b.md": "", "x.txt": "x" };
    const edit = await rebuilder(files, [links], { pathPrefix: "/docs/" });
    expect(await edit()).toBe(0);
    expect(await edit({ "y.txt": "y", "c.md": "" })).toBe(1);
    expect(await edit({ "gone.txt": "here" })).toBe(1);
    expect(await edit({ ".gitignore": "x.txt" })).toBe(1);
  });

  test("a feed does not have its posts rendered again", async () => {
    const post = "---\ntags: posts\ndate: 2024-01-01\n---\n# Heading\n{% css %}a{}{% endcss %}";
    const edit = await rebuilder({ "a.md": post, "b.md": "" }, [links, bundle, rss({ title: "T" })]);
    for (const text of ["one", "two", "three"]) expect(await edit({ "b.md": text })).toBe(1);
  });

  test("an image follows the copy that takes its URL", async () => {
    const copies = { name: "copies", setup: (core) => core.addPassthroughCopy({ public: "/" }) };
    const files = { "src/a.html": '<img src="/x.svg" alt="">', "src/x.svg": svg(1), "public/robots.txt": "" };
    const edit = await rebuilder(files, [image, copies], { input: "src" });
    expect(await edit({ "public/other.txt": "" })).toBe(0);
    expect(await edit({ "public/x.svg": svg(2) })).toBe(1);
  });

  test("an image that another build wrote under the same name is made again", async () => {
    const named = image({ filenameFormat: () => "x.svg" });
    const edit = await rebuilder({ "a.html": '<img src="/a.svg" alt="">', "a.svg": svg(1) }, [named]);
    edit.made.write({ "a.svg": svg(2) });
    await edit.made.build();
    expect(await edit({ "a.svg": svg(1) })).toBe(1);
    expect(await edit()).toBe(0);
  });

  test("WebC's ids stay the same when only the layout is rendered", async () => {
    const layout = '<an-id></an-id><div @raw="content"></div>';
    const files = { "_components/an-id.webc": '<i :id="uid"></i>', "_includes/base.webc": layout };
    const page = "---\nlayout: base.webc\n---\n<an-id></an-id>";
    const edit = await rebuilder({ ...files, "a.webc": page }, [bundle, webc]);
    expect(await edit({ "_includes/base.webc": `${layout}!` })).toBe(1);
  });

  test("a stylesheet's body still prints its bundle when only the layout is rendered", async () => {
    const layout = (code) => ({ "_includes/base.njk": `{% css %}${code}{% endcss %}{{ content | safe }}` });
    const page = '---\nlayout: base.njk\npermalink: a.css\n---\n{% getBundle "css" %}';
    const edit = await rebuilder({ ...layout("a{}"), "a.njk": page }, [bundle]);
    expect(await edit(layout("b{}"))).toBe(1);
  });
});
