import { type Element, escapeHtml, type Page, type Plugin, readOptions } from "@kit/core";
import { checkOptions } from "./check.ts";
import { defaults, type Options } from "./options.ts";
import { scriptFiles } from "./script.ts";

export type { Options };

/** Adds the script that loads links in place to the pages that use it. */
export default function transitions(given: Options = {}): Plugin {
  const options = readOptions("transitions", defaults, given, { links: [], target: [], resolveTimeout: [] });
  checkOptions(options);
  const mark = options.attributeAjax.toLowerCase();
  return {
    name: "transitions",
    tracked: true,
    setup(core) {
      const marked = new WeakSet<object>();
      const note = (link: Element, page: Page): unknown => link.get(mark) !== "false" && marked.add(page.key);
      if (options.links === "marked") core.html(`[${mark}]`, note);
      core.on("transform", (text, page) => {
        if (!/\.html?$/i.test(String(page.outputPath))) return;
        const wanted = page.data.transitions ?? (options.links === "all" || marked.has(page.key));
        if (!wanted) return;
        const { build } = page;
        const files = build.value("the transitions script", () => scriptFiles(options)).get();
        const at = scriptPosition(text);
        if (at === undefined) return;
        for (const file of files) build.emit(file);
        const tag = `<script defer src="${escapeHtml(build.prefixed(`/${files[0].path}`))}"></script>`;
        return text.slice(0, at) + tag + text.slice(at);
      });
    },
  };
}

/**
 * Before the page's own scripts, so that those that are deferred find `kitTransitions`, or else where the head ends.
 * A fragment that is only there to be loaded into other pages has no such place.
 */
function scriptPosition(markup: string): number | undefined {
  let isDocument = false;
  const signs = /<!--.*?-->|<(title|style|noscript|template)\b.*?<\/\1|<(!doctype|html|\/?head|script|body)[\s>]/gis;
  for (const { 1: skipped, 2: tag = "", index } of markup.matchAll(signs)) {
    if (/^(?:script|\/head|body)$/i.test(tag)) return isDocument || tag.toLowerCase() === "body" ? index : undefined;
    isDocument ||= tag !== "" || skipped?.toLowerCase() === "title";
  }
  return isDocument ? markup.length : undefined;
}
