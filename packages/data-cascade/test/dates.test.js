import { execFileSync } from "node:child_process";
import { statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import dataCascade from "@kit/data-cascade";
import { describe, expect, test } from "vitest";
import { built, commandSite, home, places, presetSite, refused } from "../../preset/test/sites.js";

const dated = (date) => `---\ndate: ${date}\n---\n{{ page.date.toISOString() }}`;

test.each(["2024-03-05", "2024-3-5", "2024/03/05", "March 5, 2024", "5 Mar 2024"])(
  "%s is a date, as page.date and as date",
  async (date) => {
    const page = await home({ "index.njk": `${dated(date)} {{ date.toISOString() }}` });
    expect(page).toBe("2024-03-05T00:00:00.000Z 2024-03-05T00:00:00.000Z");
  },
);

test("a time with no zone is in the site's", async () => {
  const inParis = (core) => core.configure({ timeZone: "Europe/Paris" });
  expect(await home({ "index.njk": dated("2023-02-03 10:30") }, inParis)).toBe("2023-02-03T09:30:00.000Z");
  expect(await home({ "index.njk": dated("2023-02-03T10:30:00Z") }, inParis)).toBe("2023-02-03T10:30:00.000Z");
});

test("the machine's time zone changes no URL", async () => {
  const made = commandSite({
    "a.md": "---\ndate: 2024-03-01\npermalink: \"/a/{{ page.date | date: '%Y/%m/%d' }}/\"\n---",
    "b.njk": '---\ndate: 2024-03-01\npermalink: "/b/{{ page.date.getDate() }}/"\n---',
  });
  await made.run([], { TZ: "America/Denver" });
  expect(Object.keys(made.output())).toEqual(["a/2024/03/01/index.html", "b/1/index.html"]);
});

test("dates come from the file's name, its creation and its last change", async () => {
  const made = presetSite({
    "2020-01-02-a.njk": dated(""),
    "b.njk": dated("Created"),
    "c.njk": dated("Last Modified"),
  });
  utimesSync(join(made.root, "c.njk"), 1000, 1000);
  const { birthtimeMs, mtimeMs } = statSync(join(made.root, "b.njk"));
  expect(Object.values((await made.build()).output)).toEqual([
    "2020-01-02T00:00:00.000Z",
    new Date(birthtimeMs || mtimeMs).toISOString(),
    "1970-01-01T00:16:40.000Z",
  ]);
});

test("a date parser has the first go", async () => {
  const add = (core) => core.addDateParser((value) => (value === "epoch" ? new Date(0) : null));
  expect(Object.values(await built({ "a.njk": dated("epoch"), "b.njk": dated("2020-01-02") }, add))).toEqual([
    "1970-01-01T00:00:00.000Z",
    "2020-01-02T00:00:00.000Z",
  ]);
});

test("git's dates follow renames, and take one pass over the history", async () => {
  const made = commandSite({ "old.njk": dated("git Created"), "é b.njk": dated("git Last Modified") });
  const git = (args, date) =>
    execFileSync("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...args], {
      cwd: made.root,
      env: { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date },
      stdio: "pipe",
    });
  const commit = (date) => git(["add", "."]) && git(["commit", "-m", "Change"], `${date}T00:00:00Z`);
  git(["init"]);
  commit("2020-01-01");
  git(["mv", "old.njk", "a.njk"]);
  made.write({ "é b.njk": `${dated("git Last Modified")}.` });
  commit("2021-01-01");
  await made.run([], { GIT_TRACE: join(made.root, "trace") });
  expect(Object.values(made.output())).toEqual(["2020-01-01T00:00:00.000Z", "2021-01-01T00:00:00.000Z."]);
  expect(String(made.read("trace")).match(/git log/g)).toHaveLength(1);
});

test("with no git history, the file's time is used, with a warning", async () => {
  const { warnings } = await presetSite({ "a.njk": dated("git Created") }).build();
  expect(warnings.map(({ code }) => code)).toEqual(["no-git-history"]);
});

test.each([
  ["2023-02-31", "no such date"],
  ["03/05/2024", "Write 2024-03-05 or 2024-05-03."],
  ["soon", "not a date"],
])("date: %s is an error", async (date, words) => {
  expect(await refused("a.md:3 invalid-date", { "a.md": `---\na: 1\ndate: ${date}\n---` })).toContain(words);
});

test("a bad date is one error, however many pages list its page", async () => {
  const { errors } = await presetSite({
    "a.md": "---\ndate: soon\n---",
    "b.njk": "{{ collections.all | length }}",
  }).tryBuild();
  expect(places(errors)).toEqual(["a.md:2 invalid-date"]);
});

test("a bad date is not put down to the plugin that first asks for it", async () => {
  const { errors } = await presetSite({
    "a.njk": "---\npagination: { data: collections.post, size: 1 }\n---",
    "b.md": "---\ndate: soon\ntags: post\n---",
    "c.md": "---\ntags: post\n---",
  }).tryBuild();
  expect(errors).toMatchObject([{ code: "invalid-date", plugin: "data-cascade" }]);
});

describe("drafts", () => {
  const files = {
    "draft.md": "---\ndraft: true\n---",
    "future.md": "---\ndate: 2999-01-01\n---",
    "index.njk": "{{ collections.all | length }}",
  };

  test("are left out of a build and its collections", async () => {
    expect(await built(files)).toEqual({ "future/index.html": "", "index.html": "2" });
  });

  test("future: false leaves out pages whose date has not come", async () => {
    expect(await built(files, (core) => core.use(dataCascade({ future: false })))).toEqual({ "index.html": "1" });
  });

  test.each([{ drafts: true }, { mode: "serve" }])("are built with %j", async (options) => {
    expect(await home(files, (core) => core.use(dataCascade({ future: false })), options)).toBe("3");
  });

  test("a draft that is not finished does not fail the build", async () => {
    const draft = "---\ndraft: true\npagination: { data: later, size: 1 }\n---\n{% gone %}";
    expect(await built({ "a.md": draft })).toEqual({});
  });

  test("can be made with a computed permalink and exclusion", async () => {
    const data = `export default { eleventyComputed: {
      eleventyExcludeFromCollections: (data) => data.hidden || data.eleventyExcludeFromCollections,
      permalink: (data) => (data.hidden ? false : data.permalink),
    } };`;
    const pages = {
      "p/a.html": "---\nhidden: true\n---",
      "p/b.html": "b",
      "p/c.html": '---\npermalink: "/{{ 1 }}/"\n---\nc',
    };
    expect(await built({ ...pages, "p/p.11tydata.js": data, "index.njk": files["index.njk"] })).toEqual({
      "1/index.html": "c",
      "index.html": "3",
      "p/b/index.html": "b",
    });
  });
});
