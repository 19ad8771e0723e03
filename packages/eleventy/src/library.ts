import { createRequire } from "node:module";

/** The release of Eleventy whose behaviour this package has. Plugins check it, and sites print it. */
export const ELEVENTY_VERSION = "3.1.8";

// biome-ignore lint/suspicious/noExplicitAny: what Eleventy's API passes to and from a site's code has no types.
export type Loose = any;

/** A function of the site or of one of its plugins. */
export type Callback = (this: Loose, ...args: Loose[]) => Loose;

/** Loads a library when it is first needed, since most sites need few of them. */
export const load: (name: string) => Loose = createRequire(import.meta.url);
