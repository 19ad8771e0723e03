import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/**
 * The code pages that are told from Windows-1252, and the confidence, out of 100, at which the detector is sure of each.
 * It gives less to those of one byte a letter, however plain the case.
 */
const SURE: Record<string, number> = {
  Shift_JIS: 60,
  "EUC-JP": 60,
  "EUC-KR": 60,
  GB18030: 60,
  Big5: 60,
  "windows-1251": 33,
  "KOI8-R": 33,
  "ISO-8859-5": 33,
};
/** By how much the best guess must beat the next. */
const LEAD = 15;
const SAMPLE = 2 ** 16;

/** Reads Chinese, Japanese, Korean or Cyrillic text in a code page that it does not declare, if that is beyond doubt. */
export function readCodePage(bytes: Buffer, latin: string): { text: string; name: string } | undefined {
  // Markup, addresses and code would drown out the words that tell.
  const start = Math.max(0, latin.search(/[\x80-\xff]/) - 1);
  const words = latin
    .slice(start, start + SAMPLE)
    .split(/[\t\n\r -?]+/)
    .filter((word) => /[\x80-\xff]/.test(word));
  const sample = words.join(" ");
  // In a language of Latin letters, most letters of a word with an accent are still ASCII.
  if (sample.replace(/[^a-z]/gi, "").length > sample.length / 2) return undefined;
  const { analyse } = require("chardet") as typeof import("chardet");
  const [best, next] = analyse(Buffer.from(sample, "latin1"));
  if (!best || best.confidence < (SURE[best.name] ?? 101) || best.confidence - (next?.confidence ?? 0) < LEAD)
    return undefined;
  try {
    const text = new TextDecoder(best.name, { fatal: true }).decode(bytes);
    return isWriting(text) ? { text, name: best.name } : undefined;
  } catch {
    return undefined;
  }
}

/** A few quotation marks and accents can convince the detector, and then come out as box drawing and stray signs. */
function isWriting(text: string): boolean {
  const foreign = text.replace(/\p{ASCII}+/gu, "");
  return foreign.replace(/\P{L}+/gu, "").length > foreign.length * 0.6;
}
