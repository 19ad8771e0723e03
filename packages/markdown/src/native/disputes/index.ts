// Finds the passages that satteri and markdown-it may read differently. A rule may be broad, since a passage that it finds
// is only given to both to compare. test/native.test.js holds the rules against random documents.

import type { Dispute } from "./dispute.ts";
import { disputedWords } from "./inline.ts";
import { disputedLines } from "./lines.ts";

/** `text` starts and ends with a line break. */
export function disputesIn(html: string, text: string): Dispute[] {
  const disputes = [...disputedLines(html, text), ...disputedWords(html, text)];
  // markdown-it ends a block of HTML as the document ends, with no line break.
  if (!text.endsWith("\n\n") && /\n[ \t>*+\d.)-]+</.test(text.slice(Math.max(0, text.lastIndexOf("\n\n"))))) {
    disputes.push({ reason: "HTML at the very end", start: text.length - 2, end: text.length - 2 });
  }
  return disputes;
}
