import { createRequire } from "node:module";
import { isSpecialLang, normalizeTheme } from "@shikijs/primitive";
import type { LanguageRegistration, ThemeRegistrationResolved } from "shiki";
import { bundledLanguages, bundledLanguagesInfo } from "shiki/langs";
import type { Settings } from "../options.ts";

// Grammars are required, not imported, since a page cannot wait in the middle of taking a thread's work.
const require = createRequire(import.meta.url);

/** Shiki's guess at the languages inside a block finds none without one of these. It is slow to load. */
const MAY_EMBED = /lang=["']|(?:```|~~~)[\w-]|\\begin\{|<script\s|^\s*---\r?\n/i;

const isBundled = (name: string): boolean => Object.hasOwn(bundledLanguages, name);

export const shikiCore = (): typeof import("shiki/core") => require("shiki/core");

/** The themes in use: one, or the light and then the dark. */
export function loadThemes({ theme }: Settings): ThemeRegistrationResolved[] {
  const pair = typeof theme === "object" && "light" in theme ? [theme.light, theme.dark] : [theme];
  return pair.map((each) =>
    normalizeTheme(typeof each === "object" ? each : require(`shiki/themes/${each}.mjs`).default),
  );
}

/** Shiki's languages, and the site's own. */
export class Languages {
  readonly #aliases: Record<string, string>;
  readonly #own: Map<string, LanguageRegistration>;

  constructor({ aliases, languages }: Settings) {
    this.#aliases = aliases;
    this.#own = new Map(languages.flatMap((each) => [each.name, ...(each.aliases ?? [])].map((name) => [name, each])));
  }

  /** Every name that a language goes by. */
  get names(): string[] {
    return [...Object.keys(bundledLanguages), ...this.#own.keys(), ...Object.keys(this.#aliases)];
  }

  /** The name of a language's grammar, or `text` or `ansi`; or nothing, if it is unknown. */
  resolve(language: string): string | undefined {
    const name = (Object.hasOwn(this.#aliases, language) ? this.#aliases[language] : language) || "text";
    if (isSpecialLang(name) || name === "none") return name === "ansi" ? name : "text";
    return this.#own.has(name) || isBundled(name) ? name : undefined;
  }

  /**
   * The grammars that a block needs, its own first. Grammars that are loaded together reach into each other, so each
   * such list is loaded apart. Otherwise a block's colours would depend on which pages came before it.
   */
  neededFor(code: string, name: string): string[] {
    if (isSpecialLang(name) || !MAY_EMBED.test(code)) return [name];
    return [...new Set([name, ...shikiCore().guessEmbeddedLanguages(code, name).filter(isBundled).sort()])];
  }

  load(names: string[]): LanguageRegistration[] {
    const wanted = names.flatMap((name) => [...(this.#own.get(name)?.embeddedLangs ?? []), name]);
    return [...new Set(wanted.flatMap((name) => this.#own.get(name) ?? loadBundled(name)))];
  }
}

function loadBundled(name: string): LanguageRegistration[] {
  const info =
    bundledLanguagesInfo.findLast(({ aliases }) => aliases?.includes(name)) ??
    bundledLanguagesInfo.find(({ id }) => id === name);
  return info ? require(`shiki/langs/${info.id}.mjs`).default : [];
}
