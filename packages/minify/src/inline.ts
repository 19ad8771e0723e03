import { createRequire } from "node:module";
import type { TransformOptions } from "esbuild";
import type { Inline } from "./squeeze.ts";

const require = createRequire(import.meta.url);

/** Most pages have the same inline code, so the latest results are remembered. */
const MOST_KNOWN = 256;

const JAVASCRIPT = /^(?:|module|(?:text|application)\/(?:x-)?(?:java|ecma)script)$/;
const JSON_TYPE = /^(?:importmap|speculationrules|application\/(?:[\w.-]+\+)?json)$/;

/** Minifies the code of `<style>` and `<script>` elements. Code with a fault stays as it is, for the browser to report. */
export function inlineMinifier({ css, js }: { css: boolean; js: boolean }): Inline {
  const known = new Map<string, string>();
  const remembered = (code: string, options: TransformOptions): string => {
    const key = `${options.loader} ${code}`;
    if (known.size === MOST_KNOWN) known.clear();
    if (!known.has(key)) known.set(key, transform(code, options));
    return known.get(key) as string;
  };
  return (name, startTag, code) => {
    const type = / type="([^"]*)"/.exec(startTag)?.[1]?.trim().toLowerCase() ?? "";
    // Shorter ways to write CSS need newer browsers.
    if (name === "style" && css && /^(?:text\/css)?$/.test(type))
      return remembered(code, { loader: "css", minifyWhitespace: true });
    if (name !== "script" || !js) return code;
    if (JAVASCRIPT.test(type)) return remembered(code, { loader: "js", minify: true });
    return JSON_TYPE.test(type) ? withoutSpaces(code) : code;
  };
}

function transform(code: string, options: TransformOptions): string {
  // Inside SVG, these stand for other characters.
  if (/&(?:amp|lt|gt);/.test(code)) return code;
  const { transformSync }: typeof import("esbuild") = require("esbuild");
  try {
    // The page's encoding may be the reason why code is all ASCII.
    const charset = /[^\0-\x7f]/.test(code) ? "utf8" : "ascii";
    const { code: made, warnings } = transformSync(code, { ...options, charset, legalComments: "inline" });
    const small = made.trim();
    // After `<!--`, a script's end tag may no longer end it.
    const isRisky = small.includes("<!--") || (options.loader === "css" && warnings.length > 0);
    return isRisky || small.length >= code.length ? code : small;
  } catch {
    return code;
  }
}

/** Parsing and printing it would round long numbers, and undo the escapes that keep `</script>` out. */
function withoutSpaces(json: string): string {
  try {
    JSON.parse(json);
  } catch {
    return json;
  }
  return json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, "$1");
}
