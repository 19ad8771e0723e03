import { KitError } from "@kit/core";
import { load } from "./reading.ts";

const TIME = String.raw`(?:(?:T|,?\s+)(\d\d?):(\d\d)(?::(\d\d)(?:\.(\d*))?)?\s*([ap]m)?\s*(Z|UTC|GMT|[+-]\d\d?(?::?\d\d)?)?)?`;
const YEAR_FIRST = new RegExp(String.raw`^(\d{4})[-/.](\d\d?)[-/.](\d\d?)${TIME}$`, "i");
const MONTH_FIRST = new RegExp(
  String.raw`^(?:[a-z]+,\s+)?([a-z]{3,})\.?\s+(\d\d?)(?:st|nd|rd|th)?,?\s+(\d{4})${TIME}$`,
  "i",
);
const DAY_FIRST = new RegExp(
  String.raw`^(?:[a-z]+,\s+)?(\d\d?)(?:st|nd|rd|th|\.)?[\s-]+([a-z]{3,})\.?,?[\s-]+(\d{4})${TIME}$`,
  "i",
);
const YEAR_LAST = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)\b/;
/** What a template prints for a date: `Tue Mar 05 2024 10:30:00 GMT+0100 (Central European Standard Time)`. */
const PRINTED = /^\w{3} (\w{3} \d\d \d{4} [\d:]{8}) GMT([+-]\d{4})(?: \(.*\))?$/;
const MONTHS = "january february march april may june july august september october november december".split(" ");

type Parts = (string | undefined)[];

/** The moment that text names, in `timeZone` unless it names a zone itself. Throws if it names none, or could name two. */
export function parseDate(written: string, timeZone = "UTC"): Date {
  const text = written.trim().replace(PRINTED, "$1 $2");
  const parts = partsOf(text);
  if (parts) return fromParts(parts, timeZone) ?? refuse(`There is no such date as ${text}.`);
  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year) {
    const iso = (month = "", day = ""): string =>
      `${year.padStart(4, "20")}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`;
    const readings = [...new Set([iso(first, second), iso(second, first)])].filter(
      (each) => Number(each.slice(5, 7)) <= 12,
    );
    refuse(`The date ${text} is ambiguous: the day or the month could come first.`, `Write ${readings.join(" or ")}.`);
  }
  const { DateTime } = load("luxon") as typeof import("luxon");
  const other = DateTime.fromISO(text, { zone: timeZone });
  // Luxon would take a time alone for one of today.
  return other.isValid && /^\d{4}(?![:Z])/.test(text) ? other.toJSDate() : refuse(`"${text}" is not a date.`);
}

function refuse(message: string, hint = "Write it as 2024-03-05 or 2024-03-05 10:30."): never {
  throw new KitError("invalid-date", message, { hint });
}

/** Year, month, day, and then the groups of TIME. */
function partsOf(text: string): Parts | undefined {
  const numeric = YEAR_FIRST.exec(text);
  if (numeric) return numeric.slice(1);
  const monthFirst = MONTH_FIRST.exec(text);
  const [, a = "", b = "", year, ...time] = monthFirst ?? DAY_FIRST.exec(text) ?? [];
  const [name, day] = monthFirst ? [a, b] : [b, a];
  const month = MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return year && month ? [year, String(month), day, ...time] : undefined;
}

function fromParts(parts: Parts, timeZone: string): Date | undefined {
  const [year = 0, month = 0, day = 0, written = 0, minute = 0, second = 0] = parts.map((part) => Number(part ?? 0));
  const [fraction = "", half, zone] = parts.slice(6);
  const hour = half ? (written % 12) + (/p/i.test(half) ? 12 : 0) : written;
  const millisecond = Number(fraction.slice(0, 3).padEnd(3, "0"));
  // Date.UTC would take the year 1 for 1901.
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  date.setUTCHours(hour, minute, second, millisecond);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day || minute > 59 || second > 59) return undefined;
  if (half && written > 12) return undefined;
  if (zone) return new Date(date.getTime() - minutesEast(zone) * 60_000);
  if (timeZone === "UTC") return date;
  const { DateTime } = load("luxon") as typeof import("luxon");
  return DateTime.fromObject({ year, month, day, hour, minute, second, millisecond }, { zone: timeZone }).toJSDate();
}

function minutesEast(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}
