import { hash } from "node:crypto";
import { escapeHtml, type Page } from "@kit/core";
import type { Block } from "./info.ts";
import type { Options } from "./options.ts";

/** Ends the opening tag of a frame. A class alone might be the site's own. */
const FRAME = 'class="code-block" data-kit-code>';
const BUTTON = "<kit-copy></kit-copy>";

/** All in `:where()`, so that any rule of the site wins. */
const STYLES = `<style>
:where(.code-block){position:relative;margin:1em 0}
:where(.code-block pre){margin:0;padding:.75em 1em;overflow:auto}
:where(.code-title){padding:.5em 1em;font:.875em/1.5 ui-monospace,monospace;overflow-wrap:anywhere;background:#8882}
:where(.code-block:has(kit-copy) .code-title){padding-inline-end:7em}
:where(div.code-block:has(kit-copy) .line:first-child){padding-right:5em}
:where(.code-block code:has(.added,.removed)){display:block;min-width:max-content}
:where(.code-block code:has(.added,.removed) .line){display:inline-block;box-sizing:border-box;width:100%;padding-left:2.5ch}
:where(.code-block .added){background:#2da44e1a}
:where(.code-block :is(.added,.removed) span){-webkit-text-fill-color:color-mix(in srgb,currentColor 85%,var(--code-text))}
:where(.code-block .removed){background:#f851491a}
:where(.code-block :is(.added,.removed))::before{content:"+";float:left;margin-left:-2ch}
:where(.code-block .removed)::before{content:"-"}
:where(.code-copy){position:absolute;top:.35em;inset-inline-end:.35em;min-height:24px;padding:.1em .6em;font:inherit;font-size:.8em;cursor:pointer}
</style>`.replaceAll("\n", "");

/** The button is made here, so that a reader without scripts, or of a feed, sees none that would not work. */
const SCRIPT = `customElements.get("kit-copy") || customElements.define("kit-copy", class extends HTMLElement {
  connectedCallback() {
    if (!navigator.clipboard) return;
    const { label = "Copy", copied = "Copied" } = this.dataset;
    const button = Object.assign(document.createElement("button"), { type: "button", className: "code-copy", textContent: label });
    const status = document.createElement("span");
    status.setAttribute("role", "status");
    status.style.cssText = "position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)";
    const show = (isCopied) => {
      button.toggleAttribute("data-copied", isCopied);
      button.textContent = isCopied ? copied : label;
      status.textContent = isCopied ? copied : "";
    };
    let timer;
    button.addEventListener("click", async () => {
      const pre = this.parentElement.querySelector("pre");
      const lines = [...pre.querySelectorAll(".line:not(.removed)")].map((line) => line.textContent);
      try {
        await navigator.clipboard.writeText(lines.length > 0 ? lines.join("\\n") : pre.textContent);
      } catch {
        return getSelection().selectAllChildren(pre);
      }
      show(true);
      clearTimeout(timer);
      timer = setTimeout(show, 2000, false);
    });
    this.replaceChildren(button, status);
  }
});
`;
let scriptPath: string | undefined;

/** Puts a title and a copy button around a `<pre>`. A block with neither, and no changed lines, stays bare. */
export function framed(pre: string, { title, marks }: Block, hasButton: boolean): string {
  const hasChanges = marks.added.length > 0 || marks.removed.length > 0;
  if (!title && !hasButton && !hasChanges) return pre;
  // A tint takes contrast from the code on it, which gets that back by leaning to the theme's own text colour.
  const colour = hasChanges && /^<pre [^>]*;color:([^";]*)/.exec(pre)?.[1];
  const attributes = colour ? `style="--code-text:${colour}" ${FRAME}` : FRAME;
  const inside = hasButton ? pre + BUTTON : pre;
  if (!title) return `<div ${attributes}${inside}</div>`;
  return `<figure ${attributes}<figcaption class="code-title">${escapeHtml(title)}</figcaption>${inside}</figure>`;
}

/** Gives a page with frames their styles, and its buttons their words and script. */
export function equip(text: string, page: Page, { copy, styles }: Required<Options>): string | undefined {
  if (!/\.html?$/i.test(String(page.outputPath)) || !text.includes(FRAME)) return undefined;
  let head = styles ? STYLES : "";
  let whole = text;
  if (copy && text.includes(BUTTON)) {
    const { label, copied } = (typeof copy === "function" ? copy(page.data) : copy === true ? {} : copy) ?? {};
    const words = Object.entries({ label, copied }).map(([name, word]) =>
      word ? ` data-${name}="${escapeHtml(String(word))}"` : "",
    );
    whole = text.replaceAll(BUTTON, () => `<kit-copy${words.join("")}></kit-copy>`);
    scriptPath ??= `copy-code-${hash("sha256", SCRIPT).slice(0, 8)}.js`;
    page.build.emit({ path: scriptPath, content: SCRIPT });
    head += `<script defer src="${escapeHtml(page.build.prefixed(`/${scriptPath}`))}"></script>`;
  }
  const at = headPosition(whole);
  return whole.slice(0, at) + head + whole.slice(at);
}

/** Where the head ends or, in a page with none, at the first frame. */
function headPosition(markup: string): number {
  const frame = markup.lastIndexOf("<", markup.indexOf(FRAME));
  const signs = /<!--.*?-->|<(script|title|noscript|template)\b.*?<\/\1|(<\/head|<body)[\s>]/gis;
  for (const { 2: end, index } of markup.slice(0, frame).matchAll(signs)) if (end) return index;
  return frame;
}
