import { type Plugin, readOptions } from "@kit/core";
import { inlineMinifier } from "./inline.ts";
import { answerForStylesheets, keepsSpaces } from "./preformatted.ts";
import { findSavings } from "./savings.ts";
import { squeeze } from "./squeeze.ts";

export interface Options {
  /** Turn each run of white space into one character, wherever a browser would. */
  whitespace?: boolean;
  /** Remove comments, but for those that a server, a library or a licence needs. */
  comments?: boolean;
  /** Minify the CSS in `<style>` elements. */
  css?: boolean;
  /** Minify the JavaScript and JSON in `<script>` elements. */
  js?: boolean;
}

const defaults = { whitespace: true, comments: true, css: true, js: true };

/** Makes HTML pages smaller, and changes nothing that a reader sees. */
export default function minify(given: Options = {}): Plugin {
  const options = readOptions("minify", defaults, given);
  const inline = inlineMinifier(options);
  return {
    name: "minify",
    tracked: true,
    setup(core) {
      answerForStylesheets(core);
      core.on("transform", (text, page) => {
        if (!/\.html?$/i.test(page.outputPath || "")) return text;
        const savings = findSavings(text, options);
        return savings ? squeeze(text, savings, keepsSpaces(savings, page), inline) : text;
      });
    },
  };
}
