import type { Page } from "../base/stand-ins.ts";

/** How far the markup around a tag is compared. Beyond it, two contents count as equally good. */
const REACH = 2000;

/**
 * The page whose content a start tag stands in: one that `page` shows, or else `page` itself. Templates cut and filter
 * what they show, so this is the content with the most of the same markup around the same tag.
 */
export function originOf(markup: string, start: number, end: number, page: Page): Page {
  if (page.shown.size === 0) return page;
  const tag = markup.slice(start, end);
  const shown = new Set(page.shown);
  for (const each of shown) for (const deeper of each.shown) shown.add(deeper);
  let best: Page[] = [];
  let most = -1;
  let length = 0;
  for (const candidate of shown) {
    const content = candidate.contentValue.get();
    if (typeof content !== "string") continue;
    for (let at = content.indexOf(tag); at >= 0; at = content.indexOf(tag, at + 1)) {
      const whole = start >= at && markup.startsWith(content, start - at);
      if (!whole && (most === Infinity || markup.includes(content))) continue;
      const score = whole ? Infinity : alike(markup, start, content, at, -1) + alike(markup, start, content, at, 1);
      // Of two whole contents the longer wins, unless it only shows the other.
      const wins =
        whole && (content.length < length ? best[0]?.shown.has(candidate) : !candidate.shown.has(best[0] as Page));
      if (whole && most === Infinity && content.length === length) best.push(candidate);
      else if (score > most || wins) [best, most, length] = [[candidate], score, content.length];
    }
  }
  if (best.length < 2) return best[0] ?? page;
  // Pages with the very same content are taken to be shown in the order that they were read.
  const earlier = markup.slice(0, start).split(best[0]?.contentValue.get() as string).length - 1;
  return best[earlier % best.length] as Page;
}

function alike(a: string, inA: number, b: string, inB: number, step: number): number {
  let count = 0;
  while (count < REACH && a.charCodeAt(inA + count * step) === b.charCodeAt(inB + count * step)) count++;
  return count;
}
