import { readdirSync } from "node:fs";
import { site } from "@kit/testing/vitest";
import { describe, expect, test } from "vitest";
import { blog, config, logged, result } from "./divided.js";

test("pages are rendered in several processes, and site-wide hooks run once", async () => {
  const made = site(
    blog(`core.addTransform("log", (text) => (log("page", process.pid), text));
      for (const hook of ["finish", "done"]) core.on(hook, () => log(hook, 1));
      core.on("write", ({ path }) => log("write", path));`),
  );
  const plain = await result(made, "--output=plain");
  made.remove("log");
  const divided = await result(made, "--jobs=3");
  expect(made.output()).toEqual(made.output("plain"));
  expect([divided.pages, divided.counts, divided.warnings]).toEqual([plain.pages, plain.counts, []]);
  expect(new Set(logged(made, "page")).size).toBe(3);
  expect([logged(made, "finish"), logged(made, "done")]).toEqual([["1"], ["1"]]);
  expect(logged(made, "write").sort()).toEqual(Object.keys(made.output()).sort());
});

test("the config can ask for jobs, and a flag or a rebuild wins over it", async () => {
  const made = site(
    blog(`core.configure({ jobs: 2 }); core.addTransform("log", (text) => (log("page", process.pid), text));`),
  );
  const processes = async (...args) => {
    await result(made, ...args);
    const { size } = new Set(logged(made, "page"));
    made.remove("log");
    return size;
  };
  expect([await processes(), await processes("--jobs=1"), await processes("--incremental")]).toEqual([2, 1, 1]);
});

test("notes, emitted files and warnings come back, and a costly file is made once", async () => {
  const made = site(
    blog(`core.on("transform", (text, page) => {
        page.notes.length = text.length;
        page.build.emit({ path: "costly.bin", content: async () => (log("made", 1), Uint8Array.of(65, 66)) });
        page.build.emit({ path: "copy.txt", from: "original.txt" });
        page.build.emit({ path: "own" + page.url + "x.txt", content: page.id });
        page.build.warn({ code: "each", message: page.id });
        page.build.warn({ code: "all", message: "Everywhere", file: "original.txt" });
      });
      core.on("finish", (build) => build.emit({ path: "notes.txt", content: String(build.pages.map((page) => page.notes.length)) }));`),
  );
  made.write({ "original.txt": "original" });
  const plain = await result(made, "--output=plain");
  made.remove("log");
  expect((await result(made, "--jobs=2")).warnings).toEqual(plain.warnings);
  expect(made.output()).toEqual(made.output("plain"));
  expect([made.output()["costly.bin"], logged(made, "made")]).toEqual(["AB", ["1"]]);
});

test("what the config prints shows once, and what pages print is not lost", async () => {
  const made = site(
    blog(`console.log("config"); core.addTransform("say", (text, path) => (console.log(path), text));`),
  );
  const lines = (await made.run(["--jobs=2", "--quiet"])).stdout.trim().split("\n");
  expect(lines.filter((line) => line === "config")).toHaveLength(1);
  expect(new Set(lines)).toEqual(new Set(["config", ...Object.keys(made.output())]));
});

describe("data that differs each time", () => {
  const SHOWN = {
    "_includes/base.njk": "{{ stamp.at.getTime() }} {{ stamp.random }} {{ stamp.twice() if stamp.twice }}",
  };
  const texts = (made) =>
    new Set(Object.entries(made.output()).flatMap(([path, text]) => (path.startsWith("posts/") ? text : [])));

  test.each([
    ["a script's value", { "_data/stamp.js": "export default { at: new Date(), random: Math.random() };" }],
    [
      "a script's function",
      { "_data/stamp.js": "export default async () => ({ at: new Date(), random: Math.random() });" },
    ],
    ["named exports", { "_data/stamp.js": "export const at = new Date(), random = Math.random();" }],
    [
      "directory data",
      { "posts/posts.data.js": "export default { stamp: { at: new Date(), random: Math.random() } };" },
    ],
    [
      "data with a function in it",
      {
        "_data/stamp.js":
          "const stamp = { at: new Date(), random: Math.random(), twice: () => stamp.random * 2 }; export default stamp;",
      },
    ],
    [
      "the config's",
      { "kit.config.js": config('core.addGlobalData("stamp", { at: new Date(), random: Math.random() });') },
    ],
  ])("is handed over: %s", async (_, files) => {
    const made = site({ ...blog(), ...SHOWN, ...files });
    expect((await result(made, "--jobs=2")).warnings).toEqual([]);
    expect([...texts(made)]).toEqual([expect.stringMatching(/^\d{13} 0\.\d+/)]);
  });

  test("is fetched once", async () => {
    const script = 'import fs from "node:fs"; export default () => (fs.appendFileSync("log", "fetch 1\\n"), [1]);';
    const made = site({ ...blog(), "_data/remote.js": script });
    await result(made, "--jobs=3");
    expect(logged(made, "fetch")).toEqual(["1"]);
  });

  test.each([
    [
      { "_data/stamp.js": 'export default { link: new URL("https://example.org/" + Math.random()) };' },
      '"link" in the data in _data/stamp.js',
    ],
    [{ "kit.config.js": config('core.addPage("made.html", String(Math.random()));') }, "made.html"],
  ])("is named if it cannot be handed over: %j", async (files, name) => {
    const made = site({ ...blog(), ...files });
    const { errors } = await result(made, "--jobs=2");
    expect(errors).toMatchObject([{ code: "workers-disagree", message: expect.stringContaining(name) }]);
    expect(made.output()).toEqual({});
  });
});

describe("where order matters, the cause is named and the result is a plain build's", () => {
  test.each([
    ["a template reverses a list", "", "{{ collections.post.reverse()[0].url }}", /^posts\/\d+\.md changes a list/],
    [
      "a filter changes data",
      'core.addFilter("bump", (object) => ++object.count);',
      "{{ state | bump }}",
      /the filter "bump" changes "count" in data/,
    ],
    [
      "a filter moves a date",
      'core.addFilter("later", (date) => date.setDate(date.getDate() + 1));',
      "{{ state.day | later }}",
      /changes a date/,
    ],
    [
      "a shortcode counts",
      'let count = 0; core.addShortcode("next", () => ++count);',
      "{% next %}",
      /the shortcode "next" gives another result/,
    ],
    [
      "a worker lacks what another page set up",
      `let ready; core.addShortcode("use", function () { if (this.page.url === "/posts/0/") ready = []; return ready.length; });`,
      "{% use %}",
      /failed when the pages were divided: The shortcode "use" failed/,
    ],
  ])("%s", async (_, lines, layout, message) => {
    const made = site({
      ...blog(lines),
      "_includes/base.njk": layout,
      "_data/state.yaml": "{ count: 0, day: 2024-01-01 }",
    });
    await result(made, "--output=plain");
    const { ok, warnings } = await result(made, "--jobs=2");
    expect([ok, warnings]).toMatchObject([true, [{ code: "order-matters", message: expect.stringMatching(message) }]]);
    expect(made.output()).toEqual(made.output("plain"));
  });

  test("but not where a page changes its own data, a copy, or nothing", async () => {
    const made = site({
      ...blog(`core.addFilter("tidy", function (list, state) {
        this.data.own = []; this.data.own.push(1);
        state.count = 0;
        return [...list].reverse()[0].url;
      });`),
      "_includes/base.njk": "{{ collections.post | tidy(state) }}",
      "_data/state.js": "export default { count: 0, frozen: Object.freeze({ inner: {} }) };",
      "frozen.njk": "{{ state.frozen.inner | dump }}",
    });
    expect(await result(made, "--jobs=2")).toMatchObject({ ok: true, warnings: [] });
  });
});

describe("--verify", () => {
  test("passes a site whose only changing data is handed over", async () => {
    const made = site({ ...blog(), "_data/now.js": "export default Date.now();", "_includes/base.njk": "{{ now }}" });
    const { code, stdout } = await made.run(["--jobs=2", "--verify"]);
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/^Built .*\nWith 2 jobs, all \d+ files are the same\.\n$/),
    ]);
  });

  test("says that a page may fail only because the site is divided", async () => {
    const made = site(
      blog(`let ready; core.on("start", (build) => build.once("setup", () => void (ready = "yes")));
        core.addTransform("needs", (text) => text + ready.length);`),
    );
    const { errors } = await result(made, "--jobs=2", "--verify");
    expect(errors).toMatchObject([{ hint: expect.stringContaining("this site cannot be divided") }]);
  });

  test("lists the files that differ, and leaves those of a plain build", async () => {
    const made = site(
      blog(`const seen = []; core.addTransform("gather", (text, path) => (seen.push(path), text));
        core.on("finish", (build) => build.emit({ path: "seen.txt", content: String(seen) }));`),
    );
    await result(made, "--output=plain");
    const { errors } = await result(made, "--jobs=2", "--verify");
    expect(errors).toMatchObject([{ code: "jobs-differ", message: expect.stringMatching(/makes:\nseen\.txt$/) }]);
    expect(made.output()).toEqual(made.output("plain"));
  });
});

describe("a failure", () => {
  test.each([
    ['process.kill(process.pid, "SIGKILL")', "Worker 2 of 2 was stopped by SIGKILL"],
    [
      '(console.error("Last words"), process.exit(0))',
      "Worker 2 of 2 exited with code 0, so nothing was written. It said:\nLast words",
    ],
    ["{ const all = []; for (;;) all.push(new Array(1e5).fill(0.5)); }", "Worker 2 of 2 ran out of memory"],
  ])("of a worker leaves the last output whole: %s", async (death, message) => {
    const made = site(blog(`core.addTransform("die", (text) => { if (process.send) ${death}; return text; });`));
    await result(made);
    const good = made.output();
    made.write({ "_includes/base.njk": "new", "tmp/.keep": "" });
    const env = { NODE_OPTIONS: "--max-old-space-size=100", TMPDIR: `${made.root}/tmp` };
    const { errors } = JSON.parse((await made.run(["--json", "--jobs=2"], env)).stdout);
    expect(errors).toMatchObject([{ code: "worker-died", message: expect.stringContaining(message) }]);
    expect(made.output()).toEqual(good);
    expect(readdirSync(env.TMPDIR).filter((name) => name.startsWith("kit-jobs"))).toEqual([]);
  });

  test.each([
    ["templates", { "posts/1.md": "{% gone %}", "posts/4.md": "{{ 1 | nope }}" }],
    ["data", { "posts/1.md": "---\n: [\n---", "posts/4.md": "{% gone %}" }],
    ["a hook that never ends", { "kit.config.js": config('core.on("render", () => new Promise(() => {}));') }],
  ])("in %s reads as it does on one thread", async (_, files) => {
    const made = site({ ...blog(), ...files });
    const plain = await made.run([]);
    expect(plain.code).toBe(1);
    expect(await made.run(["--jobs=2"])).toEqual(plain);
  });
});

test.each([
  [["--jobs=0"], "from 1 to 256"],
  [["--jobs=many"], '"auto" or a whole number'],
  [["--verify"], "--verify needs --jobs"],
  [["--jobs=2", "--incremental"], "--jobs cannot be used with --incremental"],
  [["--shard=3/2"], "from 1/N to N/N"],
])("kit %j is refused", async (args, words) => {
  expect(await site({ "a.html": "a" }).run(args)).toMatchObject({ code: 1, stderr: expect.stringContaining(words) });
});

test("a site's own flag called jobs keeps its meaning", async () => {
  const made = site(
    blog(`core.addFlag("jobs", { summary: "Whose vacancies to list", value: "team" });
      core.on("start", (build) => log("flag", build.options.flags.jobs));`),
  );
  expect([(await result(made, "--jobs=sales")).ok, logged(made, "flag")]).toEqual([true, ["sales"]]);
});
