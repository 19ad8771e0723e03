import { site } from "@kit/testing/vitest";
import sharp from "sharp";
import { expect, test } from "vitest";
import { CLEAR, convert, imageSite, photo, plain, quarters, RED, svg, urlsIn } from "./pictures.js";

const drawing = (attributes, inner = '<circle r="9"/>') =>
  `<?xml version="1.0"?>\n<!-- <svg width="1"> --><svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${inner}</svg>`;
const sizeIn = (html) => html.match(/(?:width|height)="\d+"/g)?.join(" ") ?? "";

test.for([
  ['viewBox="0 0 40 10"', ""],
  ['width="100%" height="100%" viewBox="0 0 40 10"', ""],
  ["", ""],
  ['width="90pt" height="45pt" stroke-width="3"', 'width="120" height="60"'],
  ["width='1in' height='25.4mm'", 'width="96" height="96"'],
  ['height="2em" viewBox="0,0,40,10"', 'width="128" height="32"'],
  ['width="50"', 'width="50"'],
])("an SVG with %j gets the size that a browser gives it", async ([attributes, size]) => {
  expect(sizeIn((await convert(drawing(attributes))).html)).toBe(size);
});

test("the author's size stands, on an SVG that has none", async () => {
  expect(sizeIn((await convert(drawing('viewBox="0 0 40 10"'), {}, ' width="80"')).html)).toBe('width="80"');
});

test("an SVG that sharp cannot measure is published as it is, and one that is cut short is an error", async () => {
  const empty = drawing("", "<defs/>");
  expect(Object.values((await convert(empty, { formats: "png" })).images)).toEqual([Buffer.from(empty)]);
  await expect(convert(svg.slice(0, -10))).rejects.toThrow("image-unreadable");
});

test("a picture that is too long for a format does without it", async () => {
  const long = await quarters(undefined, 16_400, 2).png().toBuffer();
  expect((await convert(long)).names).toEqual(["16400.jpeg"]);
  expect((await convert(long, { formats: "webp, avif" })).names).toEqual(["16400.jpeg"]);
  expect((await convert(long, { widths: 800 })).names).toEqual(["800.jpeg", "800.webp"]);
});

test("a backslash in a src is a slash", async () => {
  const files = { "a/index.html": '<img src="..\\b\\c.jpg" alt=""><img src="\\b\\c.jpg" alt="">', "b/c.jpg": photo };
  const { output } = await imageSite(files, { formats: "jpeg" }).build();
  expect(plain(urlsIn(output["a/index.html"]))).toEqual(["/a/ID-120.jpeg", "/img/ID-120.jpeg"]);
});

test.for([
  ["wide", () => quarters(undefined, 2400, 600).webp().toBuffer(), [1200, 300, "image/jpeg"]],
  ["tall", () => quarters(undefined, 600, 2400).png().toBuffer(), [300, 1200, "image/jpeg"]],
  ["small and clear", () => quarters([RED, CLEAR, RED, RED]).png().toBuffer(), [120, 80, "image/png"]],
  ["SVG", () => svg, [1200, 800, "image/png"]],
])("the card of a %s picture", async ([, make, [width, height, type]]) => {
  let card;
  const made = imageSite({ "index.html": "", pic: await make() }, { svgShortCircuit: true }, (core) =>
    core.on("transform", async (_, page) => {
      card = await page.build.hooks.first("cardImage", "pic", page);
    }),
  );
  await made.build();
  expect(card).toMatchObject({ width, height, type });
  expect(await sharp(made.read(`_site${card.url}`)).metadata()).toMatchObject({ width, height, format: type.slice(6) });
});

test("a sharp that cannot load is said as such, even with failOnError: false", async () => {
  const made = site({
    "index.html": '<img src="a.jpg" alt="">',
    "a.jpg": photo,
    "kit.config.js": `import image from "@kit/image";
      // As if node_modules came from another kind of machine.
      process.dlopen = () => { throw Object.assign(new Error("invalid ELF header"), { code: "ERR_DLOPEN_FAILED" }); };
      export default (core) => core.use(image({ failOnError: false }));`,
  });
  const { code, stderr } = await made.run();
  expect([code, stderr]).toEqual([1, expect.stringMatching(/sharp-not-loaded.*cannot be loaded.*install again/s)]);
});
