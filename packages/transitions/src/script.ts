import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { defaults, type Options } from "./options.ts";

/** The browser script with a site's options in it, named after its content so that it can be cached for good. */
export function scriptFile(options: Required<Options>): { path: string; content: string } {
  const changed = Object.entries(options).filter(([name, value]) => value !== defaults[name as keyof Options]);
  const settings = changed.length
    ? `Object.assign(kitTransitions,${JSON.stringify(Object.fromEntries(changed))});`
    : "";
  const content = readFileSync(new URL("browser.js", import.meta.url), "utf8") + settings;
  return { path: `transitions-${createHash("sha256").update(content).digest("hex").slice(0, 10)}.js`, content };
}
