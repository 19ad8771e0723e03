import { type Context, type Data, isPlainObject, KitError } from "@kit/core";
import { parseDate } from "@kit/formats";
import type { Locales } from "./locales.ts";

/** The `localeDate` filter. It takes a style such as `long`, or the options of `Intl.DateTimeFormat`. */
export function localeDate(this: Context, given: unknown, ...args: unknown[]): string {
  if (given === undefined || given === null || given === "") return "";
  const { timeZone } = this.kitPage.build.settings;
  const asked = namedArguments(args, "dateStyle");
  const options = { timeZone, ...(Object.keys(asked).length > 0 ? asked : { dateStyle: "long" as const }) };
  const date = typeof given === "string" ? parseDate(given, options.timeZone) : (given as Date);
  return formatter(this, `date ${JSON.stringify(options)}`, (tag) => new Intl.DateTimeFormat(tag, options)).format(
    date,
  );
}

/** The `localeNumber` filter. It takes a style such as `percent`, or the options of `Intl.NumberFormat`. */
export function localeNumber(this: Context, given: unknown, ...args: unknown[]): string {
  if (given === undefined || given === null || given === "") return "";
  if (Number.isNaN(Number(given))) throw new KitError("invalid-number", `${JSON.stringify(given)} is not a number.`);
  const asked = namedArguments(args, "style");
  const options = { ...(asked.currency ? { style: "currency" as const } : {}), ...asked };
  const format = formatter(this, `number ${JSON.stringify(options)}`, (tag) => new Intl.NumberFormat(tag, options));
  return format.format(given as number);
}

/** The `localeUrl` filter: a link to a page, in the current locale or the one named. */
export function localeUrl(context: Context, locales: Locales, link: unknown, tag?: unknown): unknown {
  const [, path, rest] = /^(\/(?!\/)[^?#]*)(.*)$/s.exec(String(link)) ?? [];
  if (path === undefined) return link;
  const { data } = context.kitPage;
  const { locale } = tag === undefined ? (locales.find(data.locale) ?? locales.default) : locales.named(tag);
  const table = data.localeUrls as Record<string, Record<string, string>>;
  const urls = table[path] ?? table[`${path}/`];
  return urls ? (urls[locale] ?? urls[locales.default.locale] ?? path) + rest : link;
}

/** Arguments as each engine gives them: an object, Liquid's `[name, value]` pairs, or one bare value. */
export function namedArguments(args: unknown[], bare: string): Data {
  const found: Data = {};
  for (const each of args) {
    if (Array.isArray(each)) found[String(each[0])] = each[1];
    else if (isPlainObject(each)) Object.assign(found, each);
    else if (each !== undefined) found[bare] = each;
  }
  delete found.__keywords;
  return found;
}

/** Formatters are slow to make, so the pages of a locale share them. */
export function formatter<T>({ kitPage: { build, data } }: Context, what: string, make: (locale: string) => T): T {
  const locale = typeof data.locale === "string" ? data.locale : "en";
  return build.value(`the format of the ${what} in ${locale}`, () => make(locale)).get();
}
