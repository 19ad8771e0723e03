import { localeOf } from "@kit/contracts/locale";
import { type Build, type Origin, type Page, valueAt } from "@kit/core";
import type { Declared } from "./options.ts";
import { type Sources, tagsOf } from "./sources.ts";

/** Each source's data in one build: by locale, the default first, or under `undefined` if all share it. */
export type SiteData = Map<Declared, Map<string | undefined, unknown>>;

/** Reads all sources side by side. If any fails, the build ends here, before it has touched the output. */
export async function readAll(declared: Declared[], sources: Sources, build: Build): Promise<SiteData> {
  const outcomes = await Promise.allSettled(
    declared.map(async (source) => {
      const tags = tagsOf(source, build);
      const data = await build.once(`the source "${source.name}"`, () => sources.read(source));
      return [source, new Map(tags.map((tag, index) => [tag, data[index]]))] as const;
    }),
  );
  const faults = outcomes.flatMap((each) => (each.status === "rejected" ? [each.reason] : []));
  for (const fault of faults.slice(0, -1)) build.fail(fault);
  if (faults.length > 0) throw faults.at(-1);
  return new Map(outcomes.flatMap((each) => (each.status === "fulfilled" ? [each.value] : [])));
}

/** Gives a page the data of its own locale, unless its front matter has a key of that name. */
export function localise(page: Page, dataOf: (build: Build) => SiteData): void {
  const { build, given } = page;
  const locale = localeOf(given);
  for (const [source, byLocale] of dataOf(build)) {
    const { name, perLocale } = source;
    if (!perLocale || !byLocale.has(locale) || page.source.data[name] !== undefined) continue;
    const value = build.keptData(`the source "${name}" in ${locale}`, () => {
      build.alwaysRun("it is remote");
      return dataOf(build).get(source)?.get(locale);
    });
    if (build.watched(given[name]) !== build.watched(value)) given[name] = value;
  }
}

/** The lists that are fetched for each locale. */
export function listsIn(data: SiteData): Record<string, Record<string, unknown[]>> {
  const lists = [...data].filter(([{ perLocale }, byLocale]) => perLocale && byLocale.values().every(Array.isArray));
  return Object.fromEntries(lists.map(([{ name }, byLocale]) => [name, Object.fromEntries(byLocale)]));
}

/** Names the source as the origin of its data, in place of the global data of the default locale. */
export function withSourceOrigin(origins: Origin[], page: Page, [name, ...keys]: string[], data: SiteData): Origin[] {
  const [source, byLocale] = data.entries().find(([each]) => each.name === name) ?? [];
  if (!byLocale) return origins;
  const value = valueAt(byLocale.get(source?.perLocale ? localeOf(page.given) : undefined), keys);
  const others = origins.filter(({ kind }) => kind !== "addGlobalData");
  if (value === undefined) return others;
  const at = origins.findIndex(({ kind }) => kind === "addGlobalData");
  return others.toSpliced(Math.max(at, 0), 0, { kind: `the remote source ${name}`, value });
}
