import { parse } from "parse5";

/** How many characters of source have their trees kept. */
const MOST = 1_000_000;

/** By their text, the least recently used first. */
const trees = new Map<string, unknown>();
let size = 0;

/** The tree of some markup. Layouts and components are asked for by page after page, and so stay parsed. */
export function parseOnce(text: string): unknown {
  const tree = trees.get(text) ?? parse(text, { scriptingEnabled: true, sourceCodeLocationInfo: true });
  if (!trees.delete(text)) size += text.length;
  trees.set(text, tree);
  for (const oldest of trees.keys()) {
    if (size <= MOST) break;
    trees.delete(oldest);
    size -= oldest.length;
  }
  return tree;
}
