import type { Page } from "@kit/core";
import type { Locales } from "./locales.ts";

const TAG_IN_NAME = /^(.+)\.(([a-z]{2})(?:[-_][a-z]{2,4})?)(\.[^./]+)$/i;
/** In a file's name these are far more often a kind of code than a language. */
const CODE = /^(?:ts|sh)$/i;

/** `about.fr.md` beside `about.md` is a translation, so the config probably lacks its locale. */
export function warnIfUnlisted({ source, build, given }: Page, locales: Locales): void {
  const [, stem, tag, language = "", extension] = TAG_IN_NAME.exec(source.path) ?? [];
  if (!tag || given.localize === false || CODE.test(language)) return;
  if (build.files.kind(`${stem}${extension}`) !== "file") return;
  if (!new Intl.DisplayNames("en", { type: "language", fallback: "none" }).of(language)) return;
  const message = `"${tag}" is not one of the site's locales, so this file is a page by itself, and no translation.`;
  build.warn({ code: "unknown-locale", message, hint: locales.hint, file: source.path, plugin: "locale-yaml" });
}
