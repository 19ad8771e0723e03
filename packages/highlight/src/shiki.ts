import { KitError, suggest } from "@kit/core";
import { createHighlighterCore, guessEmbeddedLanguages, isSpecialLang, type ShikiTransformer } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";
import { bundledLanguages } from "shiki/langs";
import { bundledThemes } from "shiki/themes";
import type { Info } from "./info.ts";
import type { Options, Theme } from "./options.ts";

/** Highlights code in the languages that it was made for. */
export type Painter = (code: string, info: Info) => string;

export interface Shiki {
  /** Every name that a language goes by. */
  names: string[];
  /** The grammars that a block needs, its own first; or nothing, if its language is unknown. */
  grammarsFor(code: string, language: string): string[] | undefined;
  painter(grammars: string[]): Promise<Painter>;
}

const isBundled = (name: string): name is keyof typeof bundledLanguages => Object.hasOwn(bundledLanguages, name);

export async function openShiki({ theme, aliases, languages, transformers }: Required<Options>): Promise<Shiki> {
  const pair = typeof theme === "object" && "light" in theme ? [theme.light, theme.dark] : [theme];
  const themes = await Promise.all(pair.map(loadTheme));
  const [light = {}, dark] = themes;
  const colours = dark ? { themes: { light, dark }, defaultColor: "light-dark()" } : { theme: light };
  const engine = await createOnigurumaEngine(import("shiki/wasm"));
  const own = new Map(languages.flatMap((each) => [each.name, ...(each.aliases ?? [])].map((name) => [name, each])));

  // Grammars that are loaded together reach into each other, so with one highlighter for all of them a block's
  // colours would depend on which pages came before it.
  const create = async (grammars: string[]): Promise<Painter> => {
    const wanted = grammars.flatMap((name) => [...(own.get(name)?.embeddedLangs ?? []), name]);
    const langs = wanted.flatMap((name) => own.get(name) ?? (isBundled(name) ? bundledLanguages[name] : []));
    const highlighter = await createHighlighterCore({ engine, themes, langs, warnings: false });
    return (code, info) =>
      highlighter.codeToHtml(code, {
        ...colours,
        lang: grammars[0] ?? "text",
        meta: { __raw: info.meta },
        // Shiki would give up on a slow line, and a busy machine would get other output.
        tokenizeTimeLimit: 0,
        tokenizeMaxLineLength: 5000,
        transformers: [markup(info), ...transformers],
      });
  };
  const painters = new Map<string, Promise<Painter>>();
  return {
    names: [...Object.keys(bundledLanguages), ...own.keys(), ...Object.keys(aliases)],
    grammarsFor(code, language) {
      const name = (Object.hasOwn(aliases, language) ? aliases[language] : language) || "text";
      if (isSpecialLang(name) || name === "none") return [name === "ansi" ? name : "text"];
      if (!own.has(name) && !isBundled(name)) return undefined;
      return [...new Set([name, ...guessEmbeddedLanguages(code, name).filter(isBundled).sort()])];
    },
    painter(grammars) {
      const painter = painters.get(grammars.join()) ?? create(grammars);
      painters.set(grammars.join(), painter);
      return painter;
    },
  };
}

async function loadTheme(theme: Theme): Promise<Exclude<Theme, string>> {
  if (typeof theme === "object") return theme;
  if (Object.hasOwn(bundledThemes, theme)) return (await bundledThemes[theme as keyof typeof bundledThemes]()).default;
  const hint =
    suggest(String(theme), Object.keys(bundledThemes)) ?? "The themes are listed at https://shiki.style/themes";
  throw new KitError("invalid-option", `There is no highlighting theme called "${theme}".`, { hint });
}

function markup({ language, marked }: Info): ShikiTransformer {
  // Shiki repeats each colour in variables, and leaves italics and bold to a stylesheet that reads others.
  const settle = ({ properties }: { properties: Record<string, unknown> }): void => {
    if (typeof properties.style !== "string") return;
    const rules = properties.style.split(";").map((rule) => rule.replace(/^--shiki-light-(?=font|text)/, ""));
    properties.style = rules.filter((rule) => !rule.startsWith("--shiki-")).join(";");
  };
  return {
    pre: settle,
    span: settle,
    code(node) {
      if (language) this.addClassToHast(node, `language-${language}`);
    },
    line(node, line) {
      if (marked.some(([first, last]) => first <= line && line <= last)) this.addClassToHast(node, "highlighted");
    },
  };
}
