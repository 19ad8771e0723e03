import { createRequire } from "node:module";
import type jsTokens from "js-tokens";

const require = createRequire(import.meta.url);

/** Code with none of these words needs no closer look. */
const SIGN = /fetch|glob|\bfs\b|child_process|["'](?:node:)?https?["']|\b(?:import|require)\s*\(\s*[^"'\s]/i;
const READING_MODULE = /^.(?:(?:node:)?(?:fs|child_process|https?)(?:\/promises)?|.*(?:glob|globby|fetch)).$/i;
const LOADS = /^(?:import|require|getBuiltinModule)$/;

/** Whether a script may read files or the network by itself. Its comments, and the words in its strings, do not count. */
export function mayLookOutside(code: string, hasJsx: boolean): boolean {
  if (!SIGN.test(code)) return false;
  const tokenize: typeof jsTokens = require("js-tokens");
  const tokens = [...tokenize(code, { jsx: hasJsx })].filter(
    ({ type }) => !/Comment|WhiteSpace|LineTerminator/.test(type),
  );
  return tokens.some(({ type, value }, index) => {
    const [before = "", previous = ""] = [tokens[index - 2]?.value, tokens[index - 1]?.value];
    const isArgument = previous === "(" && LOADS.test(before);
    if (type === "IdentifierName" && /^(?:\$?fetch|\w+Fetch)$/.test(value)) return true;
    if (type !== "StringLiteral") return isArgument;
    const isModule = previous === "(" || previous === "from" || previous === "import";
    return isModule
      ? READING_MODULE.test(value) && (previous !== "(" || isArgument || /^.node:/.test(value))
      : previous === "[" && /^.fetch.$/.test(value);
  });
}
