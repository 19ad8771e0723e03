import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { built, home, places, presetSite } from "../../preset/test/sites.js";

const DAY = '{{ page.date | date: "%F" }}';

describe("a computed date", () => {
  test("is the page's date, for its URL and its place in collections", async () => {
    const post = (day) => `---\nwalked: ${day}\n---`;
    const files = {
      "w/w.data.js": `export default { tags: "w", permalink: '/${DAY}/', computed: { date: (data) => data.walked } };`,
      "w/a.md": post("2021-05-01"),
      "w/b.md": post("2019-08-14"),
      "index.liquid": "{% for each in collections.w %}{{ each.url }}{% endfor %}",
    };
    expect(await home(files)).toBe("/2019-08-14//2021-05-01/");
  });

  test("may be a template, and differ for each page of a series", async () => {
    const front = 'days: ["2020-01-02", 2021-03-04]\npagination: { data: days, size: 1, alias: day }';
    const output = await built({ "a.liquid": `---\n${front}\ncomputed: { date: "{{ day }}" }\n---\n${DAY}` });
    expect(Object.values(output).sort()).toEqual(["2020-01-02", "2021-03-04"]);
  });

  test("may fall back to the date in the path", async () => {
    const files = {
      "2020-02-03-a.liquid": DAY,
      "2020-02-03-a.data.js": "export default { computed: { date: (data) => data.updated ?? data.page.date } };",
    };
    expect(Object.values(await built(files))).toEqual(["2020-02-03"]);
  });

  test("that is no date leaves the given one, with a warning", async () => {
    const page = `---\ndate: 2020-01-01\ncomputed:\n  date: last spring\n---\n{{ date }} ${DAY}`;
    const { output, warnings } = await presetSite({ "index.liquid": page }).build();
    expect(output["index.html"]).toBe("last spring 2020-01-01");
    expect(warnings.map(({ code }) => code)).toEqual(["computed-date"]);
  });
});

test.each([
  ["2018-4-9-thaw.liquid", "2018-04-09"],
  ["2018_04_09 thaw.liquid", "2018-04-09"],
  ["20180409-thaw.liquid", "2018-04-09"],
  ["2018/04/09/thaw.liquid", "2018-04-09"],
  ["2022-06-01-tour/2022-06-09-bergen.liquid", "2022-06-09"],
  ["2022-06-01-tour/bergen.liquid", "2022-06-01"],
])("%s is dated %s", async (path, day) => {
  expect(Object.values(await built({ [path]: DAY }))).toEqual([day]);
});

describe("dates from git", () => {
  const dated = (which, text = "") =>
    `---\ndate: git ${which}\n---\n{{ page.date | date: "%Y" }}{% comment %}\n${text}\n{% endcomment %}`;
  const LINES = "one\n\n\n\ntwo\n\n\n\nthree";

  function repository(files) {
    const made = presetSite(files);
    const git = (year, ...args) => {
      const day = `${year}-06-01T00:00:00Z`;
      const env = { ...process.env, GIT_AUTHOR_DATE: day, GIT_COMMITTER_DATE: day };
      execFileSync("git", ["-c", "user.name=n", "-c", "user.email=n@example.org", ...args], {
        cwd: made.root,
        env,
        stdio: "pipe",
      });
    };
    const commit = (year, changes = {}) => {
      made.write(changes);
      git(year, "add", "--", "*.liquid");
      git(year, "commit", "-m", "Edit");
    };
    git(2020, "init", "-b", "main");
    commit(2020);
    return { made, git, commit };
  }

  test("a merge dates the files whose text it made, and no others", async () => {
    const text = (...edit) => dated("Last Modified", edit.length ? LINES.replace(...edit) : LINES);
    const { made, git, commit } = repository({ "both.liquid": text(), "side.liquid": text(), "none.liquid": text() });
    git(2021, "checkout", "-b", "side");
    commit(2021, { "both.liquid": text("one", "1"), "side.liquid": text("one", "1") });
    git(2022, "checkout", "main");
    commit(2022, { "both.liquid": text("three", "3") });
    git(2023, "merge", "side", "-m", "Merge");
    const { output } = await made.build();
    expect(output).toEqual({ "both/index.html": "2023", "side/index.html": "2021", "none/index.html": "2020" });
  });

  test("a clone without old files has the dates of a whole one", async () => {
    const { made, git, commit } = repository({
      "old.liquid": dated("Created", LINES),
      "kept.liquid": dated("Last Modified"),
    });
    made.remove("old.liquid");
    commit(2021, { "new.liquid": dated("Created", `${LINES}!`) });
    git(2021, "config", "uploadpack.allowFilter", "true");
    const clone = presetSite({});
    git(2021, "clone", "--filter=blob:none", "--no-checkout", pathToFileURL(made.root).href, join(clone.root, "c"));
    git(2021, "-C", clone.root, "init", "--separate-git-dir", join(clone.root, "c", ".git"));
    git(2021, "-C", clone.root, "checkout", "main", "--", ".");
    const { output, warnings } = await clone.build();
    expect([output, places(warnings)]).toEqual([{ "new/index.html": "2020", "kept/index.html": "2020" }, []]);
  });
});
