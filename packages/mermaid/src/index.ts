import { type Element, type Page, type Plugin, readOptions } from "@kit/core";
import { draw, placeOf } from "./draw.ts";
import { libraryOf, OLDEST } from "./library.ts";

export interface Options {
  /** One of Mermaid's themes, or one for light pages and one for dark pages. */
  theme?: string | { light: string; dark: string };
  /** More of Mermaid's configuration. */
  config?: Record<string, unknown>;
}

const defaults: Required<Options> = { theme: { light: "default", dark: "dark" }, config: {} };

/** The reader's system decides, unless the page has a `data-theme`. */
const STYLES = `<style>
:where(.diagram){margin:1.5em 0;text-align:center;direction:ltr}
.diagram-dark,[data-theme=dark] .diagram-light{display:none}
[data-theme=dark] .diagram-dark{display:block}
@media (prefers-color-scheme:dark){:root:not([data-theme=light]) .diagram-light{display:none}:root:not([data-theme=light]) .diagram-dark{display:block}}
</style>`.replaceAll("\n", "");

/** Draws `mermaid` fences as SVG while the site builds. */
export default function mermaid(given: Options = {}): Plugin {
  const { theme, config } = readOptions("mermaid", defaults, given, { theme: ["string", "object"] });
  const themes = Object.entries(typeof theme === "string" ? { only: theme } : theme);
  const counts = new WeakMap<object, number>();

  const visit = async (code: Element, page: Page): Promise<void> => {
    const pre = code.parent;
    if (code.tag !== "code" || pre?.tag !== "pre") return;
    const diagram = { code: code.text, origin: code.origin };
    const library = await libraryOf(page.build);
    if (!library) {
      const message = `Diagrams need Mermaid ${OLDEST} or later, so this one is shown as code.`;
      return page.build.warn({ code: "no-mermaid", message, hint: "npm install mermaid", ...placeOf(diagram) });
    }
    const number = (counts.get(code.pass) ?? 0) + 1;
    counts.set(code.pass, number);
    let pictures = number === 1 ? STYLES : "";
    for (const [scheme, name] of themes) {
      const svg = await draw(library, diagram, `diagram-${number}-${scheme}`, { ...config, theme: name as "default" });
      pictures += `<div class="diagram-${scheme}">${svg}</div>`;
    }
    pre.replace(`<div class="diagram">${pictures}</div>`);
  };
  return { name: "mermaid", tracked: true, setup: (core) => core.html("[class*=language-mermaid]", visit) };
}
