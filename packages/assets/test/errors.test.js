import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import assets from "@kit/assets";
import { expect, test } from "vitest";
import { link, moduleScript, plain } from "./site.js";

test.each([
  [
    "Sass",
    link("a.scss"),
    { "a.scss": '@use "b";', "_b.scss": "a {\n  top: $nope;\n}" },
    "invalid-style _b.scss:2",
    "Undefined variable",
  ],
  ["a Sass import", link("a.scss"), { "a.scss": '\n@use "gone";' }, "invalid-style a.scss:2", "find stylesheet"],
  [
    "CSS",
    link("a.css"),
    { "a.css": '@import "b.css";', "b.css": "a { top: 0 }\n..b { top: 0 }" },
    "invalid-style b.css:2",
    "",
  ],
  ["a CSS import", link("a.css"), { "a.css": '\n@import "gone.css";' }, "import-not-found a.css:2", "gone.css"],
  [
    "TypeScript",
    moduleScript("a.ts"),
    { "a.ts": 'import "./b"', "b.ts": "\nconst é: = 1" },
    "invalid-script b.ts:2",
    "Unexpected",
  ],
  [
    "a package",
    moduleScript("a.ts"),
    { "a.ts": '\n\nimport "not-installed"' },
    "import-not-found a.ts:3",
    "not-installed",
  ],
  [
    "an import in another letter case",
    moduleScript("a.ts"),
    { "a.ts": '\nimport "./Util"', "util.ts": "" },
    "import-not-found a.ts:2",
    "Util.ts",
  ],
  [
    "a CSS import in another letter case",
    link("a.css"),
    { "a.css": '\n@import "./Reset.css";', "reset.css": "" },
    "import-not-found a.css:2",
    "Reset.css",
  ],
  [
    "an import with no compiler",
    moduleScript("a.ts"),
    { "a.ts": '\nimport "./b.vue"', "b.vue": "" },
    "invalid-script a.ts:2",
    "no compiler",
  ],
  [
    "an export",
    moduleScript("a.js"),
    { "a.js": 'import { x } from "./b.js"; x()', "b.js": "export {}" },
    "invalid-script a.js:1",
    '"x"',
  ],
  [
    "Sass that a script imports",
    moduleScript("a.js"),
    { "a.js": 'import "./b.scss"', "b.scss": "\na { top: $x }" },
    "invalid-style b.scss:2",
    "Undefined",
  ],
  [
    "Sass in a Tailwind stylesheet",
    link("a.css"),
    { "a.css": '@import "tailwindcss";\n@import "./b.scss";', "b.scss": "$a: 1;" },
    "invalid-style a.css:2",
    "cannot import the Sass file",
  ],
  [
    "a source that is not there",
    `\n${link("/site.scss")}`,
    { "sites.scss": "" },
    "asset-not-found index.html:2",
    "/site.scss",
  ],
])("a fault in %s has its file, line and frame", async (_, page, files, where, words) => {
  const { errors } = await plain({ "index.html": page, ...files }).tryBuild();
  expect(errors.map(({ code, file, line }) => `${code} ${file}:${line}`)).toEqual([where]);
  expect(errors[0]).toMatchObject({
    plugin: "assets",
    message: expect.stringContaining(words),
    frame: expect.stringContaining(">"),
  });
});

test("Sass's warnings keep their advice apart from their message", async () => {
  const { warnings } = await plain({ "a.html": link("a.scss"), "a.scss": "a { color: darken(red, 10%) }" }).build();
  expect(warnings).toMatchObject([
    { message: expect.stringMatching(/^Global built-in .*\.$/), hint: "Use color.adjust instead." },
    { message: "darken() is deprecated.", hint: expect.stringMatching(/^Suggestions: color\.scale.*\)$/) },
  ]);
});

test("Tailwind 3's directives get a warning from Tailwind 4", async () => {
  const files = { "a.html": link("a.css"), "a.css": "\n@tailwind base;\n@tailwind utilities;" };
  expect((await plain(files).build()).warnings).toMatchObject([{ code: "asset-warning", file: "a.css", line: 2 }]);
});

test("an import that Tailwind's rules come to stand before says what to do", async () => {
  const files = { "a.html": link("a.css"), "a.css": '@import "tailwindcss";\n@import url(https://example.com/a.css);' };
  expect((await plain(files).tryBuild()).errors).toMatchObject([{ line: 2, hint: expect.stringContaining("Move it") }]);
});

test("import.meta.glob gets a warning at its line", async () => {
  const files = { "a.html": moduleScript("a.js"), "a.js": '\nconsole.log(import.meta.glob("./*.js"))' };
  expect((await plain(files).build()).warnings).toMatchObject([{ code: "asset-warning", file: "a.js", line: 2 }]);
});

test("a fault is reported once, however many pages name the file", async () => {
  const { errors } = await plain({ "a.html": link("a.scss"), "b.html": link("a.scss"), "a.scss": "a {" }).tryBuild();
  expect(errors).toHaveLength(1);
});

test("a broken module that no page names fails nothing", async () => {
  const made = plain({
    "a.html": moduleScript("a.js"),
    "_includes/unused.html": moduleScript("/b.js"),
    "a.js": "console.log(1)",
    "b.js": "(",
  });
  expect((await made.tryBuild()).errors).toEqual([]);
});

test("a list of browsers that cannot be read names its file", async () => {
  const made = plain({ "a.html": link("a.css"), "a.css": "", ".browserslistrc": "netscape 4" });
  expect((await made.tryBuild()).errors).toMatchObject([{ code: "invalid-browserslist", file: ".browserslistrc" }]);
});

test("a PostCSS config that cannot be loaded names its file", async () => {
  const made = plain({
    "a.html": link("a.css"),
    "a.css": "",
    ".postcssrc.json": '{ "plugins": { "not-installed": {} } }',
  });
  expect((await made.tryBuild()).errors).toMatchObject([
    { code: "invalid-postcss-config", file: ".postcssrc.json", message: expect.stringContaining("not-installed") },
  ]);
});

test.each([
  ["a.scss", {}, "npm install -D sass-embedded@1"],
  [
    "a.css",
    { "a.css": '@import "tailwindcss";', "pnpm-lock.yaml": "" },
    "pnpm add -D tailwindcss @tailwindcss/node @tailwindcss/oxide",
  ],
  ["a.css", { ".postcssrc": "{}", "yarn.lock": "" }, "yarn add -D postcss"],
])("a tool that %s needs, and the site lacks, gets the line that installs it: %j", async (name, files, line) => {
  const config = 'import assets from "./.plugin/index.js"; export default (core) => core.use(assets());';
  const made = plain({ "kit.config.js": config, "a.html": link(name), [name]: "", ...files });
  // A copy of the plugin with its dependencies, and none of its optional peers.
  cpSync("packages/assets/dist", join(made.root, ".plugin"), { recursive: true });
  for (const dependency of Object.keys(JSON.parse(readFileSync("packages/assets/package.json")).dependencies)) {
    const target = join(made.root, ".plugin/node_modules", dependency);
    mkdirSync(dirname(target), { recursive: true });
    symlinkSync(realpathSync(`packages/assets/node_modules/${dependency}`), target, "junction");
  }
  const { code, stderr } = await made.run([], { NODE_PATH: "" });
  expect([code, stderr]).toEqual([1, expect.stringMatching(`missing-package[^]*Install it: ${line}\n`)]);
});

test("an esbuild that cannot run is named as the cause", async () => {
  const plugin = pathToFileURL("packages/assets/dist/index.js");
  const config = `import assets from "${plugin}"; export default (core) => core.use(assets());`;
  const made = plain({ "kit.config.js": config, "a.html": moduleScript("a.ts"), "a.ts": "" });
  const { code, stderr } = await made.run([], { ESBUILD_BINARY_PATH: process.execPath });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/esbuild could not run.*install again/s)]);
});

test("wrong options are refused", () => {
  expect(() => assets({ folder: "../up" })).toThrow('"folder"');
  expect(() => assets({ env: ["A B"] })).toThrow('"A B"');
  expect(() => assets({ sourcemap: true })).toThrow("sourcemap");
});
