import type { SharpOptions } from "sharp";
import type { Format } from "./options.ts";
import { loadSharp } from "./sharp.ts";
import { type NaturalSize, naturalSizeOf } from "./svg.ts";

/** What the start of an image's file says of it. */
export interface Header {
  format: Format | "tiff";
  /** Of one frame, as it is stored. */
  width: number;
  height: number;
  /** Whether its EXIF orientation swaps width and height. */
  sideways: boolean;
  transparent: boolean;
  /** Set if it moves: the milliseconds that each frame shows, and how often it plays (0 is for ever). */
  animation?: { frames: number; delay?: number[]; loop?: number };
  /** Set if it moves in a way that sharp cannot read, as an animated PNG does. */
  unreadableAnimation?: boolean;
  /** Set for an SVG. */
  natural?: NaturalSize;
  /** Set for an SVG that sharp cannot draw, though a browser may. */
  undrawable?: boolean;
}

export async function readHeader(bytes: Uint8Array, options: SharpOptions): Promise<Header> {
  const sharp = await loadSharp();
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const natural = naturalSizeOf(buffer);
  // No pixel is read here, and the limit is checked by the caller, whose message gives the size.
  const found = await sharp(bytes, {
    failOn: "error",
    ...options,
    animated: false,
    limitInputPixels: false,
  })
    .metadata()
    .catch((error) => (natural ? undefined : Promise.reject(error)));
  if (!found) {
    // The size that browsers fall back on.
    const { width = 300, height = 150 } = natural ?? {};
    return { format: "svg", width, height, sideways: false, transparent: true, natural, undrawable: true };
  }
  const { width, height, hasAlpha, orientation = 1, pages = 1, delay, loop } = found;
  if (found.format === "heif" && found.compression !== "av1") throw new Error("it is a HEIC file");
  const format = (found.format === "heif" ? "avif" : found.format) as Header["format"];
  const moves = pages > 1 && (format === "gif" || format === "webp");
  return {
    format,
    width,
    height,
    sideways: orientation >= 5 && !moves,
    transparent: hasAlpha,
    animation: moves ? { frames: pages, delay, loop } : undefined,
    unreadableAnimation: hidesAnimation(buffer, format),
    natural,
  };
}

function hidesAnimation(bytes: Buffer, format: Header["format"]): boolean {
  if (format === "avif") return bytes.toString("latin1", 8, 12) === "avis";
  // A PNG is a row of chunks, each with its length in front; an animated one says so before its first pixels.
  for (let start = 8; format === "png" && start + 8 <= bytes.length; start += bytes.readUInt32BE(start) + 12) {
    const type = bytes.toString("latin1", start + 4, start + 8);
    if (type === "acTL" || type === "IDAT") return type === "acTL";
  }
  return false;
}
