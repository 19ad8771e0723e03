import { createRequire } from "node:module";
import { type Context, type Data, isPlainObject, KitError, pathKeys, suggest, valueAt } from "@kit/core";
import { parseDate } from "@kit/formats";
import type { Locales } from "./locales.ts";

const require = createRequire(import.meta.url);

/** The `t` filter: the text of a key in the page's folder or else in `globals`, as an ICU message. */
export function translate(this: Context, key: unknown, ...args: unknown[]): unknown {
  const { data, build } = this.kitPage;
  const { path, value } = lookUp(data, String(key));
  if (value === undefined) {
    const hint = suggest(
      String(key),
      [data.localeData, data.globals].flatMap((keys) => pathsIn(keys)),
    );
    build.warn({ code: "missing-key", message: `No locale file has the key "${key}".`, hint, plugin: "locale-yaml" });
    return key;
  }
  if (isPlainObject(value) && Object.values(value)[0] === null) {
    const details = { ...this.kitPage.placeOf(...path), hint: "Put a message that starts with a brace in quotes." };
    throw new KitError("invalid-message", `YAML reads the message "${key}" as an object.`, details);
  }
  if (typeof value !== "string" || !/\{|''/.test(value)) return value;
  try {
    const message = formatter(this, `message ${value}`, (locale) => {
      const { IntlMessageFormat } = require("intl-messageformat") as typeof import("intl-messageformat");
      const formatters = {
        getNumberFormat: (_: unknown, options?: object) => new Intl.NumberFormat(locale, options),
        getPluralRules: (_: unknown, options?: object) => new Intl.PluralRules(locale, options),
        getDateTimeFormat: (_: unknown, options?: object) =>
          new Intl.DateTimeFormat(locale, { timeZone: build.settings.timeZone, ...options }),
      };
      return new IntlMessageFormat(value, locale, undefined, { ignoreTag: true, formatters });
    });
    return [message.format(named(args, "count") as Record<string, string>)].flat().join("");
  } catch (error) {
    const { message } = error as Error;
    const absent = /variable "(.*?)" was not provided/.exec(message)?.[1];
    const reason = absent ? `needs the argument "${absent}"` : `cannot be formatted (${message})`;
    const hint = absent ? "Pass it to the t filter, or mend its name here." : "To print a brace, write '{'.";
    throw new KitError("invalid-message", `The message "${key}" ${reason}.`, {
      ...this.kitPage.placeOf(...path),
      hint,
    });
  }
}

function lookUp(data: Data, key: string): { path: string[]; value: unknown } {
  const keys = pathKeys(key);
  const paths = [
    ["localeData", ...keys],
    ["globals", ...keys],
    ["localeData", key],
    ["globals", key],
  ];
  if (keys[0] === "globals") paths.push(keys);
  if (keys[0] === "page") paths.push(["localeData", ...keys.slice(1)]);
  for (const path of paths) {
    const value = valueAt(data, path);
    if (value !== undefined && value !== null && typeof value !== "function") return { path, value };
  }
  return { path: keys, value: undefined };
}

function pathsIn(keys: unknown, above = ""): string[] {
  if (!isPlainObject(keys)) return above ? [above.slice(0, -1)] : [];
  return Object.entries(keys).flatMap(([key, value]) => pathsIn(value, `${above}${key}.`));
}

/** The `localeDate` filter. It takes a style such as `long`, or the options of `Intl.DateTimeFormat`. */
export function localeDate(this: Context, given: unknown, ...args: unknown[]): string {
  if (given === undefined || given === null || given === "") return "";
  const { timeZone } = this.kitPage.build.settings;
  const date = typeof given === "string" ? parseDate(given, timeZone) : (given as Date);
  const asked = named(args, "dateStyle");
  const options = { timeZone, ...(Object.keys(asked).length > 0 ? asked : { dateStyle: "long" as const }) };
  return formatter(this, `date ${JSON.stringify(options)}`, (tag) => new Intl.DateTimeFormat(tag, options)).format(
    date,
  );
}

/** The `localeNumber` filter. It takes a style such as `percent`, or the options of `Intl.NumberFormat`. */
export function localeNumber(this: Context, given: unknown, ...args: unknown[]): string {
  if (given === undefined || given === null || given === "") return "";
  if (Number.isNaN(Number(given))) throw new KitError("invalid-number", `${JSON.stringify(given)} is not a number.`);
  const asked = named(args, "style");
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
function named(args: unknown[], bare: string): Data {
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
function formatter<T>({ kitPage: { build, data } }: Context, what: string, make: (locale: string) => T): T {
  const locale = typeof data.locale === "string" ? data.locale : "en";
  return build.value(`the format of the ${what} in ${locale}`, () => make(locale)).get();
}
