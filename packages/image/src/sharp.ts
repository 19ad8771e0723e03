import { KitError } from "@kit/core";
import type sharp from "sharp";

/** The code does not start with `image-`, since no image is at fault and `failOnError` must not hide it. */
export function noSharp(reason: string): KitError {
  const hint = `It needs a build for ${process.platform}-${process.arch}. If node_modules came from another machine, or optional packages were left out, delete it and install again.`;
  return new KitError("sharp-not-loaded", `sharp, which makes the images, cannot be loaded: ${reason}`, { hint });
}

export async function loadSharp(): Promise<typeof sharp> {
  try {
    return (await import("sharp")).default;
  } catch (error) {
    throw noSharp(String((error as Error).message).split("\n")[0] as string);
  }
}
