import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { generateHTML, optimize, statsByDimensionsSync, statsSync } from "@kit/image";
import { site } from "@kit/testing/vitest";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { expectQuarters, photo, plain, quarters } from "./pictures.js";

const sideways = await quarters().withMetadata({ orientation: 6 }).jpeg().toBuffer();

beforeEach(() => {
  const before = process.cwd();
  process.chdir(site({ "a.jpg": photo, "sideways.jpg": sideways, "notes.jpg": "text" }).root);
  onTestFinished(() => process.chdir(before));
});

test("optimize writes the files and describes them, with no site", async () => {
  const metadata = await optimize("./a.jpg", { widths: [60] });
  expect(Object.keys(metadata)).toEqual(["webp", "jpeg"]);
  for (const [format, entries] of Object.entries(metadata)) {
    const { filename } = entries[0];
    const bytes = readFileSync(`img/${filename}`);
    const url = `/img/${filename}`;
    expect(plain(filename)).toBe(`ID-60.${format}`);
    expect(entries).toEqual([
      {
        format,
        width: 60,
        height: 40,
        filename,
        url,
        outputPath: `img/${filename}`,
        sourceType: `image/${format}`,
        srcset: `${url} 60w`,
        size: bytes.length,
      },
    ]);
    await expectQuarters(bytes);
  }
  expect(readdirSync("img")).toHaveLength(2);
  expect(await optimize(photo, { widths: [60] })).toEqual(metadata);
});

test("calls for the same work share it, and later ones see a deleted output", async () => {
  const [first, same, other] = [60, 60, 30].map((width) => optimize("a.jpg", { widths: [width], outputDir: "out" }));
  expect([first === same, first === other]).toEqual([true, false]);
  await other;
  const { outputPath } = (await first).jpeg[0];
  rmSync("out", { recursive: true });
  await optimize("a.jpg", { widths: [60], outputDir: "out" });
  await expectQuarters(readFileSync(outputPath));
});

test("dryRun gives buffers and statsOnly gives numbers, and neither writes", async () => {
  await expectQuarters((await optimize("a.jpg", { dryRun: true })).webp[0].buffer);
  const [entry] = (await optimize("a.jpg", { statsOnly: true })).webp;
  expect([entry.width, entry.size]).toEqual([120, undefined]);
  expect([existsSync("img"), existsSync(".cache")]).toEqual([false, false]);
});

test("statsSync says at once what optimize will make", async () => {
  const options = { widths: [40, 400], urlPath: "/i/" };
  const stats = statsSync("sideways.jpg", options);
  expect(stats.jpeg.map(({ width, height }) => [width, height])).toEqual([
    [40, 60],
    [80, 120],
  ]);
  expect(await optimize("sideways.jpg", options)).toMatchObject(stats);
});

test("statsByDimensionsSync reads nothing", () => {
  const options = {
    widths: [100],
    formats: ["auto"],
    urlFormat: ({ src, width, format }) => `${src}/${width}/${format}`,
  };
  expect(statsByDimensionsSync("nowhere.png", 400, 200, options)).toEqual({
    png: [
      {
        format: "png",
        width: 100,
        height: 50,
        url: "nowhere.png/100/png",
        sourceType: "image/png",
        srcset: "nowhere.png/100/png 100w",
      },
    ],
  });
});

test("generateHTML writes the markup, and insists on alt", async () => {
  const metadata = await optimize("a.jpg", { statsOnly: true });
  expect(
    plain(generateHTML(metadata, { alt: '"x"', hidden: true, id: undefined }, { pictureAttributes: { id: "p" } })),
  ).toBe(
    '<picture id="p"><source type="image/webp" srcset="/img/ID-120.webp">' +
      '<img src="/img/ID-120.jpeg" alt="&quot;x&quot;" hidden width="120" height="80"></picture>',
  );
  expect(() => generateHTML(metadata, {})).toThrow("has no alt text");
});

test("faults name the image", async () => {
  await expect(optimize("b.jpg")).rejects.toThrow("The image b.jpg does not exist.");
  await expect(optimize("a.jpg", { sharpWebpOptions: { quality: 900 } })).rejects.toThrow(
    "a.jpg cannot be made as webp",
  );
  expect(() => statsSync("notes.jpg")).toThrow("The image notes.jpg is not a JPEG");
});
