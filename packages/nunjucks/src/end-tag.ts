/**
 * Where a paired tag's body ends, in the text after its opening tag. `tags` finds its opening and end tags, and has a
 * first group only in the latter. One that is never closed ends after the last that was found.
 */
export function findEndTag(text: string, tags: RegExp): { start: number; end: number; closed: boolean } {
  let [depth, end] = [1, 0];
  for (const { 0: tag, 1: isEnd, index } of text.matchAll(tags)) {
    depth += isEnd ? -1 : 1;
    end = index + tag.length;
    if (depth === 0) return { start: index, end, closed: true };
  }
  return { start: end, end, closed: false };
}
