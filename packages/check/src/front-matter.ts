import type { Diagnostic, Origin } from "@kit/core";
import { missingOn } from "./notes.ts";
import type { Scope } from "./scope.ts";
import { slipFor } from "./slips.ts";

/** The keys that Kit and its plugins read. */
const KIT_KEYS = `layout permalink tags date draft pagination computed eleventyComputed schema templateEngineOverride
  excludeFromCollections eleventyExcludeFromCollections eleventyNavigation title description image author aliases order
  hidden locale localize localeFolder translationKey slug sitemap`.split(/\s+/);

/** Kit sets these itself, or they are fine as they are. */
const OTHER_KEYS = ["locales", "page", "data", "dates", "authors", "images"];

/** The keys that pages set and nothing reads, and that are a slip for one that Kit or a template does read. */
export function misspeltKeys({ build, pages, sources, data, ignore }: Scope): Diagnostic[] {
  const wanted = new Set([...KIT_KEYS, ...pages.flatMap((page) => missingOn(page).map(({ path }) => path[0] ?? ""))]);
  const isRead = (key: string): boolean => wanted.has(key) || sources.words.has(key);
  const meanings = new Map<string, string | undefined>();
  const meaningOf = (key: string): string | undefined => {
    if (wanted.has(key) || OTHER_KEYS.includes(key) || ignore.includes(key)) return undefined;
    // Reading all templates is costly, so it comes last.
    const near = [...wanted, ...data.keys].filter((name) => slipFor(key, [name]));
    return near.length > 0 && !isRead(key) ? near.find(isRead) : undefined;
  };
  const findings = new Map<string, Diagnostic>();
  const paths = new Set(pages.map(({ source }) => source.path));
  // A slip in `draft` or `pagination` is one whether or not the source makes a page.
  const isWhole = pages.length === build.pages.length;
  for (const page of build.sourcePages.filter(({ source }) => isWhole || paths.has(source.path))) {
    for (const key in page.given) {
      if (!meanings.has(key)) meanings.set(key, meaningOf(key));
      const meant = meanings.get(key);
      if (!meant || meant in page.source.data) continue;
      const { kind, file, line } = (build.hooks.pipe("origins", [], page, [key]) as Origin[]).at(-1) ?? {};
      if (!file || kind === "global data") continue;
      const place = line ? { file, line } : sources.findIn(file, key);
      const message = `Nothing reads the key "${key}".`;
      findings.set(`${file}:${key}`, { code: "misspelt-key", message, hint: `Did you mean "${meant}"?`, ...place });
    }
  }
  return [...findings.values()];
}
