import { MARKER, ODD_SPACE } from "./dispute.ts";

export const DELIMITER_ROW = /\n([ \t>]*)((?:\|[ \t]*)?:?-[-|: \t]*)(?=\n)/y;
const STARTS_BLOCK = new RegExp(String.raw`^(?:${MARKER}(?:\s|$)|#+(?:\s|$)|>|<|\x60{3}|~{3}|\[[^\]]*\]:)`);
const ODD_CELL = new RegExp(String.raw`\\\\\||${ODD_SPACE}[ \t]*[|\n]|[|\n][ \t>]*${ODD_SPACE}`);
const ODD_ROW = /^(?:[ \t]*(?:<|[-+*]\s*$|\d+[.)](?:\s|$)|\|\s*$)|(?: {4}| *\t)\s*\S)/;

/** markdown-it looks for a table before any other block, needs a bar in its first line, and ends it at other lines. */
export function isOddTable({ 0: whole, 1: prefix = "", 2: row = "", index }: RegExpExecArray, text: string): boolean {
  const headStart = text.lastIndexOf("\n", index - 1);
  const head = text.slice(headStart + 1, index);
  if (!row.includes("|")) return head.includes("|") || row.includes(":");
  if (!head.trim()) return false;
  const words = head.slice(prefix.length);
  if (!head.startsWith(prefix) || !/(?<!\\)\|/.test(words) || STARTS_BLOCK.test(words.trimStart())) return true;
  const before = text.slice(text.lastIndexOf("\n", headStart - 1) + 1, Math.max(0, headStart));
  if (/^-\s/.test(row) || /^(?: {4}| *\t)/.test(words) || /^[^#]/.test(before)) return true;
  const end = text.indexOf("\n\n", index);
  const body = text.slice(index + whole.length, end < 0 ? undefined : end);
  if (ODD_CELL.test(`\n${head}\n${body}\n`)) return true;
  return body.split("\n").some((each) => each && (!each.startsWith(prefix) || ODD_ROW.test(each.slice(prefix.length))));
}
