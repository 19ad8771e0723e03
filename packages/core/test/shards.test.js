import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { createSite } from "@kit/testing";
import { site } from "@kit/testing/vitest";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { blog, config, logged, result } from "./divided.js";

const FILES = {
  ...blog(`core.addFilter("stage", () => process.env.STAGE ?? "live");
    core.on("finish", () => log("finish", 1));
    core.addTransform("log", (text, path) => (log("page", path), text));`),
  "_data/site.js": 'export default { token: "a secret", folder: import.meta.dirname };',
  "_data/menu.json": "[1]",
};

const bring = (from, to) => cpSync(join(from.root, ".kit-shards"), join(to.root, ".kit-shards"), { recursive: true });

/** Each shard is built in a folder of its own, as on a machine of its own. */
let machines;
beforeAll(async () => {
  machines = [createSite(FILES), createSite(FILES)];
  for (const [index, machine] of machines.entries()) machine.built = await result(machine, `--shard=${index + 1}/2`);
});
afterAll(() => {
  for (const machine of machines) machine.dispose();
});

function merger(changes = {}) {
  const made = site({ ...FILES, ...changes });
  for (const machine of machines) bring(machine, made);
  return made;
}

test("shards from other folders merge to a plain build's files, with no page rendered", async () => {
  const made = merger();
  const merged = await result(made, "--merge");
  expect([merged.errors, logged(made, "page"), logged(made, "finish")]).toEqual([[], [], ["1"]]);
  expect(merged.pages).toEqual((await result(made, "--output=plain")).pages);
  expect(made.output()).toEqual(made.output("plain"));
});

test("a shard writes no output, does not finish, and holds no path of its machine and no data", () => {
  for (const machine of machines) {
    expect([machine.output(), logged(machine, "finish")]).toEqual([{}, []]);
    const stored = Object.values(machine.output(".kit-shards")).join();
    expect(stored).toContain("Text");
    for (const text of [machine.root, process.cwd(), "../", "a secret"]) expect(stored).not.toContain(text);
  }
});

test("each page is in one shard, and stays there when others are added", async () => {
  const inputs = ({ pages }) => pages.map(({ output }) => output).filter((path) => path.startsWith("posts/"));
  const [first, second] = machines.map(({ built }) => inputs(built));
  expect([first.length + second.length, new Set([...first, ...second]).size]).toEqual([8, 8]);
  const grown = site({ ...FILES, "a.md": "a", "b.md": "b", "c.md": "c" });
  expect(inputs(await result(grown, "--shard=1/2"))).toEqual(first);
});

describe("a merge refuses, by name and before it writes,", () => {
  const refuses = async (made, code, message, ...more) => {
    const { stdout } = await made.run(["--merge", "--json", ...(more[0] ?? [])], more[1]);
    expect([JSON.parse(stdout).errors, made.output()]).toMatchObject([
      [{ code, message: expect.stringContaining(message) }],
      {},
    ]);
    expect(made.output()).toEqual({});
  };
  const file = (name) => `.kit-shards/2-of-2/${name}`;
  const edit = (made, name, from, to) => made.write({ [file(name)]: String(made.read(file(name))).replace(from, to) });

  test.each([
    ["no shards", (made) => made.remove(".kit-shards"), "shard-missing", "no shards"],
    ["a missing one", (made) => made.remove(file("")), "shard-missing", "lacks the shard 2-of-2"],
    ["an unfinished one", (made) => made.remove(file("share.jsonl")), "shard-damaged", "2-of-2 is unfinished"],
    [
      "a changed page",
      (made) => edit(made, "contents", "Text", "Test"),
      "shard-damaged",
      "2-of-2 is damaged: contents",
    ],
    ["a summary cut short", (made) => edit(made, "share.jsonl", /.{9}\n$/, ""), "shard-damaged", "2-of-2 is damaged"],
    [
      "a later format",
      (made) => edit(made, "share.jsonl", '"version":1', '"version":2'),
      "shard-damaged",
      "has format 2",
    ],
    ["a leftover", (made) => made.write({ ".kit-shards/1-of-3/x": "" }), "shard-mismatch", "1-of-2, 1-of-3, 2-of-2"],
    [
      "one under another's name",
      (made) => {
        made.remove(file(""));
        renameSync(join(made.root, ".kit-shards/1-of-2"), join(made.root, file("")));
        bring(machines[0], made);
      },
      "shard-mismatch",
      "2-of-2 has the pages of another shard",
    ],
  ])("%s", async (_, change, code, message) => {
    const made = merger();
    change(made);
    await refuses(made, code, message);
  });

  test.each([
    ["posts/3.md", FILES["posts/3.md"].replace("*Text*", "Other")],
    ["posts/8.md", "New"],
    ["_includes/base.njk", "Other"],
    ["_data/menu.json", "[2]"],
    ["kit.config.js", `${FILES["kit.config.js"]}\n`],
  ])("shards of another %s", (path, text) =>
    refuses(merger({ [path]: text }), "shard-mismatch", `${path} is not the same`),
  );

  test("shards of other settings", async () => {
    const made = merger();
    await refuses(made, "shard-mismatch", 'other settings: the setting "pathPrefix"', ["--path-prefix=/a/"]);
    await refuses(made, "shard-mismatch", "other settings: the flag --drafts", ["--drafts"]);
    await refuses(made, "shard-mismatch", "other settings: kit.config.js", [], { STAGE: "test" });
  });

  test.each([
    [{ "_data/now.js": "export default Math.random();" }, "shard-mismatch", "other data: the data in _data/now.js"],
    [
      {
        "kit.config.js": config('const id = Math.random(); core.addShortcode("id", () => id);'),
        "_includes/base.njk": "{% id %}",
      },
      "order-matters",
      'the shortcode "id" gives another result',
    ],
  ])("shards that disagree: %j", async (files, code, message) => {
    const made = site({ ...blog(), ...files });
    for (const shard of ["1/2", "2/2"]) await result(made, `--shard=${shard}`);
    await refuses(made, code, message);
  });
});

test("a shard that fails leaves nothing that a merge would take", async () => {
  const made = site(blog());
  await result(made, "--shard=1/1");
  made.write({ "posts/1.md": "{% gone %}" });
  expect((await result(made, "--shard=1/1")).errors).toMatchObject([{ file: "posts/1.md", line: 1 }]);
  expect((await result(made, "--merge")).errors).toMatchObject([{ code: "shard-damaged" }]);
});
