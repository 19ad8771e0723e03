import { type Element, escapeHtml, type Page } from "@kit/core";
import { inPage } from "./prefix.ts";
import type { Answer } from "./questions.ts";

/** Links to the CSS that a script imports, and preloads its chunks. `linked` are the files that the page has already. */
export function addCompanions(script: Element, answer: Answer, page: Page, linked: Set<string>): void {
  const { styles, preloads = [], integrity } = answer;
  if (!styles && preloads.length === 0) return;
  const shared = ["crossorigin", "nonce"].flatMap((name) => {
    const value = script.get(name);
    return value === undefined ? [] : ` ${name}="${escapeHtml(value)}"`;
  });
  const link = (rel: string, path: string): string => {
    if (linked.has(path)) return "";
    linked.add(path);
    const hash = integrity ? ` integrity="${integrity[path]}"` : "";
    return `<link rel="${rel}" href="${escapeHtml(inPage(path, page))}"${hash}${shared.join("")}>`;
  };
  const links =
    preloads.map((path) => link("modulepreload", path)).join("") + (styles ? link("stylesheet", styles) : "");
  // At the end of the head, styles hold up the first paint, and come after the site's own.
  let top = script;
  while (top.parent && top.parent.tag !== "template") top = top.parent;
  const head = top.tag === "head" ? top : top.children.find(({ tag }) => tag === "head");
  if (head) head.append(links);
  else script.wrap(links, "");
}
