import copy from "@kit/copy";
import { expect, test } from "vitest";
import { built, places, presetSite, refused } from "../../preset/test/sites.js";

const FILES = [
  "src/a.css",
  "src/img/b.png",
  "src/img/deep/c.jpg",
  "src/pics (old)/d.png",
  "vendor/e.js",
  "src/img/.keep",
];

test.each([
  ["src/a.css", {}, ["a.css"]],
  ["./src/img/", {}, ["img/.keep", "img/b.png", "img/deep/c.jpg"]],
  ["src/pics (old)", {}, ["pics (old)/d.png"]],
  ["src/pics (old)/*.png", {}, ["pics (old)/d.png"]],
  ["vendor", {}, ["vendor/e.js"]],
  ["src/**/*.{png,jpg}", {}, ["img/b.png", "img/deep/c.jpg", "pics (old)/d.png"]],
  ["src/*.css", {}, ["a.css"]],
  [{ "src/a.css": "css/main.css" }, {}, ["css/main.css"]],
  [{ "src/a.css": "css/" }, {}, ["css/a.css"]],
  [{ "src/a.css": "css\\sub\\" }, {}, ["css/sub/a.css"]],
  [{ vendor: "/" }, {}, ["e.js"]],
  [{ vendor: true }, {}, ["vendor/e.js"]],
  [{ "src/**/*.png": "all" }, {}, ["all/b.png", "all/d.png"]],
  [["src/a.css", "vendor"], {}, ["a.css", "vendor/e.js"]],
  ["src/img", { filter: ["**/*.*g", "!deep/**"] }, ["img/b.png"]],
  ["src/**/*.png", { filter: (path) => path.endsWith("b.png") }, ["img/b.png"]],
  ["vendor", { rename: (path) => `x-${path}` }, ["vendor/x-e.js"]],
])("%j with %j", async (copied, options, expected) => {
  const output = await built(Object.fromEntries(FILES.map((path) => [path, path])), (core) => {
    core.configure({ input: "src" });
    core.addPassthroughCopy(copied, options);
  });
  expect(Object.keys(output)).toEqual(expected);
});

test("bytes are copied as they are, and an unchanged copy is left alone", async () => {
  const bytes = Buffer.from([0xff, 0xfe, 13, 10, 0, 200]);
  const made = presetSite({ "a.bin": bytes }, (core) => core.use(copy({ paths: ["a.bin"] })));
  await made.build();
  expect(made.read("_site/a.bin")).toEqual(bytes);
  expect((await made.build()).counts).toMatchObject({ written: 0, unchanged: 1 });
});

test("a glob never copies the output into itself", async () => {
  const made = presetSite({ "a.png": "a" }, (core) => core.addPassthroughCopy("**/*.png"));
  await made.build();
  expect((await made.build()).output).toEqual({ "a.png": "a" });
});

test("a missing source is a warning that suggests the nearest name", async () => {
  const { warnings } = await presetSite({ "images/a.png": "" }, (core) => core.addPassthroughCopy("imags")).build();
  expect(places(warnings)).toEqual(["copy-not-found"]);
  expect(warnings[0].hint).toBe('Did you mean "images"?');
});

test("two files copied to one path are both named", async () => {
  const files = { "a/x.png": "1", "b/x.png": "2" };
  const printed = await refused("output-conflict", files, 'core.addPassthroughCopy({ "*/x.png": "img" });');
  expect(printed).toMatch(/a\/x\.png.*b\/x\.png/);
});

test("a copy cannot leave the output folder", async () => {
  await refused("outside-output", { "a.txt": "" }, 'core.addPassthroughCopy({ "a.txt": "../b.txt" });');
});
