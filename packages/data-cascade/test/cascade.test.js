import dataCascade from "@kit/data-cascade";
import { describe, expect, test } from "vitest";
import { built, commandSite, home, refused } from "../../preset/test/sites.js";

const dump = (name) => `{{ ${name} | dump | safe }}`;

describe("priority", () => {
  const sources = (key, value) => ({
    [`_data/${key}.json`]: JSON.stringify(value("global")),
    "_includes/x.njk": `---json\n${JSON.stringify({ [key]: value("layout") })}\n---\n${dump(key)}`,
    "a/a.json": JSON.stringify({ layout: "x", [key]: value("outer folder") }),
    "a/b/b.json": JSON.stringify({ [key]: value("inner folder") }),
    "a/b/c.json": JSON.stringify({ [key]: value("template") }),
    "a/b/c.md": `---json\n${JSON.stringify({ [key]: value("front matter") })}\n---`,
  });
  const ORDER = ["global", "config", "layout", "outer folder", "inner folder", "template", "front matter"];
  const cascaded = async (key, value, options) => {
    const output = await built(sources(key, value), (core) => {
      core.use(dataCascade(options));
      core.addGlobalData(key, value("config"));
    });
    return JSON.parse(output["a/b/c/index.html"]);
  };

  test("arrays join, weakest source first", async () => {
    expect(await cascaded("list", (name) => [name])).toEqual(ORDER);
  });

  test("objects merge, and the strongest source has the last word", async () => {
    const merged = await cascaded("object", (name) => ({ last: name, deep: { [name]: 1 } }));
    expect(merged).toEqual({ last: "front matter", deep: Object.fromEntries(ORDER.map((name) => [name, 1])) });
  });

  test("merge: false replaces a key whole", async () => {
    expect(await cascaded("list", (name) => [name], { merge: false })).toEqual(["front matter"]);
  });

  test("single tags join into a list, with each tag once", async () => {
    expect(await cascaded("tags", (name) => name)).toEqual(ORDER.slice(2));
    expect(await cascaded("tags", () => ["same"])).toEqual(["same"]);
  });
});

test.each([
  ["directory data", { "p/p.json": '{ "override:tags": ["new"] }' }],
  ["template data", { "p/a.json": '{ "override:tags": "new" }' }],
  [
    "a layout",
    { "p/p.json": '{ "layout": "x" }', "_includes/x.liquid": "---\noverride:tags: [new]\n---\n{{ content }}" },
  ],
  [
    "front matter",
    { "p/p.json": '{ "tags": "folder" }', "p/a.njk": `---\noverride:tags: [new]\n---\n${dump("tags")}` },
  ],
])("override: works in %s", async (_, files) => {
  const output = await built({ "_data/tags.json": '["global"]', "p/a.njk": dump("tags"), ...files });
  expect(output).toEqual({ "p/a/index.html": '["new"]' });
});

test("what one page merges does not reach another", async () => {
  const files = { "_data/o.json": '{ "list": [1] }', "a.njk": "---\no: { list: [2] }\n---", "index.njk": dump("o") };
  expect(await home(files)).toBe('{"list":[1]}');
});

test.each([
  ["x.json", '{ "a": 1 }'],
  ["x.yaml", "a: 1"],
  ["x.yml", "a: 1"],
  ["x.toml", "a = 1"],
  ["x/a.json", "1"],
  ["x.js", "export default { a: 1 };"],
  ["x.js", "export const a = 1;"],
  ["x.mjs", "export default async () => ({ a: 1 });"],
  ["x.cjs", "module.exports = () => ({ a: 1 });"],
  ["x.ts", "export default (): { a: number } => ({ a: 1 });"],
  ["x.ts", "export const a: number = 1;"],
  ["x.mts", "export default await Promise.resolve({ a: 1 as number });"],
  ["x.cts", "module.exports = { a: 1 as number };"],
])("global data in %s: %s", async (name, text) => {
  expect(await home({ [`_data/${name}`]: text, "index.njk": dump("x") })).toBe('{"a":1}');
});

test("a CSV file is a list of rows", async () => {
  expect(await home({ "_data/x.csv": "id,name\n007,Bo", "index.njk": dump("x") })).toBe('[{"id":"007","name":"Bo"}]');
});

test.each(["json", "yaml", "toml", "js"])("an empty .%s file is empty data", async (extension) => {
  const files = { [`_data/x.${extension}`]: "", [`index.data.${extension}`]: "\n", "index.njk": dump("x") };
  expect(await home(files)).toBe("{}");
});

test("addGlobalData takes paths and async functions, and data scripts are given its data", async () => {
  const files = { "_data/x.js": "export default ({ site }) => site.name + 1;", "index.njk": "{{ site.name }} {{ x }}" };
  expect(await home(files, (core) => core.addGlobalData("site.name", async () => "N"))).toBe("N N1");
});

test("a data script runs once for all pages", async () => {
  const files = {
    "p/p.data.js": "let n = 0; export default () => ({ n: ++n });",
    "p/a.njk": "{{ n }}",
    "p/b.njk": "{{ n }}",
  };
  expect(Object.values(await built(files))).toEqual(["1", "1"]);
});

test("a custom format is given the text, or the path", async () => {
  const files = { "_data/a.txt": "text", "_data/b.BIN": "", "index.njk": "{{ a }} {{ b }}" };
  const page = await home(files, (core) => {
    core.addDataFormat("txt, ini", async (text) => text.toUpperCase());
    core.addDataFormat("bin", { read: false, parse: (path) => path.slice(-5) });
  });
  expect(page).toBe("TEXT b.BIN");
});

test("data files beside a page are found by suffix, and a bare script is not one", async () => {
  const files = {
    "index.json": '{ "list": ["json"] }',
    "index.11tydata.js": 'export default { list: ["11tydata"] };',
    "index.data.ts": 'export default { list: ["data"] };',
    "index.js": "window.alert(1);",
    "index.njk": "{{ list }}",
  };
  expect(await home(files)).toBe("json,11tydata,data");
});

test("suffixes and baseName choose other names", async () => {
  const files = {
    "p/meta.info.json": '{ "a": 1 }',
    "p/x.info.yaml": "b: 2",
    "p/x.json": '{ "c": 3 }',
    "p/x.njk": "{{ a }}{{ b }}{{ c }}",
  };
  const options = { suffixes: [".info"], baseName: "meta" };
  expect(await built(files, (core) => core.use(dataCascade(options)))).toEqual({ "p/x/index.html": "12" });
});

test("a __proto__ key is data like any other, and changes no prototype", async () => {
  const json = '{ "__proto__": { "bad": 1 }, "constructor": { "prototype": { "bad": 1 } } }';
  const files = {
    "_data/o.json": json,
    "_data/__proto__/bad.json": "1",
    "_data/t.toml": "[__proto__]\nbad = 1",
    "_data/rows.csv": "__proto__,b\n1,2",
    "index.json": `{ "o": ${json}, "computed": { "c": ${json}, "list": [${json}] } }`,
    "index.njk":
      "---\n__proto__: { bad: 1 }\no: { __proto__: { bad: 2 } }\ntags: __proto__\n---\n{{ bad }}{{ o.bad }}{{ t.bad }}{{ c.bad }}{{ list[0].bad }}|{{ o['__proto__'].bad }}",
  };
  expect(await home(files, (core) => core.addGlobalData("__proto__.bad", 1))).toBe("|2");
  expect({}.bad).toBeUndefined();
});

test("the page variable", async () => {
  const files = { "src/posts/2024-03-05-hello.njk": `---\na: 1\n---\n${dump("page")}` };
  const output = await built(files, (core) => core.configure({ input: "src" }));
  expect(JSON.parse(output["posts/2024-03-05-hello/index.html"])).toEqual({
    inputPath: "./src/posts/2024-03-05-hello.njk",
    fileSlug: "hello",
    filePathStem: "/posts/hello",
    outputFileExtension: "html",
    templateSyntax: "njk",
    date: "2024-03-05T00:00:00.000Z",
    rawInput: dump("page"),
    url: "/posts/2024-03-05-hello/",
    outputPath: "./_site/posts/2024-03-05-hello/index.html",
  });
});

test("build information is in kit.* and in the environment", async () => {
  const made = commandSite({
    "_data/env.js": "export default { ...process.env };",
    "index.njk": "{{ [kit.version, kit.runMode, kit.root] }}\n{{ [env.KIT_VERSION, env.KIT_RUN_MODE, env.KIT_ROOT] }}",
  });
  await made.run();
  const line = `${(await made.run(["--version"])).stdout.trim()},build,${made.root}`;
  expect(made.output()).toEqual({ "index.html": `${line}\n${line}` });
});

describe("bad input", () => {
  test.each([
    ["_data/x.json", '{\n  "a": 1,\n  "b": 2,\n}', "3 invalid-json"],
    ["_data/x.yaml", "a: 1\nb: 2\n c: 3", "3 invalid-yaml"],
    ["_data/x.toml", "a = 1\n\nb = ", "3 invalid-toml"],
    ["_data/x.csv", "a,b\n1,2\n1,2,3", "3 invalid-csv"],
    ["_data/x.js", "\nexport default () => {\n  throw new Error('no');\n};", "3 data-failed"],
    ["a.json", "[1]", "1 invalid-data"],
    ["a.md", "---\ntitle: A\npage:\n  url: /x/\n---", "4 reserved-data"],
    ["a.md", "---\ntitle: A\ncontent: x\n---", "3 reserved-data"],
    ["a.md", "---\ntitle: A\ntemplateEngineOverride: nkj\n---", "3 unknown-engine"],
  ])("%s: %j", async (file, text, error) => {
    await refused(`${file}:${error}`, { "a.md": "", "b.md": "", [file]: text });
  });

  test("every broken data file is reported by one build", async () => {
    await refused(["_data/b.yaml:1 invalid-yaml", "_data/a.json:1 invalid-json"], {
      "_data/a.json": "{",
      "_data/b.yaml": "[",
    });
  });
});
