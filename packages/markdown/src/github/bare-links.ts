// Finds bare links as "Autolinks (extension)" in the GitHub Flavored Markdown Spec describes them.

/** Where a bare link stands in a text. */
export interface Span {
  start: number;
  end: number;
}

const CANDIDATE = /(?<![a-z\\])https?:\/\/|(?<![^\s(*_~[\]>"':|])www\.|@/gi;
const WEB = /(?:https?:\/\/(?![\s\p{P}\p{S}\p{Cc}])|(?=www\.[^\s\p{P}\p{S}]))((?:[-._]|[^\s\p{P}\p{S}])+)/iuy;
/** Where a link may end: at a space, or at punctuation with only more punctuation between it and a space. */
const STOP = /[\s<!"&'()*,.:;?\]_~]|\[(?=\^)/g;
const TRAIL = /(?:[!"')*,.:;?_~]|&[a-z]+;|\](?![\s([]|$))*/iy;
const AFTER_TRAIL = /[\s<\]]|$/y;
const MAILBOX = /(?<=(?<![\w.+/\\-])([\w.+-]{1,64}))@(?:[\w-]+\.(?=[a-z\d]))+[\w-]+(?<=[a-z])(?![\w-]|\.[a-z\d])/iy;

/** The first bare link that starts at `from` or later. */
export function nextBareLink(text: string, from: number): Span | undefined {
  for (let at = from; ; ) {
    CANDIDATE.lastIndex = at;
    const found = CANDIDATE.exec(text);
    if (!found) return undefined;
    const link = found[0] === "@" ? mailAt(text, found.index) : webAt(text, found.index);
    if (link && link.start >= from) return link;
    at = found.index + 1;
  }
}

/** The address that a bare link's text stands for. */
export function addressOf(label: string): string {
  if (/^https?:\/\//i.test(label)) return label;
  return /^[\w.+-]+@/.test(label) ? `mailto:${label}` : `http://${label}`;
}

function mailAt(text: string, at: number): Span | undefined {
  MAILBOX.lastIndex = at;
  const name = MAILBOX.exec(text)?.[1];
  return name === undefined ? undefined : { start: at - name.length, end: MAILBOX.lastIndex };
}

function webAt(text: string, start: number): Span | undefined {
  WEB.lastIndex = start;
  const domain = WEB.exec(text)?.[1];
  if (domain === undefined) return undefined;
  const domainStart = WEB.lastIndex - domain.length;
  const end = endOfLink(text, domainStart);
  const names = domain.slice(0, end - domainStart).split(".");
  return names.slice(-2).some((name) => name.includes("_")) ? undefined : { start, end };
}

function endOfLink(text: string, from: number): number {
  let open = 0;
  let trailEnd = 0;
  for (let at = from; ; at++) {
    STOP.lastIndex = at;
    at = STOP.test(text) ? STOP.lastIndex - 1 : text.length;
    // Where the spec would take a footnote's reference into the link.
    if (text.startsWith("[^", at)) return endOfLink(text.slice(0, at), from);
    if (text[at] === "(") open++;
    else if (text[at] === ")" && open > 0) open--;
    else if (at >= trailEnd) {
      TRAIL.lastIndex = at;
      TRAIL.test(text);
      trailEnd = AFTER_TRAIL.lastIndex = TRAIL.lastIndex;
      if (AFTER_TRAIL.test(text)) return at;
    }
  }
}
