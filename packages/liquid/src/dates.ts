import type { Build, Place } from "@kit/core";
import { parseDate } from "@kit/formats";
import type { Liquid } from "liquidjs";
import { PageContext } from "./context.ts";
import { library } from "./library.ts";

type Filter = (this: { context: InstanceType<typeof library.Context> }, ...args: unknown[]) => unknown;

const FILTERS = ["date", "date_to_xmlschema", "date_to_rfc822", "date_to_string", "date_to_long_string"];
/** Seconds since 1970, and times that name their zone, which LiquidJS reads rightly by itself. */
const EXACT = /^\d+$|\d:\d\d.*(?:Z|UTC|GMT|[+-]\d\d:?\d\d)/;
const DOUBTFUL = /^\s*\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2}\b|^\d{4,8}$/;

/** The site's time zone, as LiquidJS takes it. */
export function zoneOf({ settings }: Build): string | number {
  return settings.timeZone === "UTC" ? 0 : settings.timeZone;
}

/** LiquidJS takes "2024-06-10" for midnight in UTC, which in America is the day before. This keeps it the day it says. */
export function readTextDates(liquid: Liquid, build: Build): void {
  for (const name of FILTERS) {
    const filter = liquid.filters[name] as Filter;
    if (filter !== library.filters[name]) continue;
    liquid.registerFilter(name, function (value, ...args) {
      const zone = (name === "date" ? args[1] : undefined) ?? liquid.options.timezoneOffset;
      noteClock(value, build);
      warnIfDoubtful(value, build, () =>
        this.context instanceof PageContext ? this.context.run.placeOf(this.token) : undefined,
      );
      return filter.call(this, inZone(value, zone), ...args);
    });
  }
}

/** Computed data that prints the time is worked out again in each rebuild. */
function noteClock(value: unknown, build: Build): void {
  if (value === "now" || value === "today") build.recheck();
}

/** LiquidJS takes 05/03/2024 for the third of May, and a spreadsheet's day number for some seconds after 1970. */
function warnIfDoubtful(value: unknown, build: Build, place: () => Place | undefined): void {
  if (typeof value !== "string" || !DOUBTFUL.test(value)) return;
  const message = /^\d+$/.test(value)
    ? "This date is a bare number, and is read as seconds since 1970."
    : "This date has its year last, and is read with the month first, if at all.";
  build.warn({ code: "doubtful-date", message, hint: "Write dates as 2024-03-05.", ...place() });
}

/** A zone is a name, or minutes behind UTC. */
function inZone(value: unknown, zone: string | number | undefined): unknown {
  if (typeof value !== "string" || zone === undefined || !/\d{4}/.test(value) || EXACT.test(value)) return value;
  const read = (text: string): Date | undefined => {
    try {
      return typeof zone === "string" ? parseDate(text, zone) : new Date(Number(parseDate(text)) + zone * 60_000);
    } catch {
      return undefined;
    }
  };
  return read(value) ?? (/^\s*\d{4}/.test(value) ? undefined : read(onTheClock(new Date(value)))) ?? value;
}

/** JavaScript reads other forms, such as "June 2024", in the machine's zone. This gives back the time that they named. */
function onTheClock(date: Date): string {
  return new Date(Number(date) - date.getTimezoneOffset() * 60_000).toJSON()?.slice(0, -1) ?? "";
}

type Formatter = (date: unknown, format: unknown, zone: unknown, place?: () => Place | undefined) => unknown;

/** Liquid's `date`, to be called from outside Liquid. */
export function dateFormatter(build: Build): Formatter {
  const liquid = new library.Liquid({ timezoneOffset: zoneOf(build) });
  const context = new library.Context({}, liquid.options);
  // Nunjucks wraps text that is marked safe.
  const plain = (value: unknown): unknown => (value instanceof String ? String(value) : value);
  return (date, format, zone, place) => {
    if (typeof format === "string" && !format.includes("%")) {
      const message = `The date format "${format}" has no % codes, so it is printed as it is.`;
      build.warn({ code: "date-format", message, hint: 'Write it like "%Y-%m-%d" or "%B %-d, %Y".', ...place?.() });
    }
    noteClock(plain(date), build);
    warnIfDoubtful(plain(date), build, () => place?.());
    const day = inZone(plain(date), (plain(zone) as string | undefined) ?? zoneOf(build));
    return (liquid.filters.date as Filter).call({ context }, day, plain(format), plain(zone));
  };
}
