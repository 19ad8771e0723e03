import { statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import preset from "@kit/preset";
import { site } from "@kit/testing/vitest";
import { expect, test } from "vitest";

const pages = (count, word) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n % 9}/${n}.html`, `${word} é ${n}`]));

test("a site that is large enough to be written from two threads gets the same files, and the same errors", async () => {
  // Until the second thread has started, the main one writes.
  const made = site(pages(1500, "one"), (core) => core.on("routed", () => sleep(500)));
  expect(await made.build()).toMatchObject({ output: pages(1500, "one"), counts: { written: 1500 } });

  const untouched = () => statSync(join(made.root, "_site/0/1494.html")).mtimeMs;
  const before = untouched();
  made.write(pages(700, "two"));
  const second = await made.build();
  expect(second).toMatchObject({
    output: { ...pages(1500, "one"), ...pages(700, "two") },
    counts: { written: 700, unchanged: 800 },
  });
  expect(untouched()).toBe(before);

  made.remove("_site/0/0.html");
  made.write({ "_site/0/0.html/mine.txt": "" });
  expect((await made.tryBuild()).errors).toMatchObject([
    { code: "write-failed", message: expect.stringContaining("0/0.html") },
  ]);
});

test("a profile counts stages, plugins, functions and pages", async () => {
  const made = site({ "a.njk": "{{ 1 | twice }}{{ 2 | twice }}", "b.md": "{{ 3 | twice }}" }, (core) => {
    core.use(preset);
    core.addFilter("twice", async (number) => number * 2);
  });
  const { profile, output } = await made.build({ profile: true });
  const names = (list) => list.map(({ name }) => name).sort();
  expect(output).toEqual({ "a/index.html": "24", "b/index.html": "<p>6</p>\n" });
  expect(profile.functions).toMatchObject([{ name: 'the filter "twice"', calls: 3 }]);
  expect(names(profile.pages)).toEqual(["a.njk", "b.md"]);
  expect(names(profile.stages)).toEqual(["expand", "finish", "load and data", "render", "route", "start and scan"]);
  expect(names(profile.plugins)).toEqual(expect.arrayContaining(["liquid", "markdown", "nunjucks", "the config"]));
  expect((await made.build()).profile).toBeUndefined();
});

test("kit build --profile prints it", async () => {
  const { stdout } = await site({ "a.html": "a" }).run(["--profile"]);
  expect(stdout).toMatch(/Stages\n(?: +[\d.]+ ms {2}.+\n){6}\nSlowest pages\n +[\d.]+ ms {2}a\.html\n\nBuilt 1 page/);
});

test("content that was let go of is the same when a later list shows it, and the site's own code runs once", async () => {
  let calls = 0;
  const list =
    "---\nexcludeFromCollections: true\n---\n{% for item in collections.all %}{{ item.content | safe }}{% endfor %}";
  const files = { "2024-01-01-a.md": "*plain*", "2024-01-02-b.md": "{% count %}", "z.njk": list };
  const { output } = await site(files, (core) => {
    core.use(preset);
    core.addShortcode("count", () => ++calls);
  }).build();
  expect([output["z/index.html"], calls]).toEqual(["<p><em>plain</em></p>\n<p>1</p>\n", 1]);
});

test("a saved record stays right as its changes pile up and are folded in", async () => {
  const made = site(pages(60, "one"), () => {});
  await made.build({ incremental: true });
  const expected = pages(60, "one");
  for (const [path, text] of Object.entries(pages(8, "two"))) {
    made.write({ [path]: text });
    expected[path] = text;
    expect(await made.build({ incremental: true })).toMatchObject({ output: expected, counts: { rendered: 1 } });
  }
});
