import { onTestFinished } from "vitest";
import { type Built, createSite, type Site } from "./site.ts";

/** A site that is deleted when the current test ends. */
export function site(...args: Parameters<typeof createSite>): Site {
  const made = createSite(...args);
  onTestFinished(() => made.dispose());
  return made;
}

/** Builds a site once, and gives the text of every file that it put out. Throws if the build has errors. */
export async function output(...args: Parameters<typeof createSite>): Promise<Built["output"]> {
  return (await site(...args).build()).output;
}
