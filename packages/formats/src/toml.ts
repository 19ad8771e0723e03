import type { TomlDate, TomlError } from "smol-toml";
import { parseDate } from "./dates.ts";
import { faultAt, load, type Reading } from "./reading.ts";

/** TOML, with its dates as plain dates. */
export function parseToml(text: string, reading: Reading): unknown {
  const { parse } = load("smol-toml") as typeof import("smol-toml");
  try {
    return withPlainDates(parse(text), reading.timeZone);
  } catch (error) {
    const { message, line, column } = error as TomlError;
    if (line === undefined) throw error;
    const cause = message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    throw faultAt(reading, "invalid-toml", `This is not valid TOML: ${cause}.`, { line, column });
  }
}

function withPlainDates(value: unknown, timeZone: string | undefined): unknown {
  if (value instanceof Date)
    return (value as TomlDate).isTime() ? value.toISOString() : parseDate(value.toISOString(), timeZone);
  if (Array.isArray(value)) return value.map((each) => withPlainDates(each, timeZone));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, withPlainDates(each, timeZone)]));
}
