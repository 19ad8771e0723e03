// A regular expression reads a text many times more slowly than `indexOf` does. So most patterns here are sticky, and are
// tried only where a rare character stands.

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The matches of a sticky pattern that start where `needle` does. */
export function matchesAt(needle: string, pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
    const found = matchAt(pattern, text, at);
    if (found) matches.push(found);
  }
  return matches;
}

export const occurs = (needle: string, pattern: RegExp, text: string): boolean =>
  matchesAt(needle, pattern, text).length > 0;
