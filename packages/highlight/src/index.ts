import {
  after,
  type Build,
  type Context,
  escapeHtml,
  KitError,
  type Maybe,
  type Page,
  type Plugin,
  readOptions,
  Value,
} from "@kit/core";
import { Highlighter } from "./blocks.ts";
import { equip, framed } from "./frame.ts";
import { type Block, readBlock } from "./info.ts";
import { defaults, type Options } from "./options.ts";
import { codeOf, sourceIn } from "./sources.ts";

export type {} from "@kit/contracts";

export type { Options };

/** Colours code while the site builds, with Shiki: Markdown's fences, and the `highlight` shortcode and filter. */
export default function highlight(given: Options = {}): Plugin {
  const types = { theme: ["string", "object"], copy: ["boolean", "object", "function"] } as const;
  const options = readOptions("highlight", defaults, given, types);
  const { theme, aliases, languages, transformers, skip } = options;
  // A site's transformers may have their own use for the text after a fence.
  const annotations = given.annotations ?? transformers.length === 0;
  const highlighter = new Highlighter({ theme, aliases, languages, transformers });
  const names = new Set([...Object.keys(aliases), ...skip].map((name) => name.toLowerCase()));
  const read = (code: string, info: string): Block =>
    readBlock(code.replace(/\n$/, ""), info, annotations, names, options);
  const render = (code: string, info: string, build: Build): string => {
    const block = read(code, info);
    if (!skip.includes(block.language)) return framed(highlighter.html(block, build), block, Boolean(options.copy));
    return `<pre><code class="language-${escapeHtml(block.language)}">${escapeHtml(code)}</code></pre>`;
  };
  const codeText = (code: string, info: string, page: Page | undefined): Maybe<string> | undefined => {
    const source = sourceIn(info, options);
    return source && page && codeOf(code, info, source, page);
  };
  function inTemplate(this: Context, code: unknown, ...info: unknown[]): string {
    if (info.length > 0 && info[0] === undefined) {
      const hint = 'Put its name in quotes: {% highlight "js" %}';
      throw new KitError("unknown-language", "The language to highlight is a variable with no value.", { hint });
    }
    const trimmed = String(code ?? "").replace(/^[ \t]*\n/, "");
    return render(trimmed.trimEnd(), info.join(" "), this.kitPage.build);
  }
  return {
    name: "highlight",
    tracked: true,
    setup(core) {
      core.on("codeBlocksAhead", (fences, build) => {
        for (const { code, info } of fences) {
          const block = read(code, info);
          if (!skip.includes(block.language) && !sourceIn(info, options)) highlighter.expect(block, build);
        }
      });
      core.on("routed", (build) => highlighter.prepare(build));
      core.on("codeText", codeText);
      core.on("codeBlock", (code, info, build) =>
        after(codeText(code, info, Value.current?.page) ?? code, (whole) => render(whole, info, build)),
      );
      core.on("transform", (text, page) => equip(text, page, options));
      core.on("done", (_, build) => highlighter.finish(build));
      core.addPairedShortcode("highlight", inTemplate);
      core.addFilter("highlight", inTemplate);
    },
  };
}
