import type { PatternScanner, RegexEngine, RegexEngineString } from "shiki/core";
import { groupsRead } from "./captures.ts";
import {
  type CharacterSet,
  classReader,
  END,
  hasAll,
  NONE,
  OTHER,
  only,
  type Words,
  wordsIn,
  wordsOf,
} from "./characters.ts";
import { ANCHOR, type Translation, translate } from "./translate.ts";

type Match = NonNullable<ReturnType<PatternScanner["findNextMatchSync"]>>;
type Captures = Match["captureIndices"];

const NOT_ASCII = /[^\t\n -~]/;
const NOT_CAPTURED = { start: 2 ** 32 - 1, end: 2 ** 32 - 1, length: 0 };

/**
 * Gives a function that makes a regular expression engine for a set of TextMate grammars. It finds what Oniguruma finds,
 * in a fraction of its time. At each place in a line it tries only the patterns that can start with the character there,
 * and that need no character which the line lacks, so most are never compiled. It runs them as JavaScript's own where that is sure to give the same match, and through
 * Oniguruma otherwise.
 */
export function createEngines(oniguruma: RegexEngine): (grammars: object[]) => RegexEngine {
  const readClass = classReader(oniguruma);
  // Grammars have many patterns in common, as those of JavaScript and TypeScript do.
  const shared = new Map<string, Pattern>();
  return (grammars) => {
    const wantedIn = groupsRead(grammars);
    const known = new Map<string, Pattern>();
    const learn = (source: string): Pattern => {
      const wanted = wantedIn(source);
      const key = `${wanted} ${source}`;
      const pattern = shared.get(key) ?? new Pattern(source, translate(source, readClass, wanted), oniguruma);
      shared.set(key, pattern);
      known.set(source, pattern);
      return pattern;
    };
    return {
      createScanner: (patterns) => new Scanner((patterns as string[]).map((each) => known.get(each) ?? learn(each))),
      createString: (content) => new Line(content),
    };
  };
}

class Line implements RegexEngineString {
  readonly isAscii: boolean;
  readonly characters: Words;
  /** Its copy in Oniguruma's memory, once that is needed. */
  copy: RegexEngineString | undefined;

  constructor(readonly content: string) {
    this.isAscii = !NOT_ASCII.test(content);
    this.characters = wordsIn(content);
  }

  dispose(): void {
    this.copy?.dispose?.();
  }
}

/** Finds the earliest match of several patterns; of two at one place, that of the first. */
class Scanner implements PatternScanner {
  readonly #patterns: Pattern[];
  readonly #isAnchored: boolean;
  /** For each character, the numbers of the patterns that can start with it. */
  readonly #candidates: (number[] | undefined)[] = new Array(END + 1).fill(undefined);
  /** The last search, which also answers a later one that starts before its match. */
  #line: Line | undefined;
  #from = 0;
  #match: Match | null = null;

  constructor(patterns: Pattern[]) {
    this.#patterns = patterns;
    this.#isAnchored = patterns.some(({ isAnchored }) => isAnchored);
  }

  findNextMatchSync(line: Line, from: number): Match | null {
    const isKnown = line === this.#line && this.#from <= from && !this.#isAnchored;
    if (isKnown && (!this.#match || from <= (this.#match.captureIndices[0]?.start as number))) return this.#match;
    this.#line = line;
    this.#from = from;
    this.#match = this.#search(line, from);
    return this.#match;
  }

  #search(line: Line, from: number): Match | null {
    const { content, characters } = line;
    for (let at = from; at <= content.length; at++) {
      const code = at < content.length ? Math.min(content.charCodeAt(at), OTHER) : END;
      for (const index of this.#candidates[code] ?? this.#findCandidates(code)) {
        const pattern = this.#patterns[index] as Pattern;
        const captureIndices = hasAll(characters, pattern.needs) && pattern.matchAt(line, at, from);
        if (captureIndices) return { index, captureIndices };
      }
    }
    return null;
  }

  #findCandidates(code: number): number[] {
    const character = only(code);
    const found: number[] = [];
    for (const [index, { starts }] of this.#patterns.entries()) if ((starts & character) !== NONE) found.push(index);
    this.#candidates[code] = found;
    return found;
  }
}

class Pattern {
  readonly starts: CharacterSet;
  readonly needs: Words;
  /** Whether it has `\G`, and so depends on where the search began. */
  readonly isAnchored: boolean;
  readonly #text: string;
  readonly #translation: Translation;
  readonly #oniguruma: RegexEngine;
  /** For where `\G` does not hold, and for where it does. */
  readonly #regexes: (RegExp | undefined)[] = [undefined, undefined];
  #scanner: PatternScanner | undefined;
  /** Oniguruma's last search. It cannot be asked about one place only. */
  #line: Line | undefined;
  #from = 0;
  #found: Captures | undefined;

  constructor(text: string, translation: Translation, oniguruma: RegexEngine) {
    this.starts = translation.starts;
    this.needs = wordsOf(translation.needs);
    this.isAnchored = text.includes("\\G");
    this.#text = text;
    this.#translation = translation;
    this.#oniguruma = oniguruma;
  }

  /** Its captures if it matches at `at`, in a search that began at `from`. */
  matchAt(line: Line, at: number, from: number): Captures | undefined {
    const { source, groups } = this.#translation;
    if (source === undefined || !line.isAscii) return this.#ask(line, at, from);
    const which = this.isAnchored && at === from ? 1 : 0;
    this.#regexes[which] ??= new RegExp(source.replaceAll(ANCHOR, which ? "(?:)" : "(?!)"), "dy");
    const regex = this.#regexes[which];
    regex.lastIndex = at;
    if (!groups) return regex.test(line.content) ? this.#ask(line, at, from) : undefined;
    if (groups.length === 1)
      return regex.test(line.content) ? [{ start: at, end: regex.lastIndex, length: regex.lastIndex - at }] : undefined;
    const indices = regex.exec(line.content)?.indices;
    return indices && capturesOf(indices, groups);
  }

  #ask(line: Line, at: number, start: number): Captures | undefined {
    const from = this.isAnchored ? start : at;
    const isKnown = line === this.#line && (this.isAnchored ? this.#from === from : this.#from <= from);
    if (!isKnown || (this.#found && (this.#found[0]?.start as number) < at)) {
      this.#scanner ??= this.#oniguruma.createScanner([this.#text]);
      line.copy ??= this.#oniguruma.createString(line.content);
      this.#line = line;
      this.#from = from;
      this.#found = this.#scanner.findNextMatchSync(line.copy, from, 0)?.captureIndices;
    }
    return this.#found?.[0]?.start === at ? this.#found : undefined;
  }
}

function capturesOf(indices: RegExpIndicesArray, groups: number[]): Captures {
  return groups.map((group) => {
    const range = group >= 0 && indices[group];
    return range ? { start: range[0], end: range[1], length: range[1] - range[0] } : NOT_CAPTURED;
  });
}
