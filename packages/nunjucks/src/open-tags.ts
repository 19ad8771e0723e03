import type { Parser } from "./library.ts";

type Tag = ReturnType<Parser["peekToken"]>;

/** The tags that a parser is inside, innermost last. Nunjucks blames a missing end tag on the end of the file. */
export function watchOpenTags(parser: Parser): Tag[] {
  const open: Tag[] = [];
  const { parseStatement } = parser;
  parser.parseStatement = () => {
    open.push(parser.peekToken());
    const node = parseStatement.call(parser);
    open.pop();
    return node;
  };
  return open;
}

/** What was still open when the text ended, given the library's message and the innermost open tag. */
export function neverClosed(
  text: string,
  message: string,
  tag?: Tag,
): { what: string; linesAbove: number; hint: string } | undefined {
  if (message.includes("comment")) {
    const start = text.indexOf("{#", text.lastIndexOf("#}") + 1);
    const hint = "End it with #}, or if it is not a comment, put a space after the brace.";
    return start < 0 ? undefined : { what: "comment", linesAbove: text.slice(0, start).split("\n").length - 1, hint };
  }
  if (!tag) return undefined;
  const end = tag.value.replace(/^async(Each|All)$/, (_, kind) => kind.toLowerCase());
  return { what: `"${tag.value}"`, linesAbove: tag.lineno, hint: `End it with {% end${end} %}.` };
}
