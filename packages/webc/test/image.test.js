import bundle from "@kit/bundle";
import image from "@kit/image";
import { site } from "@kit/testing/vitest";
import webc from "@kit/webc";
import { expect, test } from "vitest";
import { photo } from "../../image/test/pictures.js";

const build = (page) =>
  site({ "a.jpg": photo, "index.webc": page }, (core) => [bundle, webc, image].map(core.use)).tryBuild();

test.for([
  `<kit-image src="a.jpg" :alt="'A & B'" data-some-thing="x" :widths="[30, 60]" formats="webp,png" url-path="/p/" sizes="50vw"></kit-image>`,
  `<img webc:is="eleventy-image" src="a.jpg" alt="A & B" data-some-thing="x" width="30, 60" :formats="['webp', 'png']" url-path="/p/" sizes="50vw">`,
])("the image component makes a responsive image: %#", async (page) => {
  const { output, errors, warnings } = await build(page);
  expect([...errors, ...warnings]).toEqual([]);
  const { "index.html": html, ...pictures } = output;
  const paths = Object.keys(pictures);
  expect(paths.map((path) => /^p\/.*-(\d+\.\w+)$/.exec(path)?.[1]).sort()).toEqual([
    "30.png",
    "30.webp",
    "60.png",
    "60.webp",
  ]);
  for (const path of paths) expect(html).toContain(`/${path}`);
  expect(html).toMatch(/^<picture><source [^>]*sizes="50vw".*alt="A &amp; B" data-some-thing="x".*<\/picture>$/);
  expect(html).not.toContain("kit:");
});

test("one that is never closed is an error, since it would swallow the page", async () => {
  const { errors } = await build(`\n<kit-image src="a.jpg" alt="" />\n<p>More</p>`);
  expect(errors).toMatchObject([{ file: "index.webc", line: 2, message: expect.stringContaining("never closed") }]);
});
