import { createRequire } from "node:module";
import type { ImportDeclaration, Pattern, Program } from "acorn";

const require = createRequire(import.meta.url);

const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/;
const codeOf = (block: string): string => block.replace(LEADING_COMMENTS, "");
const isStrict = (block: string): boolean => /^(["'])use strict\1/.test(codeOf(block));

/** The blocks as one script, in which each is a statement of its own and keeps its mode. */
export function joinScripts(given: string[]): string {
  let blocks = withoutRepeatedImports(given);
  // The first block's "use strict" would hold for all, and any other's for none.
  if (!blocks.every(isStrict)) blocks = blocks.map((block) => (isStrict(block) ? inStrictScope(block) : block));
  const runsOn = (block: string, index: number): boolean => index > 0 && continues(blocks[index - 1] as string, block);
  return blocks.map((block, index) => (runsOn(block, index) ? `;${block}` : block)).join("\n");
}

/** Whether a block could be read as more of the last statement before it. */
function continues(before: string, block: string): boolean {
  const lastLine = before.slice(before.lastIndexOf("\n") + 1);
  return /^[([`+/-]/.test(codeOf(block)) && !(lastLine.endsWith(";") && !lastLine.includes("//"));
}

/** Nothing for code that is not JavaScript yet, such as TypeScript. */
function parse(code: string, sourceType: "script" | "module"): Program | undefined {
  const acorn = require("acorn") as typeof import("acorn");
  try {
    return acorn.parse(code, { ecmaVersion: "latest", sourceType });
  } catch {
    return undefined;
  }
}

/** Two blocks may each import what they need, but a module may bind a name only once. */
function withoutRepeatedImports(blocks: string[]): string[] {
  const imports = (block: string): boolean => /^\s*import[\s{*]/m.test(block);
  if (blocks.filter(imports).length < 2) return blocks;
  const bound = new Set<string>();
  const rewrite = (block: string, { specifiers, source, end }: ImportDeclaration): string | undefined => {
    const texts = specifiers.map((each) => {
      const text = block.slice(each.start, each.end).replace(/\s+/g, " ");
      return each.type === "ImportSpecifier" ? `{ ${text} }` : text;
    });
    const fresh = texts.filter((text) => !bound.has(`${text} ${source.value}`));
    for (const text of fresh) bound.add(`${text} ${source.value}`);
    if (fresh.length === texts.length) return undefined;
    const from = block.slice(source.start, end).replace(/;?$/, ";");
    return fresh.map((text) => `import ${text} from ${from}`).join(" ") || ";";
  };
  return blocks.map((block) => {
    const statements = (imports(block) && parse(block, "module")?.body) || [];
    const edits = statements.flatMap((node): Edit[] => {
      const text = node.type === "ImportDeclaration" ? rewrite(block, node) : undefined;
      return text === undefined ? [] : [[node.start, node.end, text]];
    });
    return edited(block, edits);
  });
}

/** A block in a strict function. What it declares is declared outside, so that other blocks and the page still see it. */
function inStrictScope(block: string): string {
  const program = parse(block, "script");
  if (!program) return block;
  const names = { var: new Set<string>(), let: new Set<string>(), function: new Set<string>() };
  const edits: Edit[] = [];
  for (const node of program.body) {
    if (node.type === "FunctionDeclaration") names.function.add(node.id.name);
    else if (node.type === "ClassDeclaration") {
      names.let.add(node.id.name);
      edits.push([node.start, node.start, `${node.id.name} = `], [node.end, node.end, ";"]);
    } else if (node.type === "VariableDeclaration") {
      const { kind, start, declarations } = node;
      for (const name of declarations.flatMap(({ id }) => namesIn(id))) names[kind === "var" ? kind : "let"].add(name);
      const { end } = declarations.at(-1) ?? node;
      edits.push([start, start + kind.length, "void ("], [end, node.end, ");"]);
    }
  }
  const declare = (kind: "var" | "let"): string =>
    names[kind].size ? `${kind} ${[...names[kind]].join(", ")};\n` : "";
  const functions = Array.from(names.function, (name) => ` globalThis.${name} = ${name};`).join("");
  return `${declare("var")}${declare("let")}(() => { "use strict";${functions}\n${edited(block, edits)}\n})();`;
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => namesIn(each.type === "Property" ? each.value : each));
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

type Edit = [start: number, end: number, text: string];

/** `edits` are in order. */
function edited(code: string, edits: Edit[]): string {
  let result = "";
  let position = 0;
  for (const [start, end, text] of edits) {
    result += code.slice(position, start) + text;
    position = end;
  }
  return result + code.slice(position);
}
