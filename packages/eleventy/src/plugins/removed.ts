import { KitError } from "@kit/core";

// Configs from Eleventy 2 may still import these without using them.

export function EleventyServerless(): never {
  throw new KitError("unsupported", "The serverless plugin is not in Eleventy 3, nor in Kit.");
}

export function EleventyEdgePlugin(): never {
  throw new KitError("unsupported", "The edge plugin is not in Eleventy 3, nor in Kit.");
}
