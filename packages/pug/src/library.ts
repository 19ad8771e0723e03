import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** A node of Pug's syntax tree, as far as Kit looks into it. */
export interface Node {
  type: string;
  line: number;
  filename: string;
  name?: string;
  val?: string;
  call?: boolean;
  buffer?: boolean;
  nodes?: Node[];
  block?: Node;
  attrs?: { name: string; val: string | boolean }[];
  file?: Node & { path: string; fullPath: string };
}

/** Pug ships no types, and those published for it leave out its plugins. */
export const library = require("pug") as {
  compileClient(text: string, options: object): string;
  runtime: object;
};

export const walk = require("pug-walk") as (
  tree: Node,
  visit: (node: Node, replace: (node: Node) => void) => void,
) => Node;

/** Pug's own check of an expression knows no JavaScript after 2019, such as `a?.b`, so this one is asked first. */
export function isExpression(text: string): boolean {
  try {
    const { parseExpressionAt } = require("acorn") as typeof import("acorn");
    const { end } = parseExpressionAt(text, 0, { ecmaVersion: "latest", preserveParens: true });
    return text.slice(end).trim() === "";
  } catch {
    return false;
  }
}
