/** What the text after a code fence asks for. */
export interface Info {
  language: string;
  /** The lines to mark, as ranges that count from 1. */
  marked: [first: number, last: number][];
  /** All that follows the language, for transformers. */
  meta: string;
}

/** Reads `js`, `js {1,3-4}`, or Eleventy's `js/0,2-3`, which counts from 0. */
export function readInfo(text: string): Info {
  const [, language = "", fromZero, meta = ""] = /^\s*([^\s{/]*)(?:\/(\S*))?\s*(.*)$/s.exec(text) ?? [];
  const list = fromZero?.split("/")[0] ?? /\{([\d\s,-]+)\}/.exec(meta)?.[1] ?? "";
  const shift = fromZero === undefined ? 0 : 1;
  const marked = Array.from(list.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g), ([, first, last = first]): [number, number] => [
    Number(first) + shift,
    Number(last) + shift,
  ]);
  return { language: language.toLowerCase(), marked, meta: meta.trim() };
}
