import { KitError, suggest } from "@kit/core";

/** One of the site's locales. */
export interface Locale {
  /** Its tag, as the config spells it: `fr-CA`. */
  locale: string;
  /** Its name in its own language, such as `Français canadien`. */
  readonly name: string;
  dir: "ltr" | "rtl";
  /** What its URLs begin with: `/fr-ca`, or nothing. */
  prefix: string;
  isDefault: boolean;
}

const RIGHT_TO_LEFT = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa", "Yezi"]);

/** A tag as file names are matched with it, so that `fr_ca` is `fr-CA`. */
export function codeOf(tag: string): string {
  return (tag.includes("_") ? tag.replaceAll("_", "-") : tag).toLowerCase();
}

/** A tag's code and the wider ones, widest first. A region implies a script: `zh`, `zh-hant`, `zh-tw`. */
function codesOf(tag: string): string[] {
  const parts = codeOf(tag).split("-");
  const codes = parts.map((_, index) => parts.slice(0, index + 1).join("-"));
  const { region, script } = new Intl.Locale(tag);
  const implied = region && !script ? scriptOf(tag) : undefined;
  return implied ? codes.toSpliced(1, 0, codeOf(`${parts[0]}-${implied}`)) : codes;
}

function scriptOf(tag: string): string | undefined {
  return new Intl.Locale(tag).maximize().script;
}

/** The locales of a site. */
export class Locales {
  readonly all: Locale[];
  readonly default: Locale;
  readonly #byCode = new Map<string, Locale>();
  readonly #relatives = new Map<Locale, string[]>();
  readonly #lineages = new Map<Locale, string[]>();

  constructor(tags: unknown, defaultTag: string | undefined, prefixDefault: boolean) {
    if (!Array.isArray(tags) || tags.length === 0) {
      throw refusal('locale-yaml needs "locales": a list such as ["en", "fr-CA"].');
    }
    this.all = tags.map((tag) => localeOf(tag, tag === (defaultTag ?? tags[0]), prefixDefault));
    const found = this.all.find((each) => each.isDefault);
    if (!found)
      throw refusal(`The default locale "${defaultTag}" is not in "locales".`, suggest(`${defaultTag}`, tags));
    this.default = found;
    for (const each of this.all) {
      if (this.#byCode.has(codeOf(each.locale))) throw refusal(`The locale "${each.locale}" is listed twice.`);
      this.#byCode.set(codeOf(each.locale), each);
    }
    for (const each of this.all) {
      const codes = codesOf(each.locale);
      const lineage = this.#sharesLanguageFile(each) ? codes : codes.slice(1);
      this.#relatives.set(each, codes);
      this.#lineages.set(each, lineage);
      for (const code of lineage) if (!this.#byCode.has(code)) this.#byCode.set(code, each);
    }
  }

  /** The codes of the files that count as a locale's own, widest first: `fr`, `fr-ca`. */
  lineage(locale: Locale): string[] {
    return this.#lineages.get(locale) as string[];
  }

  /** The same, with its language's code even where that stands for another script. */
  relatives(locale: Locale): string[] {
    return this.#relatives.get(locale) as string[];
  }

  /** `zh.yml` is Simplified, and nothing to `zh-TW`. But on a site with no Simplified Chinese, it can only be meant for that. */
  #sharesLanguageFile({ locale }: Locale): boolean {
    const languageOf = (tag: string): string => codeOf(tag).split("-")[0] as string;
    const language = languageOf(locale);
    const isUsual = (tag: string): boolean => languageOf(tag) === language && scriptOf(tag) === scriptOf(language);
    return isUsual(locale) || !this.all.some((each) => isUsual(each.locale));
  }

  /** The locale of a tag. A language that is not listed itself stands for the first of its regions that is. */
  find(tag: unknown): Locale | undefined {
    return typeof tag === "string" ? (this.#byCode.get(tag) ?? this.#byCode.get(codeOf(tag))) : undefined;
  }

  /** The same, for a tag that a template gave. */
  named(tag: unknown): Locale {
    const found = this.find(tag);
    if (found) return found;
    throw new KitError("unknown-locale", `"${tag}" is not one of the site's locales.`, { hint: this.hint });
  }

  get hint(): string {
    return `The locales are ${this.all.map((each) => each.locale).join(", ")}.`;
  }
}

function localeOf(tag: string, isDefault: boolean, prefixDefault: boolean): Locale {
  let script: string | undefined;
  try {
    script = scriptOf(tag);
  } catch {
    throw refusal(`${JSON.stringify(tag)} is not a language tag.`, 'Write it like "fr" or "fr-CA".');
  }
  let name: string | undefined;
  return {
    locale: tag,
    get name() {
      name ??= (new Intl.DisplayNames(tag, { type: "language" }).of(tag) ?? tag).replace(/^./u, (first) =>
        first.toLocaleUpperCase(tag),
      );
      return name;
    },
    dir: RIGHT_TO_LEFT.has(script ?? "") ? "rtl" : "ltr",
    prefix: isDefault && !prefixDefault ? "" : `/${codeOf(tag)}`,
    isDefault,
  };
}

function refusal(message: string, hint?: string): KitError {
  return new KitError("invalid-option", message, { hint, plugin: "locale-yaml" });
}
