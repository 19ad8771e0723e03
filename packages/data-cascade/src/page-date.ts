import { statSync } from "node:fs";
import { after, type Data, KitError, type Page, Value } from "@kit/core";
import { parseDate } from "@kit/formats";
import { gitDates } from "./git-dates.ts";

const dates = new WeakMap<Page, Value<Date>>();

/** A page's date: its `date`, or else one in its path, or else the time that its file was created. */
export function dateOf(page: Page): Date {
  const { build, given } = page;
  if (given.date instanceof Date && !Number.isNaN(given.date.getTime()) && !build.hooks.has("date")) return given.date;
  let value = dates.get(page);
  if (!value) {
    const find = (): Date | Promise<Date> =>
      after(build.hooks.pipe("date", given.date, page), (date) => read(date, page));
    value = new Value(`the date of ${page.id}`, find, page);
    dates.set(page, value);
  }
  return value.get();
}

/** Reads a date that is spelt out, so that a fault in it does not wait for the day that something else does. */
export function checkDate(page: Page): void {
  const { date } = page.given;
  if (typeof date === "string" && !/^(?:git )?(?:created|last modified)$/i.test(date)) dateOf(page);
}

/** Makes `date: March 5, 2024` a date in the data too, as YAML does for `2024-03-05`. */
export function addTypedDate(data: Data, page: Page): void {
  const { date } = page.given;
  if (typeof date !== "string" || !/\d{4}/.test(date) || /^\d{4}(?:-\d\d){0,2}(?:T|$)/.test(date)) return;
  Object.defineProperty(data, "date", {
    enumerable: true,
    configurable: true,
    get: () => dateOf(page),
    set(value) {
      Object.defineProperty(data, "date", { value, enumerable: true, writable: true, configurable: true });
    },
  });
}

function read(given: unknown, page: Page): Date {
  const { path } = page.source;
  // Luxon's dates, which custom parsers often give.
  const date = (given as { toJSDate?(): Date } | undefined)?.toJSDate?.() ?? given;
  if (date instanceof Date && !Number.isNaN(date.getTime())) return date;
  const text = String(date || (/\d{4}-\d\d-\d\d/.exec(path)?.[0] ?? "created"));
  switch (text.toLowerCase()) {
    case "created":
      return fileDate(page, "created");
    case "last modified":
      return fileDate(page, "modified");
    case "git created":
      return gitDates(page.build).get(path)?.created ?? notInGit(page, "created");
    case "git last modified":
      return gitDates(page.build).get(path)?.modified ?? notInGit(page, "modified");
  }
  try {
    return parseDate(text, page.build.settings.timeZone);
  } catch (error) {
    throw KitError.from(error, page.placeOf("date"));
  }
}

function notInGit(page: Page, which: "created" | "modified"): Date {
  return (page.build.hooks.first("uncommittedDate", page) as Date | undefined) ?? fileDate(page, which);
}

function fileDate({ source, build }: Page, which: "created" | "modified"): Date {
  if (source.virtual) return build.value("the time of the build", () => new Date()).get();
  const { birthtimeMs, mtimeMs } = statSync(build.files.absolute(source.path));
  // Some file systems keep no time of creation.
  return new Date((which === "created" && birthtimeMs) || mtimeMs);
}
