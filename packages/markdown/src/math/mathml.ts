import { createRequire } from "node:module";
import { KitError, type Place } from "@kit/core";
import type Temml from "temml";
import { escapeText } from "../native/escapes.ts";
import type { Formula, Lifted } from "./lift.ts";

const require = createRequire(import.meta.url);
let temml: typeof Temml | undefined;

/** Where MathML cannot stand: in a comment, a tag such as an image's, or an element whose content is plain text. */
const NO_MARKUP = String.raw`<!--[^]*?(?:-->|$)|<(pre|code|script|style|textarea|title)[\s>][^]*?(?:</\1>|$)|<[^<>]*>`;

/** Puts MathML in place of the words that stand for a document's formulas. */
export function withMathml(html: string, { formulas, mark }: Lifted, placeOf: (written: string) => Place): string {
  const word = new RegExp(`${mark}(\\d+)x`, "g");
  const formulaOf = (found: string): Formula => formulas[Number(found.slice(mark.length, -1))] as Formula;
  // What `\gdef` defines holds for the rest of the document.
  const macros = {};
  return html.replace(new RegExp(`${NO_MARKUP}|${word.source}`, "g"), (found) => {
    if (found.startsWith("<")) return found.replace(word, (each) => escapeText(formulaOf(each).written));
    const { tex, isDisplay, written } = formulaOf(found);
    temml ??= require("temml") as typeof Temml;
    try {
      return temml.renderToString(tex, { displayMode: isDisplay, throwOnError: true, macros });
    } catch (error) {
      const cause = (error as Error).message.replace(/\s+at (?:position \d+|end of input)[\s\S]*/, "").trim();
      throw new KitError("invalid-math", `The formula ${shortened(written)} cannot be read: ${cause}`, {
        ...placeOf(written),
        hint: "If that is no formula, write its dollar sign as \\$.",
      });
    }
  });
}

function shortened(written: string): string {
  const line = written.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 60)}…` : line;
}
