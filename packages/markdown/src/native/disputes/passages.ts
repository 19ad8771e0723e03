import type { Dispute } from "./dispute.ts";

/** A line that starts a block outside all others: an item of an unindented list, or any after a blank line. */
const BOUNDARY = /(?<=\n\n)[^\s]|[-+*] \S/y;
const DEFINITION = /\n {0,3}(\[[^\]\n]+\]): *\S/g;

/** The passages around disputes, each with enough around it to be read alone as it is read in the document. */
export function* passagesOf(disputes: Iterable<Dispute>, text: string): Generator<{ reason: string; passage: string }> {
  const seen = new Set<string>();
  let labels: string[] | undefined;
  for (const { reason, start, end } of disputes) {
    let from = boundaryBefore(text, start);
    // What a list item is can depend on the line before it.
    if (text[from - 2] !== "\n") from = boundaryBefore(text, from - 1);
    const words = text.slice(from, Math.min(boundaryAfter(text, end), text.length - 1));
    if (seen.has(words)) continue;
    seen.add(words);
    labels ??= Array.from(text.matchAll(DEFINITION), ([, label = ""]) => label.toLowerCase());
    const lower = words.toLowerCase();
    const used = labels.filter((label) => lower.includes(label) && !lower.includes(`${label}:`));
    yield { reason, passage: `${used.map((label) => `${label}: x\n`).join("")}\n***\n\n${words}` };
  }
}

function isBoundary(text: string, at: number): boolean {
  BOUNDARY.lastIndex = at;
  return BOUNDARY.test(text);
}

function boundaryBefore(text: string, at: number): number {
  let start = text.lastIndexOf("\n", at - 1) + 1;
  while (start > 1 && !isBoundary(text, start)) start = text.lastIndexOf("\n", start - 2) + 1;
  return start;
}

function boundaryAfter(text: string, at: number): number {
  let start = text.indexOf("\n", at) + 1;
  // The next item is included, since it may be what goes wrong.
  let items = 0;
  while (start > 0 && !(isBoundary(text, start) && (text[start - 2] === "\n" || items++ > 0)))
    start = text.indexOf("\n", start) + 1;
  return start > 0 ? start : text.length;
}
