import { createRequire } from "node:module";
import type { Build, Page } from "@kit/core";
import { assetAddress, fileOf } from "./assets.ts";

const require = createRequire(import.meta.url);

/** The address of a show's or an episode's picture, with a warning if Apple Podcasts would refuse it. */
export function artworkAddress(written: string, build: Build, post?: Page): string {
  const file = fileOf(written, build, post);
  const fault = file && build.value(`the fault of the artwork ${file}`, () => problemOf(build.files.bytes(file))).get();
  if (fault) {
    const hint = "Apple Podcasts wants a square JPEG or PNG of 1400 to 3000 pixels.";
    build.warn({ code: "podcast-artwork", message: `This artwork is ${fault}.`, file, hint, plugin: "rss" });
  }
  return assetAddress(written, build, post);
}

function problemOf(bytes: Buffer): string | undefined {
  if (!/^(?:ffd8ff|89504e)/.test(bytes.toString("hex", 0, 3))) return "no JPEG or PNG";
  try {
    const { width, height } = (require("image-size") as typeof import("image-size")).imageSize(bytes);
    return width === height && width >= 1400 && width <= 3000 ? undefined : `${width} by ${height} pixels`;
  } catch {
    return "damaged";
  }
}
