import { parseDate } from "./dates.ts";

// Most front matter is a few keys with words, numbers, dates and lists of those, which can be read in a fraction of
// js-yaml's time, and without loading it. test/flat-yaml.test.js holds the two to the same answers.

const PAIR = /^([A-Za-z][\w-]*):(?: (.*))?$/;
const ITEM = /^( *)- (.+)$/;
const KEYWORDS: Record<string, boolean | null> = { true: true, false: false, null: null };
const KEYWORD = /^(?:true|false|null)$/i;
/** No tabs, control characters, unusual spaces or halves of surrogate pairs. */
const UNUSUAL = /[^\n -~\u00a1-\u167f\u1681-\u1fff\u2010-\u2027\u2030-\u205e\u2061-\u2fff\u3001-\ud7ff]/;
const TEXT = /^[A-Za-z/\u00c0-\ud7ff](?!.*(?:: |:$| #| $))/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const WHOLE_NUMBER = /^(?:0|[1-9]\d{0,14})$/;
const DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)?)?$/;

const OTHER = Symbol("not flat");

/** What js-yaml would make of flat YAML, or `undefined` for anything else. */
export function parseFlatYaml(text: string, timeZone?: string): Record<string, unknown> | undefined {
  if (UNUSUAL.test(text)) return undefined;
  const data: Record<string, unknown> = {};
  /** The key that has no value on its own line, and the indent of the items below it. */
  let open: { key: string; indent?: string } | undefined;
  let isEmpty = true;
  for (const line of text.split("\n")) {
    if (line === "") continue;
    const pair = PAIR.exec(line);
    const [, lead = "", written] = pair ?? ITEM.exec(line) ?? [];
    const value = written === undefined ? null : readValue(written, timeZone);
    if (value === OTHER) return undefined;
    if (pair) {
      if (Object.hasOwn(data, lead) || KEYWORD.test(lead)) return undefined;
      data[lead] = value;
      open = written === undefined ? { key: lead } : undefined;
      isEmpty = false;
    } else {
      if (!open || written === undefined || (open.indent ?? lead) !== lead) return undefined;
      open.indent = lead;
      data[open.key] ??= [];
      (data[open.key] as unknown[]).push(value);
    }
  }
  return isEmpty ? undefined : data;
}

function readValue(written: string, timeZone: string | undefined): unknown {
  if (!written.startsWith("[")) return scalarOf(written, timeZone);
  if (!/^\[[^[\]{}:]*\]$/.test(written)) return OTHER;
  const items = written === "[]" ? [] : written.slice(1, -1).split(",");
  const values = items.map((item) => scalarOf(item.trim(), timeZone));
  return values.includes(OTHER) ? OTHER : values;
}

function scalarOf(written: string, timeZone: string | undefined): unknown {
  if (KEYWORD.test(written)) return Object.hasOwn(KEYWORDS, written) ? KEYWORDS[written] : OTHER;
  if (TEXT.test(written)) return written;
  if (QUOTED.test(written)) return written.slice(1, -1);
  if (WHOLE_NUMBER.test(written)) return Number(written);
  try {
    return DATE.test(written) ? parseDate(written, timeZone) : OTHER;
  } catch {
    return OTHER;
  }
}
