import type { RegexEngine } from "shiki/core";

/** A set of characters, with a bit for each ASCII one, a bit for all the others, and a bit for the end of the text. */
export type CharacterSet = bigint;

export const OTHER = 128;
export const END = 129;
export const NONE: CharacterSet = 0n;
export const ALL: CharacterSet = (1n << 130n) - 1n;

const SINGLES = Array.from({ length: END + 1 }, (_, code) => 1n << BigInt(code));

export const only = (code: number): CharacterSet => SINGLES[code] as CharacterSet;

/** The ASCII part of a set as four numbers, which are far quicker to compare than a `bigint`. */
export type Words = [number, number, number, number];

export const wordsOf = (set: CharacterSet): Words =>
  [0n, 32n, 64n, 96n].map((shift) => Number(BigInt.asIntN(32, set >> shift))) as Words;

/** The ASCII characters of a text. */
export function wordsIn(text: string): Words {
  const words: Words = [0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < OTHER) words[(code >> 5) as 0 | 1 | 2 | 3] |= 1 << code;
  }
  return words;
}

export const hasAll = (has: Words, needs: Words): boolean =>
  ((needs[0] & ~has[0]) | (needs[1] & ~has[1]) | (needs[2] & ~has[2]) | (needs[3] & ~has[3])) === 0;

/** What matches one character: its set, and how JavaScript spells the ASCII part of that. */
export interface CharacterClass {
  set: CharacterSet;
  source: string;
}

const ASCII = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code));
const hex = (code: number): string => `\\x${code.toString(16).padStart(2, "0")}`;

/**
 * Gives a function that finds out what a class or an escape matches, by having Oniguruma try it on all of ASCII. Its
 * syntax for these, and its ideas of letters and case, then need no second version here.
 */
export function classReader(oniguruma: RegexEngine): (text: string) => CharacterClass {
  const known = new Map<string, CharacterClass>();
  const ascii = oniguruma.createString(ASCII);
  const read = (text: string): CharacterClass => {
    const scanner = oniguruma.createScanner([`(?:${text})+`]);
    const after = (position: number) => scanner.findNextMatchSync(ascii, position, 0)?.captureIndices[0];
    let set = only(OTHER);
    let ranges = "";
    for (let run = after(0); run?.length; run = after(run.end)) {
      set |= only(run.end) - only(run.start);
      ranges += `${hex(run.start)}-${hex(run.end - 1)}`;
    }
    scanner.dispose?.();
    return { set, source: `[${ranges}]` };
  };
  return (text) => {
    let found = known.get(text);
    if (!found) {
      found = read(text);
      known.set(text, found);
    }
    return found;
  };
}
