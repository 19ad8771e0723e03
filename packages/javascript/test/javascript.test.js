import javascript from "@kit/javascript";
import { describe, expect, test } from "vitest";
import { built, home, refused } from "../../preset/test/sites.js";

test.each([
  ["index.11ty.js", 'export default "x";'],
  ["index.11ty.js", 'export default Buffer.from("x");'],
  ["index.11ty.js", 'export default Promise.resolve("x");'],
  ["index.11ty.js", "export default async ({ site }) => site;"],
  ["index.kit.js", 'export const data = { a: "x" }; export function render({ a }) { return a; }'],
  ["index.kit.mjs", 'export const data = { a: "x" }; export default ({ a }) => a;'],
  ["index.11ty.js", 'export default class { async data() { return { a: "x" }; } render({ a }) { return a; } }'],
  ["index.11ty.js", 'export default class { data = { a: "x" }; render = ({ a }) => a; }'],
  ["index.11ty.js", 'export default class { #a = "x"; render() { return this.#a; } }'],
  ["index.11ty.cjs", 'module.exports = { data: { a: "x" }, render: ({ a }) => a };'],
  ["index.kit.ts", "export default ({ site }: { site: string }): string => site;"],
  ["index.kit.ts", 'export const data = { a: "x" }; export const render = (d: { a: string }) => d.a;'],
  ["index.kit.cts", 'const a: string = "x"; module.exports = () => a;'],
])("%s: %s", async (file, text) => {
  expect(await built({ [file]: text, "_data/site.json": '"x"' })).toEqual({ "index.html": "x" });
});

test("this has the page, filters and shortcodes, also after an await", async () => {
  const files = `
    -- a.11ty.js --
    export default class {
      data() { return { pagination: { data: "list", size: 1 }, list: [1, 2] }; }
      async render() { await 0; return [this.page.url, this.slugify("A B"), await this.where()].join(); }
    }`;
  const add = (core) =>
    core.addShortcode("where", async function () {
      return this.page.url;
    });
  expect(await built(files, add)).toEqual({ "a/index.html": "/a/,a-b,/a/", "a/1/index.html": "/a/1/,a-b,/a/1/" });
});

test("a script can be a layout, and have one", async () => {
  const files = {
    "index.md": "---\nlayout: inner.11ty.js\n---\na",
    "_includes/inner.11ty.js": 'export const data = { layout: "outer" }; export default (d) => d.content.trim();',
    "_includes/outer.njk": "[{{ content | safe }}]",
  };
  expect(await home(files)).toBe("[<p>a</p>]");
});

test("other scripts are not pages, unless extensions says so", async () => {
  const files = { "index.page.js": 'export default "x";' };
  expect(await built(files)).toEqual({});
  expect(await home(files, (core) => core.use(javascript({ extensions: ["page.js"] })))).toBe("x");
});

describe("bad input", () => {
  test.each([
    ["a.11ty.js", "\nexport default () => {\n  return 1 +;\n};", "a.11ty.js:3 module-failed"],
    ["a.11ty.cjs", "\nmodule.exports = () => {\n  return 1 +;\n};", "a.11ty.cjs:3 module-failed"],
    ["a.kit.ts", "\nexport default (): number => {\n  return 1 +;\n};", "a.kit.ts:3 module-failed"],
    ["a.11ty.js", "\nexport default (data) => {\n  return data.a.b;\n};", "a.11ty.js:3 template-failed"],
    ["a.kit.ts", "type A = 1;\nexport default (data: any) => {\n  return data.a.b;\n};", "a.kit.ts:3 template-failed"],
    ["a.11ty.js", '\nimport x from "./gone.js";\nexport default x;', "a.11ty.js:2 module-failed"],
    ["a.11ty.js", "export const other = 1;", "a.11ty.js invalid-template"],
  ])("%s: %j", async (file, text, error) => {
    await refused(error, { [file]: text });
  });

  test("broken syntax in a module that a template imports is reported there", async () => {
    await refused("lib.js:2 module-failed", { "a.11ty.js": 'export { default } from "./lib.js";', "lib.js": "\n1 +;" });
  });
});
