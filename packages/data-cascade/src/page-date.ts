import { statSync } from "node:fs";
import { after, type Data, KitError, type Maybe, type Page, Value } from "@kit/core";
import { parseDate } from "@kit/formats";
import { computedOrGiven } from "./computed.ts";
import { gitDate } from "./git-dates.ts";
import type { Rules } from "./rules.ts";

const givenDates = new WeakMap<Page, Value<Date>>();
const computedDates = new WeakMap<Page, Value<Date | undefined>>();

/** A page's date: its `date`, computed or given, or else one in its path, or else the time that its file was created. */
export function dateOf(page: Page, rules: Rules): Date {
  return (rules.additions && computedDate(page, rules)) || givenDate(page, rules);
}

function givenDate(page: Page, rules: Rules): Date {
  const { build, given } = page;
  if (given.date instanceof Date && !Number.isNaN(given.date.getTime()) && !build.hooks.has("date")) return given.date;
  let value = givenDates.get(page);
  if (!value) {
    value = new Value(`the date of ${page.id}`, () => parse(page.given.date, page, rules), page);
    givenDates.set(page, value);
  }
  return value.get();
}

function computedDate(page: Page, rules: Rules): Date | undefined {
  const computed = computedOrGiven(page, "date");
  if (!computed || computed === page.given.date) return undefined;
  let value = computedDates.get(page);
  if (!value) {
    const find = (): Maybe<Date | undefined> =>
      after(page.build.hooks.pipe("date", computedOrGiven(page, "date"), page), (date) =>
        readComputed(date, page, rules),
      );
    value = new Value(`the computed date of ${page.id}, as a date`, find, page);
    computedDates.set(page, value);
  }
  // A date parser may itself read `page.date`.
  return value.waitsForCaller() ? undefined : value.get();
}

/** Sites also compute `date` as text to show, such as "last spring", so one that cannot be read is no error. */
function readComputed(date: unknown, page: Page, rules: Rules): Date | undefined {
  try {
    return typeof date === "number" && date > 9999 ? new Date(date) : read(date, page, rules);
  } catch (error) {
    if (!(error instanceof KitError) || error.code !== "invalid-date") throw error;
    page.build.warn({
      code: "computed-date",
      message: `The computed date does not become page.date. ${error.message}`,
      hint: "Compute it as 2024-03-05, or give text that is only for show another name.",
      ...page.placeOf("date"),
    });
    return undefined;
  }
}

function parse(given: unknown, page: Page, rules: Rules): Maybe<Date> {
  return after(page.build.hooks.pipe("date", given, page), (date) => read(date, page, rules));
}

/** The date in a page's path, if it has one. */
export function pathDate(page: Page, rules: Rules): Date | undefined {
  const day = rules.dayInPath(page.source.path);
  return day ? read(day, page, rules) : undefined;
}

/** Reads a date that is spelt out, so that a fault in it does not wait for the day that something else does. */
export function checkDate(page: Page, rules: Rules): void {
  const { date } = page.given;
  if (typeof date === "string" && !/^(?:git )?(?:created|last modified)$/i.test(date)) givenDate(page, rules);
}

/** Makes `date: March 5, 2024` a date in the data too, as YAML does for `2024-03-05`. */
export function addTypedDate(data: Data, page: Page, rules: Rules): void {
  const { date } = page.given;
  if (typeof date !== "string" || !/\d{4}/.test(date) || /^\d{4}(?:-\d\d){0,2}(?:T|$)/.test(date)) return;
  Object.defineProperty(data, "date", {
    enumerable: true,
    configurable: true,
    get: () => givenDate(page, rules),
    set(value) {
      Object.defineProperty(data, "date", { value, enumerable: true, writable: true, configurable: true });
    },
  });
}

function read(given: unknown, page: Page, rules: Rules): Date {
  const { path } = page.source;
  // Luxon's dates, which custom parsers often give.
  const date = (given as { toJSDate?(): Date } | undefined)?.toJSDate?.() ?? given;
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date;
  const text = String(date || (rules.dayInPath(path) ?? "created"));
  switch (text.toLowerCase()) {
    case "created":
      return fileDate(page, "created");
    case "last modified":
      return fileDate(page, "modified");
    case "git created":
      return gitDate(page.build, path, rules.gitCreated) ?? notInGit(page, "created");
    case "git last modified":
      return gitDate(page.build, path, "modified") ?? notInGit(page, "modified");
  }
  try {
    return parseDate(text, page.build.settings.timeZone);
  } catch (error) {
    throw KitError.from(error, { ...page.placeOf("date"), plugin: "data-cascade" });
  }
}

function notInGit(page: Page, which: "created" | "modified"): Date {
  return (page.build.hooks.first("uncommittedDate", page) as Date | undefined) ?? fileDate(page, which);
}

function fileDate({ source, build }: Page, which: "created" | "modified"): Date {
  if (source.virtual) return build.value("the time of the build", () => new Date()).get();
  build.files.depend(source.path);
  const { birthtimeMs, mtimeMs } = statSync(build.files.absolute(source.path));
  // Some file systems keep no time of creation.
  return new Date((which === "created" && birthtimeMs) || mtimeMs);
}
