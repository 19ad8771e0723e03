import dataCascade from "@kit/data-cascade";
import { describe, expect, test } from "vitest";
import { home, refused } from "../../preset/test/sites.js";

const using = (frontMatter) => (core) => core.use(dataCascade({ frontMatter }));

test.each([
  "---\na: 1\n---",
  "---yaml\na: 1\n---",
  "\n\n---  \na: 1\n--- \t",
  '\n---\n"a b": 2\na: 1\n---',
  "\n---\ntítulo: x\na: 1\n---",
  '\n---\n{ "a": 1 }\n---',
  '---json\n{ "a": 1 }\n---',
  "---toml\na = 1\n---",
  "+++\na = 1\n+++",
  "---js\n{ a: 1 }\n---",
  "---js\n// A comment first\n{ a: 1, b: 2 }\n---",
  "---js\nconst { a } = await Promise.resolve({ a: 1 });\n---",
  '---js\nimport one from "./one.js";\nexport const a = one;\n---',
  '---js\nconst a = (await import("./one.js")).default;\n---',
])("front matter: %j", async (block) => {
  expect(await home({ "index.njk": `${block}\n{{ a }}`, "one.js": "export default 1;" })).toBe("1");
});

test.each([
  ["---\n---\nbody", "body"],
  ["---\n# only a comment\n---", ""],
  ["---\na: 1\n---\nb\n---\nc", "b\n---\nc"],
  ["----\na: 1\n----", "----\na: 1\n----"],
  ["\n---\nSome prose.\n---\n", "\n---\nSome prose.\n---\n"],
])("the body of %j", async (text, body) => {
  expect(await home({ "index.html": text })).toBe(body);
});

test("custom parsers, language and delimiters", async () => {
  const options = {
    language: "pairs",
    delimiters: ["<!--", "-->"],
    parsers: { pairs: (text) => ({ a: text.trim() }) },
  };
  expect(await home({ "index.njk": "<!--\nx\n-->\n{{ a }}" }, using(options))).toBe("x");
});

test("excerpts", async () => {
  const files = { "index.njk": "---\na: 1\n---\nStart\n<!-- more -->\nRest [{{ page.excerpt }}{{ lead }}]" };
  const marked = { excerpt: true, excerptSeparator: "<!-- more -->" };
  expect(await home(files, using(marked))).toBe("Start\nRest [Start\n]");
  expect(await home(files, using({ excerpt: (body) => body.slice(0, 2), excerptAlias: "lead" }))).toMatch(/\[St\]$/);
});

describe("bad input", () => {
  test.each([
    ["---\na: 1\ntitle: Kit: a start\n---", "3 invalid-yaml", "Put the value in quotes."],
    ["---\na: 1\npermalink: {{ a }}.html\n---", "3 invalid-yaml", "Put the value in quotes."],
    ['---\na: 1\ntitle: "open\nb: 2\nc: 3\n---', "3 invalid-yaml", "quote"],
    ['\n\n---json\n{\n"a": }\n---', "5 invalid-json", "value expected"],
    ["---js\nconst a = 1;\nconst b = ;\n---", "3 invalid-front-matter", "not valid JavaScript"],
    ["---js\nconst a = 1;\nconst b = a.c.d;\n---", "3 invalid-front-matter", "reading 'd'"],
    ["---\ntitle: A\n\nText", "1 invalid-front-matter", "never closed"],
    ["---\ntitle:A\n---", "2 invalid-front-matter", "space after the colon"],
    ["---jsno\n{}\n---", "1 invalid-front-matter", "Did you mean"],
  ])("%j", async (text, error, words) => {
    expect(await refused(`a.md:${error}`, { "a.md": text })).toContain(words);
  });
});
