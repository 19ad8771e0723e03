import { createRequire } from "node:module";
import type { AnyNode, Program } from "acorn";

const require = createRequire(import.meta.url);

/** What to put in place of a piece of the code. */
type Edit = { start: number; end: number; text: string };

/**
 * Sends the calls of a site's functions through `$pick`. Only a name that is called is looked up among them, so
 * `if (image)` asks about the page's data, even on a site with an `image` shortcode. With `watches`, it also sends each
 * plain path that EJS or Pug prints through `$printed`. Every line stays where it was.
 */
export function rewrite(code: string, program: Program, functions: object, watches: boolean): string {
  const edits: Edit[] = [];
  const textOf = ({ start, end }: AnyNode): string => code.slice(start, end);
  const watch = (node: AnyNode | undefined): void => {
    const path = watches && node && pathOf(node);
    if (!path || path[0] === "pug_interp") return;
    const text = `$printed(${node.loc?.start.line}, ${JSON.stringify(path)}, ${path[0]}, ${textOf(node)})`;
    edits.push({ start: node.start, end: node.end, text });
  };
  (require("acorn-walk") as typeof import("acorn-walk")).simple(program, {
    CallExpression({ callee, arguments: args }) {
      const name = textOf(callee);
      if (name === "__append" || name === "escapeFn") watch(args[0]);
      if (name === "pug.attr") watch(args[1]);
      if (callee.type !== "Identifier" || !Object.hasOwn(functions, name)) return;
      edits.push({ ...callee, text: `$pick("${name}", typeof ${name} === "function" && ${name})` });
    },
    AssignmentExpression({ left, right }) {
      if (textOf(left) === "pug_interp") watch(right);
    },
  });
  let rewritten = "";
  let position = 0;
  for (const { start, end, text } of edits.sort((a, b) => a.start - b.start)) {
    rewritten += code.slice(position, start) + text;
    position = end;
  }
  return rewritten + code.slice(position);
}

/** The keys of an expression such as `a.b["c"]`. */
function pathOf(node: AnyNode): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type !== "MemberExpression") return undefined;
  const { object, property, computed } = node;
  const key =
    property.type === "Literal" ? property.value : !computed && property.type === "Identifier" && property.name;
  const above = key === false ? undefined : pathOf(object);
  return above && [...above, String(key)];
}
