import type { Entrant, Files, Workload } from "./workload.ts";

/** Twelve pictures of 1.8 to 5.5 megapixels, none narrower than the widest file to be made. */
const SIZES = Array.from({ length: 12 }, (_, index): [width: number, height: number] => {
  const pixels = 1.8e6 + (index * 3.7e6) / 11;
  const shape = index >= 7 && index % 2 === 1 ? 3 / 4 : 3 / 2;
  return [Math.round(Math.sqrt(pixels * shape)), Math.round(Math.sqrt(pixels / shape))];
});

/** The same for both. These are sharp's defaults, spelt out so that neither plugin's own can differ. */
const OPTIONS = JSON.stringify({
  widths: [400, 800, 1600],
  formats: ["webp", "jpeg"],
  sharpWebpOptions: { quality: 80, effort: 4 },
  sharpJpegOptions: { quality: 80, mozjpeg: false },
});

const KIT_CONFIG = `import image from "@kit/image";
export default (core) => core.use(image(${OPTIONS}));
`;

const ELEVENTY_CONFIG = `import { eleventyImageTransformPlugin } from "@11ty/eleventy-img";
export default (config) => void config.addPlugin(eleventyImageTransformPlugin, ${OPTIONS});
`;

/** A number from 0 to 1 that looks random, and is the same for the same point and seed. */
function scatter(x: number, y: number, seed: number): number {
  let hash = Math.imul(x, 0x27d4eb2d) ^ Math.imul(y, 0x165667b1) ^ Math.imul(seed, 0x1b873593);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash >>> 0) / 2 ** 32;
}

/** From -0.5 to 0.5, changing smoothly over a distance of 1. */
function noise(x: number, y: number, seed: number): number {
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = x - left;
  const upper = scatter(left, top, seed) * (1 - across) + scatter(left + 1, top, seed) * across;
  const lower = scatter(left, top + 1, seed) * (1 - across) + scatter(left + 1, top + 1, seed) * across;
  return upper + (lower - upper) * (y - top) - 0.5;
}

/** Noise at every scale from `largest` pixels down to a few, with the fine ones fainter, as in nature. */
function texture(x: number, y: number, largest: number, seed: number): number {
  let sum = 0;
  for (let size = largest, weight = 1; size >= 3; size /= 3, weight *= 0.7) {
    sum += weight * noise(x / size, y / size, seed++);
  }
  return sum;
}

/**
 * A landscape with a smooth sky, hard edges, fine texture and grain. Detail decides the cost of encoding; at quality
 * 90 this takes about 1.7 bits a pixel.
 */
async function photograph(width: number, height: number, seed: number): Promise<Buffer> {
  const { default: sharp } = await import("sharp");
  const data = new Uint8ClampedArray(width * height * 3);
  const tints = [0, 1, 2, 3].map((layer) =>
    (layer === 0 ? [130, 165, 215] : [95, 105, 65]).map(
      (base, channel) => base + 70 * (scatter(layer, channel, seed) - 0.5),
    ),
  );
  for (let x = 0; x < width; x++) {
    const ridges = [1, 2, 3].map((layer) => height * (0.12 + 0.2 * layer + 0.1 * texture(x, layer * 999, 500, seed)));
    for (let y = 0, layer = 0; y < height; y++) {
      while (y > (ridges[layer] ?? height)) layer++;
      const detail =
        layer === 0 ? 0.25 * noise(x / 300, y / 90, seed) : 0.25 * layer * texture(x, y, 243, seed + layer);
      const grain = 6 * (scatter(x, y, seed) - 0.5) + 22 * layer * noise(x / 2, y / 3, seed + 8);
      const warmth = 24 * noise(x / 40, y / 40, seed + 9) * Math.min(layer, 1);
      for (let channel = 0; channel < 3; channel++) {
        const tint = tints[layer]?.[channel] as number;
        data[(y * width + x) * 3 + channel] = tint * (1 + detail) + warmth * (1 - channel) + grain;
      }
    }
  }
  return sharp(data, { raw: { width, height, channels: 3 } })
    .jpeg({ quality: 90 })
    .toBuffer();
}

/** One page of twelve photographs, each made at three widths in two formats. */
export function images(runs = 3): Workload {
  let photographs: Promise<Buffer[]> | undefined;
  const site = (configFile: string, config: string): Entrant["files"] => {
    return async (): Promise<Files> => {
      photographs ??= Promise.all(SIZES.map(([width, height], index) => photograph(width, height, 20 * index + 1)));
      const pictures = (await photographs).map((bytes, index): [string, Buffer] => [`photos/${index}.jpg`, bytes]);
      const page = pictures.map(([path]) => `<img src="/${path}" alt="A landscape" sizes="100vw">\n`).join("");
      return [...pictures, ["index.html", page], [configFile, config]];
    };
  };
  const kit = { generator: "kit", files: site("kit.config.js", KIT_CONFIG) } as const;
  return {
    name: "images",
    runs,
    entrants: [
      { ...kit, name: "Kit" },
      { ...kit, name: "Kit, cache kept", warm: true, sameBytesAs: "Kit" },
      { name: "Eleventy with eleventy-img", generator: "eleventy", files: site("eleventy.config.js", ELEVENTY_CONFIG) },
    ],
  };
}
