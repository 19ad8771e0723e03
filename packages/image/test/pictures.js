// Pictures whose right pixels are known, and the means to read pixels and markup back.
import image from "@kit/image";
import { site } from "@kit/testing/vitest";
import sharp from "sharp";
import { expect } from "vitest";

export const [RED, GREEN, BLUE, YELLOW] = [
  [220, 30, 30, 255],
  [30, 180, 60, 255],
  [30, 60, 220, 255],
  [240, 220, 40, 255],
];
export const CLEAR = [0, 0, 0, 0];
export const UPRIGHT = [RED, GREEN, BLUE, YELLOW];

/** A sharp image whose pixels `colourAt(x, y)` gives. */
export function painted(width, height, colourAt, pageHeight) {
  const data = Buffer.alloc(width * height * 4);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colourAt(x, y), (y * width + x) * 4);
  return sharp(data, { raw: { width, height, channels: 4, pageHeight }, animated: pageHeight !== undefined });
}

/** Four quarters in four colours, in reading order. */
export function quarters(colours = UPRIGHT, width = 120, height = 80) {
  const made = painted(width, height, (x, y) => colours[Number(x >= width / 2) + 2 * Number(y >= height / 2)]);
  return colours.includes(CLEAR) ? made : made.removeAlpha();
}

export const photo = await quarters().jpeg({ quality: 95 }).toBuffer();
export const otherPhoto = await quarters(UPRIGHT.toReversed()).jpeg({ quality: 95 }).toBuffer();
export const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"><path d="M0 0h15v20H0z" fill="rgb(220,30,30)"/></svg>';

/** Gives the colour at a point of a picture, as red, green, blue and alpha. */
export async function pixelsOf(bytes, options) {
  const { data, info } = await sharp(bytes, options).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const at = (x, y) => {
    const start = (Math.floor(y) * info.width + Math.floor(x)) * 4;
    return [...data.subarray(start, start + 4)];
  };
  return { at, width: info.width, height: info.height };
}

export function expectColour(found, wanted, tolerance = 14) {
  const off = wanted === CLEAR ? found[3] : Math.max(...wanted.map((value, index) => Math.abs(value - found[index])));
  expect(off, `${found} should be ${wanted}`).toBeLessThanOrEqual(tolerance);
}

export async function expectQuarters(bytes, colours = UPRIGHT, options = {}) {
  const { at, width, height } = await pixelsOf(bytes, options);
  for (const [index, colour] of colours.entries()) {
    expectColour(at(width * (index % 2 ? 0.75 : 0.25), height * (index > 1 ? 0.75 : 0.25)), colour);
  }
}

/** A site with the core and this plugin, and whatever `more` adds. */
export function imageSite(files, options, more) {
  return site(files, (core) => {
    core.use(image(options));
    more?.(core);
  });
}

/** Builds one page that shows one picture, and gives its markup and the images made, by the end of their names. */
export async function convert(bytes, options, attributes = "") {
  const made = imageSite({ "index.html": `<img src="a.jpg" alt=""${attributes}>`, "a.jpg": bytes }, options);
  const { output } = await made.build();
  const paths = Object.keys(output).filter((path) => path !== "index.html");
  const images = Object.fromEntries(paths.map((path) => [path.replace(/^\w+-/, ""), made.read(`_site/${path}`)]));
  return { html: plain(output["index.html"]), images, names: Object.keys(images) };
}

/** Text or a list of paths, with ID for each hash. */
export function plain(text) {
  return Array.isArray(text) ? text.map(plain).sort() : text.replace(/\w{10}(?=-\d+\.[a-z]+)/g, "ID");
}

/** The URL in each `src` and `srcset`. */
export function urlsIn(html) {
  return [...html.matchAll(/ src(?:set)?="(.*?)"/g)].flatMap(([, list]) =>
    list.split(", ").map((each) => each.split(" ")[0]),
  );
}
