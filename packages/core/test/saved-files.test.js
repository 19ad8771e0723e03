// Files as people save them give the same site as clean ones.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { built, places, presetSite } from "../../preset/test/sites.js";

const CLEAN = {
  "café/été 日本.md": "---\ntitle: Été “1”\nnote: |\n  a\n  b\n---\n# {{ title }}\n\n{{ note }}{% include 'pièce' %}\n",
  "café/été 日本.json": '{\n"own": "ö"\n}\n',
  "café/f.md": "f\n",
  "café/café.yaml": "layout: modèle\ntags: t\ndate: 2024-01-01\n",
  "café/café.data.js": "export default {\n  script: `é\nè`,\n};\n",
  "_includes/pièce.liquid": "é\n",
  "_includes/bête.njk": "ê\n",
  "_includes/modèle.njk":
    "---\na: 1\n---\n{{ content | safe }}{{ own }}{{ script }}{% include 'bête.njk' %}{{ page.fileSlug }}\n",
  "_data/année.toml": 'a = "é"\n',
  "_data/rows.csv": 'a,b\né,"1\n2"\n',
  "_data/typed.ts": 'export default "é" as string;\n',
  "index.njk": "{{ année.a }}{{ rows | dump }}{{ typed }}{% for item in collections.t %}{{ item.url }}{% endfor %}\n",
  "script.11ty.cjs": 'module.exports = () => "é";\n',
};

const utf16 = (text) => Buffer.from(text, "utf16le");
const changed = (change) => Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => change(path, text)));

test.each([
  ["a byte-order mark", (path, text) => [path, `\ufeff${text}`]],
  ["UTF-16 LE", (path, text) => [path, utf16(`\ufeff${text}`)]],
  ["UTF-16 BE", (path, text) => [path, utf16(`\ufeff${text}`).swap16()]],
  ["UTF-16 with no mark", (path, text) => [path, utf16(text)]],
  ["CRLF", (path, text) => [path, text.replaceAll("\n", "\r\n")]],
  ["CR", (path, text) => [path, text.replaceAll("\n", "\r")]],
  ["untidy front matter", (path, text) => [path, text.replace(/^---/, "\n \n---").replace(/^---$/gm, "--- \t")]],
  ["upper-case extensions", (path, text) => [path.replace(/\.\w+$/, (end) => end.toUpperCase()), text]],
  ["decomposed names", (path, text) => [path.normalize("NFD"), text]],
])("%s", async (_, change) => {
  const clean = await built(CLEAN);
  expect(clean["café/été 日本/index.html"]).toBe("<h1>Été “1”</h1>\n<p>a\nb\né</p>\nöé\nèê\nété 日本\n");
  expect(await built(changed(change))).toEqual(clean);
});

test("copies with decomposed names are found, and written as links spell them", async () => {
  const files = { ["été/à.png".normalize("NFD")]: "a", ["ü.txt".normalize("NFD")]: "b" };
  const result = await built(files, (core) => core.addPassthroughCopy({ été: "été", "ü.txt": "/" }));
  expect(result).toEqual({ "été/à.png": "a", "ü.txt": "b" });
});

test("Windows-1252 is decoded, with a warning for each file", async () => {
  const legacy = (text) => Buffer.from(text, "latin1");
  const files = { "index.njk": legacy("\x93caf\xe9\x94 {{ a }}"), "_data/a.js": legacy('export default "\x80";') };
  const { output, warnings } = await presetSite(files).build();
  expect(output).toEqual({ "index.html": "“café” €" });
  expect(places(warnings)).toEqual(["_data/a.js legacy-encoding", "index.njk legacy-encoding"]);
});

test.each([
  ["a stray byte in UTF-8", Buffer.concat([Buffer.from("é 日 😀 "), Buffer.from([0xeb, 0x92])]), "é 日 😀 ë’", 1],
  [
    "Windows-1252 that looks like UTF-8",
    Buffer.from("\x93\xc9\x94 \xab\xa0\xe9\xa0\xbb", "latin1"),
    "“É” «\xa0é\xa0»",
    1,
  ],
  ["a declared Windows-1252", Buffer.from('<meta charset="latin1">\xe9', "latin1"), '<meta charset="utf-8">é', 1],
  ["a declared GBK", Buffer.from("<meta charset=GBK>\xd6\xd0", "latin1"), "<meta charset=utf-8>中", 0],
  ["a declared UTF-16", utf16('\ufeff<meta charset="UTF-16">é'), '<meta charset="utf-8">é', 0],
])("%s is written as UTF-8, and says so", async (_, bytes, text, warningCount) => {
  const { output, warnings } = await presetSite({ "index.html": bytes }).build();
  expect([output["index.html"], warnings.length]).toEqual([text, warningCount]);
});

test("a fault in a UTF-16 file with CRLF has its true line and a readable frame", async () => {
  const { errors } = await presetSite({ "a.md": utf16("\ufeff\r\n---\r\na: é\r\n---\r\n{% gone %}") }).tryBuild();
  expect(errors).toMatchObject([{ line: 5, frame: expect.stringContaining("3 | a: é\n") }]);
});

test("what editors and systems leave behind is ignored", async () => {
  const litter = [".DS_Store", "._a.md", ".#a.md", "#a.md#", "a.md~", ".a.md.swp", "~$a.md", "Thumbs.db"];
  const files = Object.fromEntries(
    ["p", "_data"].flatMap((folder) => litter.map((name) => [`${folder}/${name}`, "{%"])),
  );
  const result = await built({ ...files, "p/a.txt": "a", "_data/~$b.csv": '"' }, (core) =>
    core.addPassthroughCopy("p"),
  );
  expect(result).toEqual({ "p/a.txt": "a" });
});

describe("symbolic links", () => {
  const linked = (links) => {
    const made = presetSite({ "src/a.html": "a", "shared/b.html": "b" }, (core) => core.configure({ input: "src" }));
    for (const [path, target] of Object.entries(links)) symlinkSync(target, join(made.root, path));
    return made.build();
  };

  test("to files and folders are followed", async () => {
    const { output } = await linked({ "src/c.html": "a.html", "src/more": "../shared" });
    expect(output).toEqual({ "a/index.html": "a", "c/index.html": "a", "more/b/index.html": "b" });
  });

  test.each([".", "..", "../..", "loop", "gone"])("to %s are reported and left out", async (target) => {
    const { output, warnings } = await linked({ "src/loop": target });
    expect([output, places(warnings)]).toEqual([{ "a/index.html": "a" }, ["src/loop broken-symlink"]]);
  });
});
