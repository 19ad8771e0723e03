import bundle from "@kit/bundle";
import { output, site } from "@kit/testing/vitest";
import { expect, test } from "vitest";
import { using } from "./sites.js";

const page = async (text, options, more) =>
  (await output({ "index.liquid": text }, using(options, more)))["index.html"];
const css = (code, bucket = "") => `{% css ${bucket && `"${bucket}"`} %}${code}{% endcss %}`;
const get = (bucket = "default") => `[{% getBundle "css", "${bucket}" %}]`;

test.for(["liquid", "njk", "md"])("in %s, a bundle has each block once, also those added after it", async (type) => {
  const files = await output(
    {
      "_includes/base.njk": `<style>{% getBundle "css" %}</style>{{ content | safe }}${css("i > b { content: '$&' }")}`,
      [`index.${type}`]: `---\nlayout: base\n---\n${css("\n a{} \n")}${css("b{}", "default")}${css("a{}")}`,
    },
    using(),
  );
  expect(files).toEqual({ "index.html": "<style>a{}\nb{}\ni > b { content: '$&' }</style>" });
});

test("buckets are apart, have any name, and can be named together", async () => {
  const text = css("a", "x:ü & y") + css("b", "two,three") + css("c") + get("x:ü & y") + get("two,default") + get("no");
  expect(await page(text)).toBe("[a][b\nc][]");
});

test("pages with the same code share a file, named as Eleventy names it", async () => {
  const link = `{% getBundleFileUrl "css" %}${css("* { color: orange; }")}`;
  expect(await output({ "a.liquid": link, "b.njk": link }, using())).toEqual({
    "a/index.html": "/bundle/JvaDiF27kE.css",
    "b/index.html": "/bundle/JvaDiF27kE.css",
    "bundle/JvaDiF27kE.css": "* { color: orange; }",
  });
});

test("the folder, the extension and the shortcodes can be renamed, and the URL has the prefix", async () => {
  const files = await output(
    {
      "index.liquid": `{% addCss %}a{% endaddCss %}{% icon %}a{% endicon %}{% url "css" %} {% url "i" %} {% show "i" %}`,
    },
    using({ toFileDirectory: "x", shortcodes: { get: "show", toFile: "url", add: { css: "addCss" } } }, (core) => {
      core.configure({ pathPrefix: "/docs/" });
      core.addBundle("i", { shortcodeName: "icon", toFileDirectory: "", outputFileExtension: "svg" });
    }),
  );
  expect(files).toEqual({
    "index.html": "/docs/x/ypeBEsobvc.css /docs/ypeBEsobvc.svg a",
    "x/ypeBEsobvc.css": "a",
    "ypeBEsobvc.svg": "a",
  });
});

test("a list of bundles replaces the default ones, and an object adds to them", async () => {
  const js = `{% getBundle "js" %}{% js %}a{% endjs %}`;
  expect(await page(js, { bundles: { svg: {} } })).toBe("a");
  await expect(page(`{% getBundle "js" %}`, { bundles: ["svg"] })).rejects.toThrow("unknown-bundle");
  await expect(page(`{% getBundle "js" %}`, { bundles: { js: false } })).rejects.toThrow("unknown-bundle");
  await expect(page(js, { bundles: { js: { shortcodeName: false } } })).rejects.toThrow(/js/);
});

test("elements that an empty bundle leaves empty are removed, and no others", async () => {
  const text = `<style> {% getBundle "css" %} </style><script type=module src="{% getBundleFileUrl "js" %}"></script>
<link onload="() => 1" href='{% getBundleFileUrl "css" %}' rel=stylesheet><style></style><style kit:keep>{% getBundle "css" %}</style>
<style>a{}{% getBundle "css" %}</style><script src="a.js">{% getBundle "js" %}</script>`;
  expect(await page(text)).toBe(`\n<style></style><style></style>\n<style>a{}</style><script src="a.js"></script>`);
  expect(await page(`<style>{% getBundle "css" %}</style>`, { prune: false })).toBe("<style></style>");
});

test("a script that only mentions a tag is left whole", async () => {
  const script = `<script>a = '<link ' + b; c = "<style kit:keep>"</script>`;
  expect(await page(`${script}<p>it's</p><link href="{% getBundleFileUrl "css" %}">`)).toBe(`${script}<p>it's</p>`);
});

test("given a selector, every empty element that matches is removed", async () => {
  const text = `<style></style><link rel="stylesheet" href=""><link rel="x"><script eleventy:keep></script><script></script>`;
  expect(await page(text, { prune: 'style,script,link[rel="stylesheet"]' })).toBe(`<link rel="x"><script></script>`);
});

test.for([
  ["a bucket printed twice", css("a", "x") + get() + get("x") + get("x"), "[a][][]", "[a][][]"],
  [
    "one block in two buckets",
    css("a", "x,y") + css("b", "y") + get() + get("x") + get("y"),
    "[a][][b]",
    "[][a][a\nb]",
  ],
  ["with no default bucket to take it", css("a", "x") + get("x") + get("x"), "[a][a]", "[][]"],
])("hoisting: %s", async ([, text, own, compatible]) => {
  expect(await page(text)).toBe(own);
  expect(await page(text, { compatible: true })).toBe(compatible);
});

test("nothing is hoisted when that is off, or for a file that is linked twice", async () => {
  expect(await page(css("a", "x") + get() + get("x") + get("x"), { hoist: false })).toBe("[][a][a]");
  expect(await page(css("a", "x") + get() + `{% getBundleFileUrl "css", "x" %}`.repeat(2))).toBe(
    `[]${"/bundle/ypeBEsobvc.css".repeat(2)}`,
  );
});

test("an HTML bundle may use other bundles, inline or in a file", async () => {
  const text = `{% getBundle "html", "head" %}|{% getBundleFileUrl "html", "head" %}${css("a")}
{%- html "head" %}<style>{% getBundle "css" %}</style><script>{% getBundle "js" %}</script>{% endhtml %}`;
  const files = await output({ "index.liquid": text }, using());
  const [inline, url] = files["index.html"].split("|");
  expect([inline, files[url.slice(1)]]).toEqual(["<style>a</style>", "<style>a</style>"]);
});

test("the HTML pass sees the markup of a bundle", async () => {
  const mark = (core) => core.html("b", (element) => element.set("id", "seen"));
  expect(await page(`{% getBundle "html" %}{% html %}<b></b>{% endhtml %}`, {}, mark)).toBe(`<b id="seen"></b>`);
});

test("transforms run in order, once for each distinct bundle", async () => {
  const seen = [];
  async function first(code) {
    seen.push([this.type, this.buckets, code]);
    return code.toUpperCase();
  }
  const files = await output(
    { "a.liquid": css("a") + get(), "b.liquid": css("a") + get(), "c.liquid": css("c") + get() },
    using({ transforms: [first, (code) => `${code}x`] }),
  );
  expect(Object.values(files)).toEqual(["[Ax]", "[Ax]", "[Cx]"]);
  expect(seen).toEqual(["a", "c"].map((code) => ["css", ["default"], code]));
});

test("a transform that looks at the page runs for each page", async () => {
  function sign(code) {
    return code + this.page.url;
  }
  const files = await output(
    { "a.liquid": css("x") + get(), "b.liquid": css("x") + get() },
    using({ transforms: [sign] }),
  );
  expect(Object.values(files)).toEqual(["[x/a/]", "[x/b/]"]);
});

test("the site's transforms see the finished page", async () => {
  const shout = (core) => core.addTransform("shout", (text) => text.toUpperCase());
  expect(await page(css("a") + get(), {}, shout)).toBe("[A]");
});

test("JavaScript pages and layouts add to bundles through an export or a call", async () => {
  const files = {
    "_includes/base.11ty.js": `export const bundle = { css: "layout" }, script = "run()";
export default function ({ content }) {
  return [this.getBundle("css"), this.getBundle("css", "late"), this.getBundle("js"), content].join("|");
}`,
    "index.11ty.js": `export const data = { layout: "base.11ty.js" }, bundle = { css: { default: "page", late: "late" } };
export function render() { return this.css(["called"]) + "body"; }`,
  };
  const built = await output(files, using({ bundles: { js: { bundleExportKey: "script" } } }));
  expect(built).toEqual({ "index.html": "page\ncalled\nlayout|late|run()|body" });
  expect(await output(files, using({ bundleExportKey: false }))).toEqual({ "index.html": "called|||body" });
});

test("code is collected from the elements that a selector names", async () => {
  const stay = `<script type="application/ld+json">{}</script><template><style>t</style></template><script src="a.js">/**/</script>`;
  const text = `<style>{% getBundle "css" %}</style><script>{% getBundle "js", "late" %}</script>${css("a")}
<style>b > c</style><style media="print">p</style><style kit:ignore>i</style><script eleventy:bucket="late">1 < 2</script>${stay}<script class="no">n</script>`;
  const bundles = {
    css: { bundleHtmlContentFromSelector: "style" },
    js: { bundleHtmlContentFromSelector: "script:not(.no)" },
  };
  expect(await page(text, { bundles })).toBe(
    `<style>a\nb > c\n@media print {\np\n}</style><script>1 < 2</script>\n<style>i</style>${stay}<script class="no">n</script>`,
  );
});

test("a program adds code to a page, and reads it back", async () => {
  const answers = [];
  const add = (core) =>
    core.addShortcode("add", function () {
      const { kitPage } = this;
      const { hooks, functions } = kitPage.build;
      answers.push(
        hooks.first("bundleAdd", kitPage, "css", ["a", "b"], "x"),
        hooks.first("bundleAdd", kitPage, "no", "a"),
      );
      functions.all().css.call(undefined, "c", "x", "/");
      answers.push(hooks.first("bundleCode", kitPage, "css"));
    });
  expect(await page(`${get("x")}{% add %}`, {}, add)).toBe("[a\nb\nc]");
  expect(answers).toEqual([true, undefined, new Map([["x", new Set("abc")]])]);
});

test("code that is never printed gives one warning", async () => {
  const text = css("a", "defr") + get("defer");
  const { warnings } = await site(
    { "a.liquid": text, "b.liquid": text, "c.liquid": css("a") + get() },
    using(),
  ).build();
  expect(warnings).toMatchObject([
    { code: "unused-bundle", file: "a.liquid", message: expect.stringMatching(/"defr".*1 more/) },
  ]);
});

test("faults are named", async () => {
  const { errors } = await site(
    {
      "a.liquid": `---\nx: 1\n---\n{% getBundle "scss" %}`,
      "b.liquid": `{% getBundle "html" %}{% html %}{% getBundle "html" %}{% endhtml %}`,
      "c.liquid": `{% getBundle "js" %}`,
    },
    using({ bundles: { js: { transforms: [() => {}] } } }),
  ).tryBuild();
  expect(errors).toMatchObject([
    { code: "unknown-bundle", file: "a.liquid", line: 4, hint: 'Did you mean "css"?' },
    { code: "bundle-cycle", file: "b.liquid" },
    { code: "bundle-transform-failed", page: "c.liquid", message: expect.stringContaining("no text") },
  ]);
  expect(() => bundle({ shortcodes: { gett: "x" } })).toThrow("not an option");
  await expect(page("", { bundles: { css: { transform: [] } } })).rejects.toThrow("not an option");
  await expect(page("", { transforms: () => "" })).rejects.toThrow("list of functions");
  await expect(page("", { bundles: { css: { bundleHtmlContentFromSelector: "a[" } } })).rejects.toThrow("selector");
});
