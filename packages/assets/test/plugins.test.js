import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import bundle from "@kit/bundle";
import links from "@kit/links";
import localeYaml from "@kit/locale-yaml";
import preset from "@kit/preset";
import rss from "@kit/rss";
import { site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";
import { built, link, moduleScript, plain, readable, SVG, said } from "./site.js";

const using =
  (...plugins) =>
  (core) => {
    for (const plugin of [preset(), ...plugins]) core.use(plugin);
  };

describe("the asset filter", () => {
  test("gives the hashed URL of any file, from the input folder or the page, and compiles styles", async () => {
    const files = {
      "blog/a.njk":
        '{{ "/fonts/a.woff2" | asset }} {{ "icons.svg#tea" | asset }} {{ "/a.scss" | asset }} {{ "https://a.example/b" | asset }}',
      "b.liquid": '{{ "fonts/a.woff2" | asset | url }}',
      "fonts/a.woff2": "A",
      "blog/icons.svg": SVG,
      "a.scss": "a { b { top: 0 } }",
    };
    const output = await built(files, {}, (core) => {
      core.configure({ pathPrefix: "/p/" });
      using(links({ deadLinks: "error" }))(core);
    });
    expect(output).toEqual({
      "blog/a/index.html":
        "/p/assets/a-HASH.woff2 /p/assets/icons-HASH.svg#tea /p/assets/a-HASH.css https://a.example/b",
      "b/index.html": "/p/assets/a-HASH.woff2",
      "assets/a-HASH.woff2": "A",
      "assets/icons-HASH.svg": SVG,
      "assets/a-HASH.css": "a b{top:0}",
    });
  });

  test("a script that it names is compiled as its element needs, with its styles", async () => {
    const files = {
      "index.njk": moduleScript("{{ '/a.ts' | asset }}"),
      "a.ts": 'import "./b.css"; alert(1)',
      "b.css": "b { top: 0 }",
    };
    expect(await built(files, {}, using())).toEqual({
      "index.html": link("/assets/a-HASH.css") + moduleScript("/assets/a-HASH.js"),
      "assets/a-HASH.js": "alert(1);",
      "assets/a-HASH.css": "b{top:0}",
    });
  });

  test("works in computed data and in a feed", async () => {
    const files = {
      "a.md": `---\ntitle: A\ntags: post\neleventyComputed: { cover: "{{ '/dot.svg' | asset }}" }\n---\n![]({{ cover }})`,
      "dot.svg": SVG,
    };
    const output = await built(files, {}, (core) => {
      core.configure({ url: "https://example.com", pathPrefix: "/p/" });
      using(rss({ title: "T", author: { name: "A" }, collection: "post", path: "/feed.xml" }))(core);
    });
    expect(output["feed.xml"]).toContain("https://example.com/p/assets/dot-HASH.svg");
    expect(output["assets/dot-HASH.svg"]).toBe(SVG);
  });

  test("a file that is not there is an error, with the nearest name", async () => {
    const { errors } = await plain(
      { "a.njk": '\n{{ "/logos.svg" | asset }}', "logo.svg": SVG },
      {},
      using(),
    ).tryBuild();
    expect(errors.map(said)).toEqual(["a.njk:2 [asset-not-found] There is no file /logos.svg."]);
    expect(errors[0].hint).toContain("/logo.svg");
  });
});

describe("@kit/bundle's blocks", () => {
  test("go through the same steps, with each URL from the page that has the block", async () => {
    const output = await built(
      {
        "blog/a.njk": `{% css %}a { & b { background: url(dot.svg) } }{% endcss %}{% css %}@import "reset";{% endcss %}
{%- js %}import { n } from "/n.ts"; alert(n){% endjs %}<style>{% getBundle "css" %}</style><script>{% getBundle "js" %}</script>`,
        "blog/dot.svg": SVG,
        "dot.svg": "another",
        "n.ts": "export const n: number = 3",
        "node_modules/reset/index.css": "* { margin: 0px }",
      },
      {},
      using(bundle()),
    );
    expect(output).toEqual({
      "blog/a/index.html":
        "<style>*{margin:0}a b{background:url(/assets/dot-HASH.svg)}</style><script>(()=>{alert(3);})();</script>",
      "assets/dot-HASH.svg": SVG,
    });
  });

  test("a fault names the page and shows the line", async () => {
    const files = { "a.njk": '{% css %}a { top: 0 }\n..b { top: 0 }{% endcss %}{% getBundle "css" %}' };
    const { errors } = await plain(files, {}, using(bundle())).tryBuild();
    expect(errors).toMatchObject([
      { code: "invalid-style", file: "a.njk", hint: expect.stringContaining("..b { top: 0 }") },
    ]);
  });

  test("stay as they are with bundles: false", async () => {
    const files = { "index.njk": '{% css %}a { top: 0 }{% endcss %}{% getBundle "css" %}' };
    expect(await built(files, { bundles: false }, using(bundle()))).toEqual({ "index.html": "a { top: 0 }" });
  });
});

test("every locale's page links to the one stylesheet, which has each locale's classes", async () => {
  const output = await built(
    {
      "index.njk": `${link("./a.css")}{{ "hello" | t | safe }}`,
      "a.css": '@import "tailwindcss";',
      "locales/home/en.yml": "hello: <b class='italic'>Hello</b>",
      "locales/home/fr.yml": "hello: <b class='uppercase'>Salut</b>",
    },
    {},
    using(localeYaml({ locales: ["en", "fr"] }), links({ deadLinks: "error" })),
  );
  expect(output["index.html"]).toContain(link("/assets/a-HASH.css"));
  expect(output["fr/index.html"]).toBe(`${link("/assets/a-HASH.css")}<b class='uppercase'>Salut</b>`);
  expect(output["assets/a-HASH.css"]).toMatch(/\.uppercase\{.*\.italic\{/);
});

test.each([
  ["with", "config.addPlugin(HtmlBasePlugin);"],
  ["without", ""],
])("under @kit/eleventy, %s its base plugin, the path prefix is there once", async (_, more) => {
  const made = site({
    "eleventy.config.js": `import assets from "@kit/assets";
      import { HtmlBasePlugin } from "@kit/eleventy";
      export default function (config) {
        config.kit.use(assets());
        config.addPassthroughCopy({ public: "/" });
        ${more}
        return { pathPrefix: "/p/" };
      }`,
    "index.njk": `${link("/a.scss")}${moduleScript("{{ '/a.ts' | url }}")}<img src="{{ '/public/dot.svg' | asset }}">`,
    "a.scss": "a { background: url(/dot.svg) }",
    "a.ts": "alert(1 as number)",
    "public/dot.svg": SVG,
  });
  const ran = spawnSync(process.execPath, [resolve("packages/eleventy/bin/eleventy.js")], {
    cwd: made.root,
    encoding: "utf8",
  });
  expect([ran.status, ran.stderr]).toEqual([0, ""]);
  expect(readable(made.output())).toMatchObject({
    "index.html": `${link("/p/assets/a-HASH.css")}${moduleScript("/p/assets/a-HASH.js")}<img src="/p/assets/dot-HASH.svg">`,
    "assets/a-HASH.css": "a{background:url(/p/assets/dot-HASH.svg)}",
  });
});
