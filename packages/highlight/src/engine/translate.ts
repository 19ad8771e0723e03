import { ALL, type CharacterClass, type CharacterSet, END, NONE, OTHER, only } from "./characters.ts";

/** What is known about an Oniguruma pattern. */
export interface Translation {
  /** The characters that a match can start at. */
  starts: CharacterSet;
  /** The characters that a line must have, all of them, for there to be a match in it. */
  needs: CharacterSet;
  /** A JavaScript pattern that matches at the same places in a line of ASCII, if there is one. */
  source?: string;
  /** For each of the pattern's groups, its number in `source`, or -1. Not set if a capture, or the match's end, may differ. */
  groups?: number[];
}

/** A part of a pattern. */
interface Part {
  source: string;
  /** The characters that it can consume first. */
  first: CharacterSet;
  /** The characters before which it can match and consume nothing. */
  empty: CharacterSet;
  needs: CharacterSet;
  /** Whether it has groups that always capture when it matches, or some that may not. */
  captures: typeof NEVER | typeof ALWAYS | typeof SOMETIMES;
}

const NEVER = 0;
const ALWAYS = 1;
const SOMETIMES = 2;

const TOKEN = new RegExp(
  [
    String.raw`\((?:\?(?:[:=!>]|<[=!]|<\w+>|i?(?:-im?)?[:)])|(?![?*]))`,
    String.raw`\\(?:[pP]\{[^}]*\}|x\{\w+\}|x[0-7][\da-fA-F]|u\w{4}|[gk]<[^>]*>|[1-9]\d*|[^xu0cCM])`,
    // A run of letters, less the last if a quantifier follows it.
    String.raw`\w+(?![*+?{])`,
    String.raw`[^(\\]`,
  ].join("|"),
  "uy",
);
const QUANTIFIER = /([*+?])([+?]?)|\{(?=,?\d)(\d*)(,?)(\d*)\}/y;
const CLASS_TOKEN = /\[:\^?[a-z]+:\]|\[\^?\]?|\\.|[^[\\\]]+|\]/sy;
const LINE_END = only(10) | only(END);
/** Stands for `\G`, where nothing can have been consumed before it. So it holds just if the search began at the match. */
export const ANCHOR = "\u0103";
const ASSERTIONS: Record<string, [source: string, before: CharacterSet]> = {
  "^": ["^", ALL],
  "\\A": ["^", ALL],
  $: ["(?![^\\n])", LINE_END],
  "\\Z": ["(?![^\\n])", LINE_END],
  "\\G": [ANCHOR, ALL],
  "\\b": ["\\b", ALL],
  "\\B": ["\\B", ALL],
};
/** Stand for a group's opening, and for a reference to the group that a helper's lookahead holds, until they are numbered. */
const [GROUP, HELPER, HELPED] = ["\u0100", "\u0101", "\u0102"] as const;

class Unknown extends Error {}

/**
 * Reads a pattern that stands on one line of text. Whatever JavaScript would do differently is left to Oniguruma, so
 * this need not know all of the syntax. A general translator takes longer over a grammar than a site's code takes to colour.
 * If `wanted` is given, only the groups with those numbers capture.
 */
export function translate(
  pattern: string,
  readClass: (text: string) => CharacterClass,
  wanted?: number[],
): Translation {
  let at = 0;
  let isSupported = true;
  let isExact = true;
  let lookbehinds = 0;
  let doubts = 0;
  let groupCount = 0;
  /** The numbers in `pattern` of the groups that capture. */
  const kept: number[] = [];

  function next(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const found = token.exec(pattern);
    if (found) at = token.lastIndex;
    return found;
  }

  function choice(ignoreCase: boolean): Part {
    const whole = sequence(ignoreCase);
    while (pattern[at] === "|") {
      at++;
      const { source, first, empty, needs, captures } = sequence(ignoreCase);
      whole.source += `|${source}`;
      whole.first |= first;
      whole.empty |= empty;
      whole.needs &= needs;
      if (whole.captures || captures) whole.captures = SOMETIMES;
    }
    return whole;
  }

  function sequence(ignoreCase: boolean): Part {
    const whole: Part = { source: "", first: NONE, empty: ALL, needs: NONE, captures: NEVER };
    while (at < pattern.length && pattern[at] !== "|" && pattern[at] !== ")") {
      let part = atom(ignoreCase);
      for (let found = next(QUANTIFIER); found; found = next(QUANTIFIER)) part = repeated(part, found);
      if (whole.first !== NONE && part.source.includes(ANCHOR)) isSupported = false;
      whole.source += part.source;
      whole.needs |= part.needs;
      if (whole.empty !== NONE) {
        whole.first |= whole.empty & part.first;
        whole.empty &= part.empty;
      }
      if (part.captures > whole.captures) whole.captures = part.captures;
    }
    return whole;
  }

  function atom(ignoreCase: boolean): Part {
    const start = at;
    const token = next(TOKEN)?.[0];
    if (token === undefined || "*+?".includes(token)) throw new Unknown();
    if (token[0] === "(") return group(token, ignoreCase);
    if (/^\w/.test(token)) return word(token, ignoreCase);
    const assertion = ASSERTIONS[token];
    if (token === "\\G" && lookbehinds > 0) isSupported = false;
    if (assertion) return { source: assertion[0], first: NONE, empty: assertion[1], needs: NONE, captures: NEVER };
    if (/^\\?[ -/:-@\\-`{-~[]$/.test(token) && token !== "[" && token !== ".") {
      const source = `\\${token.at(-1)}`;
      const character = only(source.charCodeAt(1));
      return { source, first: character, empty: NONE, needs: character, captures: NEVER };
    }
    if (/^\\[1-9gk]/.test(token)) {
      isSupported = false;
      return { source: "", first: ALL, empty: ALL, needs: NONE, captures: NEVER };
    }
    if (/^\\[a-zA-Z]$/.test(token) && !"dDhHsSwWtnrfvae".includes(token.charAt(1))) throw new Unknown();
    if (token === "[") skipClass(start);
    const text = pattern.slice(start, at);
    const { set, source } = readClass(ignoreCase ? `(?i:${text})` : text);
    return { source, first: set, empty: NONE, needs: NONE, captures: NEVER };
  }

  function skipClass(start: number): void {
    at = start;
    let depth = 0;
    do {
      const token = next(CLASS_TOKEN)?.[0];
      if (token === undefined) throw new Unknown();
      if (token === "]") depth--;
      else if (token[0] === "[" && token[1] !== ":") depth++;
    } while (depth > 0);
  }

  function group(opening: string, ignoreCase: boolean): Part {
    const kind = opening.slice(2);
    const isBehind = kind === "<=" || kind === "<!";
    const doubtsBefore = doubts;
    const isNumbered = opening === "(" || /^<\w/.test(kind);
    if (isNumbered) groupCount++;
    const isKept = isNumbered && (wanted?.includes(groupCount) ?? true);
    if (isKept) kept.push(groupCount);
    if (isBehind) lookbehinds++;
    const inner = choice(/^i?-i/.test(kind) ? false : ignoreCase || kind[0] === "i");
    if (isBehind) lookbehinds--;
    // `(?i)` holds for the rest of the group that it is in, so has no end of its own.
    if (!kind.endsWith(")") && pattern[at++] !== ")") throw new Unknown();
    if (kind === ">") return atomic(inner, doubts > doubtsBefore);
    if (kind === "=" || kind === "!" || isBehind) {
      // JavaScript matches a lookbehind backwards, which can change what its groups capture.
      if (kind === "<=" && inner.captures) isExact = false;
      // Of a lookaround that captures nothing, all that counts is whether it matches.
      if (!inner.captures) doubts = doubtsBefore;
      const empty = kind === "=" ? inner.first | inner.empty : ALL;
      const needs = kind.endsWith("=") ? inner.needs : NONE;
      return { source: `${opening}${inner.source})`, first: NONE, empty, needs, captures: inner.captures };
    }
    if (!isKept) return { ...inner, source: `(?:${inner.source})` };
    return { ...inner, source: `${GROUP}${inner.source})`, captures: inner.captures || ALWAYS };
  }

  /** JavaScript has no atomic groups, but never backtracks into a lookahead. */
  function atomic(part: Part, isDoubtful: boolean): Part {
    if (lookbehinds > 0 || isDoubtful) isSupported = false;
    return { ...part, source: `(?:(?=${HELPER}${part.source}))${HELPED})` };
  }

  function repeated(part: Part, [text, sign, manner, least, comma, most]: RegExpExecArray): Part {
    // `{2,3}?` is lazy, but in `{2}?` and `{2,3}+` the last sign is a second quantifier.
    const isLazy = manner === "?" || (comma === "," && next(/\?/y) !== null);
    const isOptional = sign ? sign !== "+" : !Number(least);
    const isLoop = sign ? sign !== "?" : Number((comma ? most : least) || 2) > 1;
    if (most && Number(most) < Number(least)) throw new Unknown();
    let source = `(?:${part.source})${sign ?? text.replace("{,", "{0,")}${isLazy ? "?" : ""}`;
    // JavaScript refuses a round that matches nothing, and forgets what earlier rounds captured.
    if (part.empty !== NONE && sign === "?") source = isLazy ? `(?:|${part.source})` : `(?:${part.source}|)`;
    else if (part.empty !== NONE) doubts++;
    if (isLoop && part.source.includes(ANCHOR)) isSupported = false;
    if (isLoop && part.captures === SOMETIMES) isExact = false;
    const captures = isOptional && part.captures ? SOMETIMES : part.captures;
    const whole: Part = { ...part, source, captures, ...(isOptional && { empty: ALL, needs: NONE }) };
    return manner === "+" ? atomic(whole, doubts > 0) : whole;
  }

  try {
    const { source, first, empty, needs } = choice(false);
    if (at < pattern.length) throw new Unknown();
    if (!isSupported) return { starts: first | empty, needs };
    const { numbered, groups } = numberGroups(source, kept);
    return { starts: first | empty, needs, source: numbered, groups: isExact && doubts === 0 ? groups : undefined };
  } catch {
    return { starts: ALL, needs: NONE };
  }
}

function word(text: string, ignoreCase: boolean): Part {
  if (!ignoreCase) {
    let needs = NONE;
    for (let at = 0; at < text.length; at++) needs |= only(text.charCodeAt(at));
    return { source: text, first: only(text.charCodeAt(0)), empty: NONE, needs, captures: NEVER };
  }
  const source = text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);
  const first = only(text.toLowerCase().charCodeAt(0)) | only(text.toUpperCase().charCodeAt(0)) | only(OTHER);
  return { source, first, empty: NONE, needs: NONE, captures: NEVER };
}

function numberGroups(source: string, kept: number[]): { numbered: string; groups: number[] } {
  const groups = [0, ...Array<number>(kept.at(-1) ?? 0).fill(-1)];
  const numbers = kept.values();
  const helpers: number[] = [];
  let count = 0;
  const numbered = source.replace(/[\u0100-\u0102]/g, (mark) => {
    if (mark === HELPED) return `\\${helpers.pop()}`;
    if (mark === GROUP) groups[numbers.next().value as number] = ++count;
    else helpers.push(++count);
    return "(";
  });
  return { numbered, groups };
}
