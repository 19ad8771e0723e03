import { type All, type Build, type Context, escapeHtml, KitError, type Plugin, readOptions, Value } from "@kit/core";
import type MarkdownIt from "markdown-it";
import { highlighter } from "./blocks.ts";
import { readInfo } from "./info.ts";
import { defaults, type Options } from "./options.ts";

declare module "@kit/core" {
  interface Hooks {
    /** markdown-it is about to be used for the first time in a build: add its plugins and set its options. */
    markdown: All<[library: MarkdownIt, build: Build]>;
  }
}

export type { Options };

/** Colours code while the site builds, with Shiki: Markdown's fences, and the `highlight` shortcode and filter. */
export default function highlight(given: Options = {}): Plugin {
  const options = readOptions("highlight", defaults, given, { theme: ["string", "object"] });
  const paint = highlighter(options);
  const block = (code: string, text: string, build: Build): string => {
    const info = readInfo(text);
    if (!options.skip.includes(info.language)) return paint(code.replace(/\n$/, ""), info, build);
    return `<pre><code class="language-${escapeHtml(info.language)}">${escapeHtml(code)}</code></pre>`;
  };
  function inTemplate(this: Context, code: unknown, ...info: unknown[]): string {
    if (info.length > 0 && info[0] === undefined) {
      const hint = 'Put its name in quotes: {% highlight "js" %}';
      throw new KitError("unknown-language", "The language to highlight is a variable with no value.", { hint });
    }
    const trimmed = String(code ?? "").replace(/^[ \t]*\n/, "");
    return block(trimmed.trimEnd(), info.join(" "), this.kitPage.build);
  }
  return {
    name: "highlight",
    setup(core) {
      core.on("markdown", (library, first) => {
        // A library of the site's own outlives the build that it was set up in.
        const build = (): Build => Value.current?.page?.build ?? first;
        library.set?.({ highlight: (code, language, rest) => block(code, `${language} ${rest}`, build()) });
      });
      core.addPairedShortcode("highlight", inTemplate);
      core.addFilter("highlight", inTemplate);
    },
  };
}
