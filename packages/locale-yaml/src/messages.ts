import { createRequire } from "node:module";
import { type Context, type Data, isPlainObject, KitError, type Page, pathKeys, valueAt } from "@kit/core";
import { parseDate } from "@kit/formats";
import { formatter, namedArguments } from "./filters.ts";
import { GLOBALS, readKeys } from "./folders.ts";
import { warnOfMissingKey } from "./missing-keys.ts";
import type { Translations } from "./translations.ts";

const require = createRequire(import.meta.url);

const PLURAL_FORMS = ["zero", "one", "two", "few", "many", "other"];

/** The `t` filter: the text of a key in the page's folder or else in `globals`, as an ICU message. */
export function translate(context: Context, site: Translations, key: unknown, args: unknown[]): unknown {
  const page = context.kitPage;
  const { path, value } = lookUp(page.data, String(key));
  if (value === undefined) {
    warnOfMissingKey(page, String(key), [page.data.localeData, page.data.globals], context.kitPlace?.());
    return key;
  }
  if (isPlainObject(value)) return asGroup(value, String(key), path, page);
  if (typeof value !== "string" || !/\{|''/.test(value)) return value;
  const values = namedArguments(args, "count");
  warnOfArguments(value, values, path, page);
  try {
    const language = /plural|selectordinal/.test(value) ? fallbackLanguage(page, path, site) : undefined;
    const message = formatter(context, `message ${value} in ${language}`, (locale) => {
      const { IntlMessageFormat } = require("intl-messageformat") as typeof import("intl-messageformat");
      const formatters = {
        getNumberFormat: (_: unknown, options?: object) => new Intl.NumberFormat(locale, options),
        getPluralRules: (_: unknown, options?: object) => new Intl.PluralRules(language ?? locale, options),
        getDateTimeFormat: (_: unknown, options?: object) => dateFormat(locale, page.build.settings.timeZone, options),
      };
      return new IntlMessageFormat(value, locale, undefined, { ignoreTag: true, formatters });
    });
    return [message.format(values as Record<string, string>)].flat().join("");
  } catch (error) {
    const { message } = error as Error;
    const absent = /variable "(.*?)" was not provided/.exec(message)?.[1];
    const reason = absent ? `needs the argument "${absent}"` : `cannot be formatted (${message})`;
    const hint = absent ? "Pass it to the t filter, or mend its name here." : hintForSyntax(value);
    throw new KitError("invalid-message", `The message "${key}" ${reason}.`, { ...page.placeOf(...path), hint });
  }
}

/** A format that takes a date in text too, as data files have them. */
function dateFormat(locale: string, timeZone: string, options?: object): Intl.DateTimeFormat {
  const formats = new Intl.DateTimeFormat(locale, { timeZone, ...options });
  const { format } = formats;
  const value = (date: Date | string): string => format(typeof date === "string" ? parseDate(date, timeZone) : date);
  return Object.defineProperty(formats, "format", { value });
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

/** The default locale, if a message is its text standing in for a translation. */
function fallbackLanguage(page: Page, [root, ...keys]: string[], site: Translations): string | undefined {
  const folder = root === GLOBALS ? site.folders.get(GLOBALS) : site.groupOf(page)?.folder;
  const locale = site.localeOf(page);
  const hasKey = (file: string): boolean => (valueAt(readKeys(site.build, file), keys) ?? null) !== null;
  const file = site.layers(folder, locale).findLast(hasKey);
  const isDefaults = site.locales.lineage(site.locales.default).some((code) => folder?.files.get(code) === file);
  const isOwn = site.locales.lineage(locale).some((code) => folder?.files.get(code) === file);
  return file && isDefaults && !isOwn ? site.locales.default.locale : undefined;
}

/** A key that has keys below it. A template may well read those, so it is a mistake only once it is printed. */
function asGroup(group: Data, key: string, path: string[], page: Page): Data {
  const names = Object.keys(group);
  if (Object.values(group)[0] === null) {
    const details = { ...page.placeOf(...path), hint: "Put a message that starts with a brace in quotes." };
    throw new KitError("invalid-message", `YAML reads the message "${key}" as an object.`, details);
  }
  const isPlural = names.includes("other") && names.every((name) => PLURAL_FORMS.includes(name));
  const hint = isPlural
    ? `Write it as one message: "{count, plural, ${names.map((name) => `${name} {${group[name]}}`).join(" ")}}".`
    : `Ask for one of its keys, such as "${key}.${names[0]}".`;
  const print = (): string => {
    const message = `"${key}" is a group of keys and not a text, so it prints as [object Object].`;
    page.build.warn({ code: "doubtful-message", message, hint, plugin: "locale-yaml", ...page.placeOf(...path) });
    return String(group);
  };
  return Object.defineProperty({ ...group }, Symbol.toPrimitive, { value: print });
}

function hintForSyntax(text: string): string {
  if (/\{\{\s*\w+\s*\}\}/.test(text)) return "Write an argument in single braces, as {name}.";
  return /'[{#]/.test(text)
    ? "A straight apostrophe before { or # opens a quote. Write ’ or '' there."
    : "To print a brace, write '{'.";
}

/** In ICU, the apostrophe of `d'{city}` opens a quote, and the sign of Rails' `%{name}` is plain text. */
function warnOfArguments(text: string, values: Data, path: string[], page: Page): void {
  const warn = (message: string, hint: string): void =>
    page.build.warn({ code: "doubtful-message", message, hint, plugin: "locale-yaml", ...page.placeOf(...path) });
  for (const [, mark = "", name = ""] of text.matchAll(/('+|%)\{\s*(\w+)/g)) {
    if (!Object.hasOwn(values, name)) continue;
    if (mark === "%") {
      // Turkish, for one, puts the sign before a percentage.
      if (Number.isNaN(Number(values[name]))) warn(`The % before {${name}} is printed.`, `Write {${name}} alone.`);
    } else if (mark.length % 2 === 1) {
      warn(
        `A straight apostrophe before {${name}} quotes it, so it is printed as typed.`,
        `Write ’{${name}} or ''{${name}}.`,
      );
    }
  }
}
