import type { Node } from "./library.ts";

/** What an expression shows once its filters are taken off, unless one of them gives a default. */
export function subjectOf(node: Node): Node | undefined {
  if (node.typename !== "Filter") return node;
  return /^d$|default|fallback/i.test(node.name.value) ? undefined : subjectOf(node.args.children[0] as Node);
}

/** The keys of an expression such as `a.b["c"]`. */
export function pathOf(node: Node): string[] | undefined {
  if (node.typename === "Symbol") return [node.value];
  const above = node.typename === "LookupVal" && node.val.typename === "Literal" ? pathOf(node.target) : undefined;
  return above && [...above, String(node.val.value)];
}

/** What a template prints, if it has no tag and no expression. */
export function onlyText(root: Node): string | undefined {
  const parts = root.children.flatMap((node) => (node.typename === "Output" ? node.children : node));
  return parts.every(({ typename }) => typename === "TemplateData")
    ? parts.map(({ value }) => value).join("")
    : undefined;
}
