import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { defaults, type Options } from "./options.ts";

interface File {
  path: string;
  content: string;
}

/** The browser script with a site's options in it, and the part that it fetches for a page that brings scripts. */
export function scriptFiles(options: Required<Options>): [main: File, active: File] {
  const changed = Object.entries(options).filter(([name, value]) => value !== defaults[name as keyof Options]);
  const settings = changed.length
    ? `Object.assign(kitTransitions,${JSON.stringify(Object.fromEntries(changed))});`
    : "";
  const active = named("transitions.", read("active.js"));
  return [named("transitions-", read("index.js").replace("./active.ts", `./${active.path}`) + settings), active];
}

function read(name: string): string {
  return readFileSync(new URL(`parts/${name}`, import.meta.url), "utf8");
}

/** A file that is named after its content can be cached for good. */
function named(stem: string, content: string): File {
  return { path: `${stem}${createHash("sha256").update(content).digest("hex").slice(0, 10)}.js`, content };
}
