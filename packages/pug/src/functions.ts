import type { Build } from "@kit/core";
import { type Node, walk } from "./library.ts";

/** Turns each `:name` block that names one of the site's filters into a call to it, made when the page renders. */
export function callFilters(tree: Node, build: Build, own: object): Node {
  const functions = build.functions.all("pug");
  return walk(tree, (node, replace) => {
    const { type, name = "", block, attrs = [], line, filename } = node;
    if (type !== "Filter" || !Object.hasOwn(functions, name) || Object.hasOwn(own, name)) return;
    if (!block?.nodes?.every((each) => each.type === "Text")) return;
    const text = JSON.stringify(block.nodes.map((each) => each.val).join(""));
    const options = attrs.map((each) => `${JSON.stringify(each.name)}: ${each.val}`);
    const val = `$filters[${JSON.stringify(name)}](${text}${options.length > 0 ? `, {${options}}` : ""})`;
    replace({ type: "Code", val, buffer: true, line, filename });
  });
}

/** Makes a mixin of each shortcode that is called as one. The template's own mixins come later, and so win. */
export function defineMixins(tree: Node, build: Build): Node {
  const paired = build.functions.list("paired shortcode", "pug");
  const plain = build.functions.list("shortcode", "pug");
  const called = new Set<string>();
  walk(tree, ({ type, call, name = "" }) => {
    if (type === "Mixin" && call && (paired.has(name) || plain.has(name))) called.add(name);
  });
  const definitions = Array.from(called, (name): Node => {
    const key = JSON.stringify(name);
    const body = paired.has(name) ? 'pug_html = ""; this?.block?.(); args.unshift(pug_html);' : "";
    const run = `const before = pug_html; ${body} pug_html = before + ($filters[${key}](...args) ?? "");`;
    // With no line, a failure is placed at the call.
    return { type: "Code", val: `pug_mixins[${key}] = function (...args) { ${run} };`, line: 0, filename: "" };
  });
  return { ...tree, nodes: [...definitions, ...(tree.nodes ?? [])] };
}
