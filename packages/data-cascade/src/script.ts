import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { type Build, KitError } from "@kit/core";
import type { ImportDeclaration, Pattern, Program } from "acorn";

const require = createRequire(import.meta.url);

/** JavaScript front matter: one object, or statements whose top-level names are the data. */
export function parseScript(text: string, file: string, line: number, build: Build): unknown {
  build.alwaysRun("its front matter is a script");
  const absolute = build.files.absolute(file);
  const isObject = /^(?:\s|\/\/.*\n|\/\*[^*]*\*+(?:[^/*][^*]*\*+)*\/)*\{/.test(text);
  const program = parse(isObject ? `(${text.replace(/;\s*$/, "")}\n)` : text, file, line);
  const body = isObject ? `return (${text.replace(/;\s*$/, "")}\n)` : statements(text, program);
  // Node lets compiled code use `import()` only as an experiment, with a warning.
  const code = body.replace(/(?<=[=(]\s*await\s+)import\(/g, "importModule(");
  const run = compileFunction(`return (async () => {${code}})()`, ["require", "importModule"], {
    filename: absolute,
    lineOffset: line - 1,
  });
  const importModule = async (name: string, options?: ImportCallOptions): Promise<unknown> => {
    const { resolve } = await import("import-meta-resolve");
    return import(resolve(name, pathToFileURL(absolute).href), options);
  };
  return run(createRequire(absolute), importModule);
}

function parse(code: string, file: string, first: number): Program {
  try {
    return (require("acorn") as typeof import("acorn")).parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch (error) {
    const { message, loc } = error as Error & { loc: { line: number; column: number } };
    const place = { file, line: first + loc.line - 1, column: loc.column + 1 };
    throw new KitError(
      "invalid-front-matter",
      `This is not valid JavaScript: ${message.replace(/ \(\d+:\d+\)$/, "")}.`,
      place,
    );
  }
}

/** The body of a function that runs the statements and returns what they declare. Every line stays where it was. */
function statements(text: string, program: Program): string {
  const names: string[] = [];
  let code = "";
  let position = 0;
  for (const statement of program.body) {
    const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
    code += text.slice(position, statement.start);
    position = node.start;
    if (node.type === "VariableDeclaration") names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") names.push(node.id.name);
    if (node.type === "ImportDeclaration") {
      names.push(...node.specifiers.map(({ local }) => local.name));
      code += asDynamicImport(node) + text.slice(node.start, node.end).replace(/[^\n]/g, "");
      position = node.end;
    }
  }
  return `${code}${text.slice(position)}\nreturn { ${names.join(", ")} };`;
}

function asDynamicImport({ source, specifiers, attributes }: ImportDeclaration): string {
  const json = attributes?.length ? ', { with: { type: "json" } }' : "";
  const loaded = `(await importModule(${source.raw}${json}))`;
  const bindings = specifiers.map((specifier) => {
    if (specifier.type === "ImportNamespaceSpecifier") return `const ${specifier.local.name} = ${loaded};`;
    const imported =
      specifier.type === "ImportSpecifier" ? specifier.imported : { type: "Identifier" as const, name: "default" };
    const name = imported.type === "Identifier" ? imported.name : imported.value;
    return `const ${specifier.local.name} = ${loaded}[${JSON.stringify(name)}];`;
  });
  return bindings.join(" ") || `${loaded};`;
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ObjectPattern":
      return pattern.properties.flatMap((property) =>
        namesIn(property.type === "Property" ? property.value : property),
      );
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}
