import { KitError, type Source } from "@kit/core";

/** How front matter is marked. */
export interface Fences {
  delimiters: string | [string, string];
  /** The language of front matter that names none. */
  language: string;
}

/** A file's front matter, not yet parsed, and the body below it. */
export interface Block {
  language: string;
  text: string;
  line: number;
  body: string;
  bodyLine: number;
}

export function findBlock({ body: whole, path: file }: Source, { delimiters, language }: Fences): Block | undefined {
  const start = whole.search(/\S/);
  const toml = whole.startsWith("+++", start);
  const [open, close] = toml ? ["+++", "+++"] : typeof delimiters === "string" ? [delimiters, delimiters] : delimiters;
  if (!whole.startsWith(open, start)) return undefined;
  const opened = endOfLine(whole, start);
  const named = whole.slice(start + open.length, opened).trim();
  if (!/^[a-z]\w*$|^$/i.test(named)) return undefined;
  const line = countLines(whole, opened) + 1;
  for (let end = whole.indexOf(`\n${close}`, opened - 1); end >= 0; end = whole.indexOf(`\n${close}`, end + 1)) {
    const closed = endOfLine(whole, end + 1);
    if (whole.slice(end + 1 + close.length, closed).trim() !== "") continue;
    const text = whole.slice(opened, end + 1);
    // After blank lines, two rules with prose between them are more likely Markdown.
    if (start > 0 && !named && !startsAsData(text)) return undefined;
    const body = whole.slice(closed);
    return { language: named || (toml ? "toml" : language), text, line, body, bodyLine: countLines(whole, closed) + 1 };
  }
  if (!/^\s*[\w-]+\s*[:=]/.test(whole.slice(opened, opened + 200))) return undefined;
  throw new KitError("invalid-front-matter", "The front matter is never closed.", {
    file,
    line: line - 1,
    hint: `End it with a line of ${close}.`,
  });
}

/** Whether the first line that is not blank or a comment, if there is one, sets a key or opens an object. */
function startsAsData(text: string): boolean {
  const first = text.split("\n").find((line) => !/^\s*(?:#|$)/.test(line));
  return first === undefined || /^\s*(?:\{(?![{%#])|(?:"[^"]*"|'[^']*'|[\p{L}\p{M}\d_$@.-]+)\s*[:=])/u.test(first);
}

export function endOfLine(text: string, from: number): number {
  return text.indexOf("\n", from) + 1 || text.length;
}

export function countLines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
