import { crc32 } from "node:zlib";
import sharp from "sharp";
import { expect, test } from "vitest";
import {
  BLUE,
  CLEAR,
  convert,
  expectColour,
  expectQuarters,
  GREEN,
  painted,
  photo,
  pixelsOf,
  quarters,
  RED,
  svg,
  UPRIGHT,
  YELLOW,
} from "./pictures.js";

/** What a camera stores for an upright scene under each EXIF orientation, in reading order. */
const STORED = {
  1: [RED, GREEN, BLUE, YELLOW],
  2: [GREEN, RED, YELLOW, BLUE],
  3: [YELLOW, BLUE, GREEN, RED],
  4: [BLUE, YELLOW, RED, GREEN],
  5: [RED, BLUE, GREEN, YELLOW],
  6: [GREEN, YELLOW, RED, BLUE],
  7: [YELLOW, GREEN, BLUE, RED],
  8: [BLUE, RED, YELLOW, GREEN],
};

function shotAt(orientation) {
  const [width, height] = orientation < 5 ? [120, 80] : [80, 120];
  return quarters(STORED[orientation], width, height).withMetadata({ orientation }).jpeg({ quality: 95 }).toBuffer();
}

function animation(format) {
  const frames = painted(60, 120, (_, y) => UPRIGHT[Math.floor(y / 40)], 40);
  return frames.toFormat(format, { delay: [100, 200, 300], loop: 2, lossless: true }).toBuffer();
}

test.for([1, 2, 3, 4, 5, 6, 7, 8])("a photograph with EXIF orientation %i comes out upright", async (orientation) => {
  const { html, images, names } = await convert(await shotAt(orientation), { widths: [60, "auto"] });
  expect(html).toContain('width="120" height="80"');
  expect(names).toEqual(["120.jpeg", "120.webp", "60.jpeg", "60.webp"]);
  for (const bytes of Object.values(images)) {
    await expectQuarters(bytes);
    const { width, height, orientation: left } = await sharp(bytes).metadata();
    expect([width / height, left]).toEqual([1.5, undefined]);
  }
});

test("fixOrientation: false keeps the pixels as they are stored", async () => {
  const { html, images } = await convert(await shotAt(6), { fixOrientation: false });
  expect(html).toContain('width="80" height="120"');
  await expectQuarters(images["80.jpeg"], STORED[6]);
});

test("a transparent PNG stays transparent, with PNG in place of JPEG", async () => {
  const colours = [RED, CLEAR, CLEAR, YELLOW];
  const options = { widths: [60], formats: ["avif", "webp", "jpeg"] };
  const { html, images, names } = await convert(await quarters(colours).png().toBuffer(), options);
  expect(names).toEqual(["60.avif", "60.png", "60.webp"]);
  expect(html).toContain('<img src="/ID-60.png"');
  for (const bytes of Object.values(images)) await expectQuarters(bytes, colours);
});

test("half-transparent pixels keep their colour when scaled", async () => {
  const glass = [200, 100, 50, 128];
  const { images } = await convert(
    await painted(40, 40, () => glass)
      .png()
      .toBuffer(),
    { widths: [20] },
  );
  expectColour((await pixelsOf(images["20.png"])).at(10, 10), glass, 3);
});

test("with a background, a transparent image can be a JPEG", async () => {
  const source = await quarters([RED, CLEAR, CLEAR, YELLOW]).png().toBuffer();
  const { images } = await convert(source, { formats: ["jpeg"], background: "rgb(30,60,220)" });
  await expectQuarters(images["120.jpeg"], [RED, BLUE, BLUE, YELLOW]);
});

test.for(["gif", "webp"])("an animated %s keeps its frames and timing at every width", async (format) => {
  const options = { widths: [30, "auto"], formats: ["avif", "webp", "jpeg"] };
  const { html, images, names } = await convert(await animation(format), options);
  expect(names).toEqual(["30.gif", "30.webp", "60.gif", "60.webp"]);
  expect(html).toContain('<img src="/ID-60.gif" alt="" width="60" height="40"');
  for (const [name, bytes] of Object.entries(images)) {
    const width = Number.parseInt(name, 10);
    expect(await sharp(bytes).metadata()).toMatchObject({
      width,
      height: width / 1.5,
      pages: 3,
      delay: [100, 200, 300],
      loop: 2,
    });
    for (const page of [0, 1, 2]) await expectQuarters(bytes, Array(4).fill(UPRIGHT[page]), { page });
  }
});

test("animated: false keeps the first frame", async () => {
  const options = { formats: ["jpeg"], background: "white", sharpOptions: { animated: false } };
  const { images } = await convert(await animation("gif"), options);
  await expectQuarters(images["60.jpeg"], [RED, RED, RED, RED]);
});

test("an animated PNG, which sharp would freeze, is published as it is", async () => {
  const still = await quarters().png().toBuffer();
  const control = Buffer.from("\0\0\0\x08acTL\0\0\0\x01\0\0\0\0....", "latin1");
  control.writeUInt32BE(crc32(control.subarray(4, 16)), 16);
  const moving = Buffer.concat([still.subarray(0, 33), control, still.subarray(33)]);
  expect((await convert(moving, { widths: [60] })).images).toEqual({ "120.png": moving });
});

test.for([
  ["Display P3", (image) => image.withIccProfile("p3").jpeg({ quality: 98 })],
  ["16-bit Display P3", (image) => image.toColourspace("rgb16").withIccProfile("p3").png()],
  ["16-bit", (image) => image.toColourspace("rgb16").png()],
])("a %s picture has its true colours, in sRGB", async ([, save]) => {
  const { images } = await convert(await save(quarters()).toBuffer(), { widths: [60], formats: ["png"] });
  const { at } = await pixelsOf(images["60.png"], { ignoreIcc: true });
  expectColour(at(15, 10), RED, 4);
  expectColour(at(45, 10), GREEN, 4);
});

test("a CMYK photograph comes out in RGB", async () => {
  const tan = [180, 140, 100, 255];
  const source = await quarters([tan, tan, tan, tan]).toColourspace("cmyk").withIccProfile("cmyk").jpeg().toBuffer();
  const { images } = await convert(source);
  expect((await sharp(images["120.jpeg"]).metadata()).space).toBe("srgb");
  await expectQuarters(images["120.jpeg"], [tan, tan, tan, tan]);
});

test("a grey picture keeps its greys and its transparency", async () => {
  const colours = [[90, 90, 90, 255], CLEAR, CLEAR, [200, 200, 200, 255]];
  const { images } = await convert(await quarters(colours).toColourspace("b-w").png().toBuffer(), { widths: [60] });
  for (const name of ["60.png", "60.webp"]) await expectQuarters(images[name], colours);
});

test("no output says where a photograph was taken, even at its own size and format", async () => {
  const exif = { IFD0: { Make: "SecretCam" }, IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100" } };
  const source = await quarters().withExif(exif).withXmp("<x>SecretPlace</x>").jpeg().toBuffer();
  expect(source.includes("SecretCam") && source.includes("SecretPlace")).toBe(true);
  const { images, names } = await convert(source, { formats: ["auto", "png", "webp", "avif"] });
  expect(names).toHaveLength(4);
  for (const bytes of Object.values(images)) {
    expect((await sharp(bytes).metadata()).exif).toBeUndefined();
    expect(bytes.includes("Secret")).toBe(false);
  }
});

test.for([
  ["jpeg", "jpeg"],
  ["png", "png"],
  ["webp", "webp"],
  ["gif", "gif"],
  ["avif", "avif"],
  ["tiff", "jpeg"],
])("a %s named a.jpg is told by its content, and auto makes it a %s", async ([format, made]) => {
  const { images, names } = await convert(await quarters().toFormat(format).toBuffer(), { formats: "auto" });
  expect(names).toEqual([`120.${made}`]);
  await expectQuarters(images[names[0]]);
});

test("a raster is never made wider than it is", async () => {
  const { images, names } = await convert(photo, { widths: [60, 400, 800], formats: ["jpg"] });
  expect(names).toEqual(["120.jpeg", "60.jpeg"]);
  expect(await pixelsOf(images["120.jpeg"])).toMatchObject({ width: 120, height: 80 });
});

test("sharp's options reach each encoder", async () => {
  const { images } = await convert(photo, {
    formats: ["jpeg", "png", "webp", "avif"],
    sharpJpegOptions: { progressive: true },
    sharpPngOptions: { palette: true },
    sharpWebpOptions: { lossless: true },
    sharpAvifOptions: { bitdepth: 10 },
  });
  expect((await sharp(images["120.jpeg"]).metadata()).isProgressive).toBe(true);
  expect((await sharp(images["120.png"]).metadata()).isPalette).toBe(true);
  expect(images["120.webp"].includes("VP8L")).toBe(true);
  expect((await sharp(images["120.avif"]).metadata()).bitsPerSample).toBe(10);
});

test("an SVG stays an SVG unless formats are given", async () => {
  const { html, images } = await convert(svg, { widths: [400] });
  expect(html).toBe('<img src="/ID-30.svg" alt="" width="30" height="20">');
  expect(images).toEqual({ "30.svg": Buffer.from(svg) });
});

test("an SVG is drawn sharply at any width, or with svgAllowUpscale: false at no more than its own", async () => {
  const { at, height } = await pixelsOf((await convert(svg, { widths: [600], formats: ["png"] })).images["600.png"]);
  expect([height, at(299, 200), at(300, 200)[3]]).toEqual([400, RED, 0]);
  expect((await convert(svg, { widths: [600], formats: ["png"], svgAllowUpscale: false })).names).toEqual(["30.png"]);
});

test("svgShortCircuit drops the rasters of an SVG, and of nothing else", async () => {
  const formats = ["webp", "svg"];
  expect((await convert(svg, { formats })).names).toEqual(["30.svg", "30.webp"]);
  expect((await convert(svg, { formats, svgShortCircuit: true })).names).toEqual(["30.svg"]);
  expect((await convert(photo, { formats, svgShortCircuit: true })).names).toEqual(["120.webp"]);
});

test('svgShortCircuit: "size" keeps the rasters that are smaller than the SVG, or than its Brotli size', async () => {
  const wordy = svg.replace("<path", `${"<g></g>".repeat(200)}<path`);
  const options = { widths: [60, 1200], formats: ["svg", "png"], svgShortCircuit: "size" };
  const { html, names } = await convert(wordy, options);
  expect(names).toEqual(["30.svg", "60.png"]);
  expect(html).toContain('srcset="/ID-60.png 60w, /ID-30.svg 1200w"');
  expect((await convert(wordy, { ...options, svgCompressionSize: "br" })).names).toEqual(["30.svg"]);
});
