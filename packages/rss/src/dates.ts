import { type Build, KitError } from "@kit/core";
import { parseDate } from "@kit/formats";

/** A date, from a date, text or a number of milliseconds. */
export function toDate(given: unknown, { settings }: Build): Date {
  if (typeof given === "string" || given instanceof String) return parseDate(String(given), settings.timeZone);
  const date = typeof given === "number" || given instanceof Date ? new Date(Number(given)) : undefined;
  if (date && !Number.isNaN(date.getTime())) return date;
  throw new KitError("invalid-date", `${String(given)} is not a date.`);
}

/** `2024-03-05T10:30:00Z`, as Atom and JSON Feed want it. */
export function rfc3339(date: Date): string {
  return date.toISOString().replace(/\.\d+Z$/, "Z");
}

/** `Tue, 05 Mar 2024 10:30:00 +0000`, as RSS wants it. */
export function rfc822(date: Date, timeZone = "UTC"): string {
  if (timeZone === "UTC") return date.toUTCString().replace("GMT", "+0000");
  const named = date.toLocaleString("en", { timeZone, timeZoneName: "longOffset" });
  const [, sign = "+", hours = "00", minutes = "00"] = /GMT([+-])(\d\d):(\d\d)/.exec(named) ?? [];
  const shift = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return new Date(date.getTime() + shift).toUTCString().replace("GMT", sign + hours + minutes);
}

/** The latest of some dates. With none it is the start of 1970, so that an empty feed is the same in every build. */
export function newest(dates: Date[]): Date {
  return new Date(dates.reduce((latest, date) => Math.max(latest, Number(date)), Number(dates[0] ?? 0)));
}
