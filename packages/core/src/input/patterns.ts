import { createRequire } from "node:module";
import type { Ignore } from "ignore";

const require = createRequire(import.meta.url);

/** A matcher for patterns as in `.gitignore`. */
export function matcherOf(patterns: string | string[]): Ignore {
  return (require("ignore") as () => Ignore)().add(patterns);
}
