import { createRequire } from "node:module";

/** LiquidJS is one large CommonJS file, which `import` would first search for its exports. */
export const library = createRequire(import.meta.url)("liquidjs") as typeof import("liquidjs");
