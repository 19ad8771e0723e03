import { KitError } from "@kit/core";
import type { CreateRaw, Sharp } from "sharp";
import { reasonOf, unreadable } from "./faults.ts";
import type { Format, ImageConfig } from "./options.ts";
import { animationOf, type Variant } from "./plan.ts";
import { loadSharp } from "./sharp.ts";
import { hashOf, type Source } from "./source.ts";

/** Decoded pixels: upright, in sRGB, 8 bits a channel, with the frames of an animation one below the other. */
interface Bitmap {
  data: Buffer;
  raw: CreateRaw;
}

/** The options that change the pixels of a source. */
export function decoding({ sharpOptions, fixOrientation, background }: ImageConfig): unknown[] {
  return [sharpOptions, fixOrientation, background];
}

/** The options that change how pixels are written in a format. */
export function encoding(config: ImageConfig, format: Format): object {
  const { sharpJpegOptions: jpeg, sharpPngOptions: png, sharpWebpOptions: webp } = config;
  return { jpeg, png, webp, avif: config.sharpAvifOptions, gif: config.sharpGifOptions, svg: {} }[format];
}

/**
 * The pixels of one source. It is decoded once, and each width is scaled once for all formats. Every width comes from
 * the full size, so a file is the same whichever others are made with it. No metadata gets past the raw pixels.
 */
export class Pixels {
  readonly #source: Source;
  readonly #config: ImageConfig;
  readonly #scaled = new Map<number, Promise<Bitmap>>();
  #whole: Promise<Bitmap> | undefined;

  constructor(source: Source, config: ImageConfig) {
    this.#source = source;
    this.#config = config;
  }

  async encode(variant: Variant, options: object): Promise<Buffer> {
    const { format, width } = variant;
    const scaled = this.#scaled.get(width) ?? this.#scale(variant);
    this.#scaled.set(width, scaled);
    const image = await open(await scaled);
    const { delay, loop } = animationOf(this.#source, this.#config) ?? {};
    try {
      return await image.toFormat(format as Exclude<Format, "svg">, { delay, loop, ...options }).toBuffer();
    } catch (error) {
      const message = `The image ${this.#source.name} cannot be made as ${format}, ${width} wide: ${reasonOf(error)}`;
      throw new KitError("image-not-encoded", message);
    }
  }

  /** Reads every pixel and keeps next to none, to learn whether the file is whole. */
  async verify(): Promise<void> {
    await this.#decode({ width: 16, height: 16 });
  }

  async #scale({ width, height }: Variant): Promise<Bitmap> {
    // An SVG is drawn afresh at each size, to stay sharp.
    if (this.#source.format === "svg") return this.#decode({ width, height });
    this.#whole ??= this.#decode();
    const whole = await this.#whole;
    return whole.raw.width === width ? whole : bitmapOf((await open(whole)).resize({ width, height, fit: "fill" }));
  }

  async #decode(size?: { width: number; height: number }): Promise<Bitmap> {
    const sharp = await loadSharp();
    const { name, hash, read } = this.#source;
    const { sharpOptions, fixOrientation, background } = this.#config;
    const bytes = read();
    // Otherwise the cache would keep the new picture under the old one's key.
    if (hashOf(bytes) !== hash) throw new KitError("image-changed", `The image ${name} changed during the build.`);
    const animated = animationOf(this.#source, this.#config) !== undefined;
    try {
      // The plan has checked the number of pixels. Cameras write files with harmless warnings, so those pass.
      const options = { failOn: "error", limitInputPixels: false, ...sharpOptions, animated } as const;
      const image = sharp(bytes, { ...options, autoOrient: fixOrientation && !animated });
      if (size) image.resize({ ...size, fit: "fill" });
      if (background) image.flatten({ background });
      return await bitmapOf(image);
    } catch (error) {
      throw unreadable(name, error);
    }
  }
}

async function open({ data, raw }: Bitmap): Promise<Sharp> {
  const sharp = await loadSharp();
  return sharp(data, { raw, animated: raw.pageHeight !== undefined, limitInputPixels: false });
}

async function bitmapOf(image: Sharp): Promise<Bitmap> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  const { width, height, channels, pageHeight } = info;
  return { data, raw: { width, height, channels, pageHeight } };
}
