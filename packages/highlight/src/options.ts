import type { LanguageRegistration, ShikiTransformer, ThemeRegistration } from "shiki";

/** The name of one of Shiki's themes, or a TextMate theme. */
export type Theme = string | ThemeRegistration;

export interface Options {
  /** One theme, or two that follow the page's `color-scheme`. */
  theme?: Theme | { light: Theme; dark: Theme };
  /** Other names for languages: `{ conf: "ini" }`. */
  aliases?: Record<string, string>;
  /** TextMate grammars for languages that Shiki lacks. */
  languages?: LanguageRegistration[];
  /** Languages to leave as plain `<pre><code>`, for a script or another plugin. */
  skip?: string[];
  /** Shiki transformers. With any, results are not kept between builds. */
  transformers?: ShikiTransformer[];
}

export const defaults: Required<Options> = {
  theme: { light: "github-light-default", dark: "github-dark-default" },
  aliases: {},
  languages: [],
  skip: ["mermaid", "math"],
  transformers: [],
};
