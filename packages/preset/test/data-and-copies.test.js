import preset from "@kit/preset";
import { output } from "@kit/testing/vitest";
import { expect, test } from "vitest";

const withPreset = (core) => core.use(preset());

test("a computed list replaces the given one", async () => {
  const files = { "index.liquid": "---\nlist: [a, b, c]\neleventyComputed:\n  list: [x]\n---\n{{ list | join }}" };
  expect(await output(files, withPreset)).toEqual({ "index.html": "x" });
});

test("a data script that gives nothing is not an empty object", async () => {
  const files = { "_data/news.js": "export default () => null", "index.liquid": "{% if news %}some{% endif %}." };
  expect(await output(files, withPreset)).toEqual({ "index.html": "." });
});

test("a computed permalink that passes the given one on has it rendered", async () => {
  const files = {
    "_data/eleventyComputed.js": "export default { permalink: (data) => data.permalink }",
    "a.liquid": "---\nname: b\npermalink: /{{ name }}/\n---\nA",
  };
  expect(await output(files, withPreset)).toEqual({ "b/index.html": "A" });
});

test("a pagination size of Infinity makes one page", async () => {
  const files = {
    "a.liquid": "---\nlist: [a, b]\npagination: { data: list, size: Infinity }\n---\n{{ pagination.items }}",
  };
  expect(await output(files, withPreset)).toEqual({ "a/index.html": "ab" });
});

test("a glob may name folders to copy", async () => {
  const copied = await output({ "css/deep/a.css": "a", "js/b.js": "b", "other/c.js": "c" }, (core) => {
    withPreset(core);
    core.addPassthroughCopy("{css,js}");
  });
  expect(copied).toEqual({ "css/deep/a.css": "a", "js/b.js": "b" });
});
