import type { Build } from "@kit/core";
import type { Bundle } from "./bundles.ts";
import { joinScripts } from "./join-scripts.ts";
import { joinStyles } from "./join-styles.ts";

const MOST_KNOWN = 64;

/** `css` or `js` if its name, its extension or the elements that it collects say so; otherwise its extension. */
export function extensionOf({ name, outputFileExtension, bundleHtmlContentFromSelector = "" }: Bundle): string {
  const extension = outputFileExtension.replace(/^\./, "");
  if (name === "css" || name === "js") return name;
  if (extension === "mjs") return "js";
  const tag = extension === name ? /^(style|script)(?![\w-])[^\s,]*$/.exec(bundleHtmlContentFromSelector)?.[1] : "";
  return tag && !/^(?:s[ac]ss|less|tsx?|jsx)$/.test(name) ? (tag === "style" ? "css" : "js") : extension;
}

/** One text in which each block means what it would alone. */
export function joinBlocks(blocks: string[], bundle: Bundle, build: Build): string {
  const extension = blocks.length > 1 ? extensionOf(bundle) : "";
  if (extension !== "css" && extension !== "js") return blocks.join("\n");
  // Most pages share their bundles.
  const known = build.value(`the joined ${extension} blocks`, () => new Map<string, string>()).get();
  const key = blocks.join("\0");
  let joined = known.get(key);
  if (joined === undefined) {
    joined = extension === "css" ? joinStyles(blocks) : joinScripts(blocks);
    if (known.size === MOST_KNOWN) known.clear();
    known.set(key, joined);
  }
  return joined;
}
