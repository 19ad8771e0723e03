import { runInNewContext } from "node:vm";
import { output } from "@kit/testing/vitest";
import { parse } from "acorn";
import { expect, test } from "vitest";
import { using } from "./sites.js";

const page = async (text, options) => (await output({ "index.njk": text }, using(options)))["index.html"];
const joined = (name, blocks, options) =>
  page(
    `${blocks.map((code) => `{% ${name} %}{% raw %}${code}{% endraw %}{% end${name} %}`).join("")}{% getBundle "${name}" %}`,
    options,
  );

test.for([
  [["a{}", '@import url("/b.css"); b{}'], '@import url("/b.css");\na{}\nb{}'],
  [["a{}", "/* c */ @IMPORT url(//f.test/css?w=4;7) print"], "@IMPORT url(//f.test/css?w=4;7) print;\na{}"],
  [['@import "b.css"; a{}', '@import "b.css";'], '@import "b.css";\na{}'],
  [["a{}", '@layer x, y; @import "b.css" layer(y); b{}'], '@layer x, y;\n@import "b.css" layer(y);\na{}\nb{}'],
  [["@layer x, y; a{}", '@import "b.css" layer(y);'], '@layer x, y;\n@import "b.css" layer(y);\n@layer x, y; a{}'],
  [['/*! licence */ @import "a.css"; a{}', "b{}"], '/*! licence */ @import "a.css"; a{}\nb{}'],
  [["a{}", 'b{content:"@import x;"} @import "late.css";'], 'a{}\nb{content:"@import x;"} @import "late.css";'],
  [["$c: red;", '@import "theme";'], '$c: red;\n@import "theme";'],
  [
    ["@media print { a{color:red", "b{} /* open", "c{};", "d{}}", "e{}"],
    "@media print { a{color:red}}\nb{} /* open*/\nc{}\nd{}\ne{}",
  ],
])("the styles %j are %j", async ([blocks, expected]) => {
  expect(await joined("css", blocks)).toBe(expected);
});

const MODE = "log((function () { return !this })())";

test.for([
  [
    [
      "const a = 2",
      "(() => log(a))()",
      "[3].forEach((n) => log(n)) // done;",
      "/* c */ `x`.length",
      "/a/.test(log(4))",
    ],
  ],
  [["const f = () => log(1)", "// only a comment", "(log)(2)"]],
  [[`"use strict"; ${MODE}`, `loose = 1; ${MODE}`]],
  [[MODE, `// c\n'use strict'\n${MODE}; log(typeof this)`, `${MODE};`]],
  [[`"use strict"; ${MODE}`, `"use strict"; log(1); ${MODE}`]],
  [
    [
      "var app = { a: 1 }",
      '"use strict"; var app = app || {}, none; let n = 0\nconst { b, c: [d = 4], ...e } = { b: 2, c: [] }\nclass K {}\n[0].map(up); function up() { n++ }',
      "up(); n += 10; up(); log([app.a, none, n, b, d, e, K.name, globalThis.app.a, globalThis.n])",
    ],
  ],
])("the scripts %j do together what they do one by one", async ([blocks]) => {
  const logOf = (scripts) => {
    const logged = [];
    const context = { log: (value) => logged.push(JSON.stringify(value)) };
    for (const script of scripts) runInNewContext(script, context);
    return logged;
  };
  expect(logOf([await joined("js", blocks)])).toEqual(logOf(blocks));
});

test("blocks may each import the same name", async () => {
  const code = await joined("js", ['import { a } from "/m.js"; a(1)', "import b, {a, c as d} from '/m.js'\na(b, d)"]);
  const imports = parse(code, { ecmaVersion: "latest", sourceType: "module" }).body.flatMap(
    (each) => each.specifiers ?? [],
  );
  expect(imports.map(({ local }) => local.name)).toEqual(["a", "b", "d"]);
});

test("with compatible, blocks are joined as Eleventy joins them", async () => {
  expect(await joined("js", ["a", "(b)"], { compatible: true })).toBe("a\n(b)");
  expect(await joined("css", ["a{}", '@import "b.css";'], { compatible: true })).toBe('a{}\n@import "b.css";');
});

const bundles = { css: { bundleHtmlContentFromSelector: "style" }, js: { bundleHtmlContentFromSelector: "script" } };
const PRINT = '[{% getBundle "css" %}{% getBundle "js" %}]';

test.for([
  '<script type="module">await 1</script>',
  "<script nomodule>old()</script>",
  "<script>document.currentScript.remove()</script>",
  '<script>document.write("x")</script>',
  '<style media="print">@import "a.css";</style>',
  '<style type="text/tailwindcss">a{}</style>',
  '<style title="Large">a{}</style>',
  "<div><style>@scope { a{} }</style></div>",
  "<svg><style>a &gt; b{}</style></svg>",
])("%s is not collected", async (element) => {
  expect(await page(PRINT + element, { bundles })).toBe(`[]${element}`);
});

test.for(["<![CDATA[a > b{}]]>", "/* <![CDATA[ */ a > b{} /* ]]> */"])("an SVG's %s is unwrapped", async (code) => {
  expect(await page(`${PRINT}<svg><style>${code}</style></svg>`, { bundles })).toBe("[a > b{}]<svg></svg>");
});
