import { setTimeout as sleep } from "node:timers/promises";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

/** A site that notes which pages' files each build loads. Its files have settled, so that their times can be trusted. */
async function loading(files, configure) {
  const loaded = [];
  const made = site(files, (core) => {
    core.use(preset());
    core.on("load", ({ path }) => void (path.startsWith("_") || loaded.push(path)));
    configure?.(core);
  });
  const build = async (edits = {}) => {
    made.write(edits);
    await sleep(50);
    loaded.length = 0;
    const { output } = await made.build({ incremental: true });
    return { output, loaded: loaded.toSorted() };
  };
  await build();
  return build;
}

test("a page that has not changed is read only if its body is wanted", async () => {
  const build = await loading({
    "_includes/base.njk": "{{ content | safe }}",
    "a.md": "---\nlayout: base\n---\na",
    "b.md": "b",
    "c.md": "c",
  });
  expect((await build()).loaded).toEqual([]);
  expect(await build({ "b.md": "B", "_includes/base.njk": "!{{ content | safe }}" })).toEqual({
    loaded: ["a.md", "b.md"],
    output: { "a/index.html": "!<p>a</p>\n", "b/index.html": "<p>B</p>\n", "c/index.html": "<p>c</p>\n" },
  });
  expect((await build()).loaded).toEqual([]);
});

test.each([
  ["a date", "2024-03-05T10:00:00Z", "Date Tue, 05 Mar 2024"],
  ["the first date", "1970-01-01", "Date Thu, 01 Jan 1970"],
  ["infinity", ".inf", "Number Infinity"],
  ["not a number", ".nan", "Number NaN"],
  ["bytes", "!!binary AQI=", "Uint8Array 1,2"],
  ["a key like that of a kept date", '{ "\\0date": 1 }', "Object [object Object]"],
])("front matter with %s is the same in a later build", async (_, value, shown) => {
  const build = await loading(
    { "a.md": `---\nlist: [${value}]\n---`, "b.njk": "{{ collections.all[0].data.list[0] | show }}" },
    (core) =>
      core.addFilter("show", (found) => `${found.constructor.name} ${found.toUTCString?.().slice(0, 16) ?? found}`),
  );
  const { output } = await build({ "b.njk": "{{ collections.all[0].data.list[0] | show }}!" });
  expect(output["b/index.html"]).toBe(`${shown}!`);
});

test("front matter that a site changes in place starts afresh", async () => {
  const build = await loading({ "a.njk": "---\nlist: [1]\n---\n{{ list.push(2) }}" });
  await build();
  expect((await build()).output["a/index.html"]).toBe("2");
});

test("a page whose loading reads another file is loaded in every build", async () => {
  const build = await loading({ "a.njk": "{{ note }}", "note.txt": "old" }, (core) =>
    core.on("load", (source, { files }) => Object.assign(source.data, { note: files.text("note.txt") })),
  );
  expect((await build({ "note.txt": "new" })).output["a/index.html"]).toBe("new");
});

test("text with the mark that parts prints, and a key called then, are compared like any other", async () => {
  const build = await loading({ "_data/d.yml": 'a: "x|y"\nb: z', "a.njk": "{{ d.a }} {{ d.b }} {{ d.then }}" });
  expect((await build()).loaded).toEqual([]);
  expect((await build({ "_data/d.yml": 'a: "x¦y"\nb: z' })).output["a/index.html"]).toBe("x¦y z ");
  expect((await build({ "_data/d.yml": 'a: "x¦y"\nb: z\nthen: now' })).output["a/index.html"]).toBe("x¦y z now");
});
