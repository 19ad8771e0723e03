import { type Diagnostic, type Page, type Place, suggest } from "@kit/core";
import { missingOn } from "./notes.ts";
import { pathsIn } from "./paths.ts";
import { metOn, type Scope } from "./scope.ts";
import { EACH, type Gap, isCollection } from "./site-data.ts";
import { slipFor } from "./slips.ts";
import { placeAt } from "./sources.ts";

/** Templates get these beside the page's data. */
const GIVEN = ["content", "children", "filters"];

interface Miss {
  path: string[];
  gap: Gap;
  place: Place;
  /** The pages that it was seen on, if it was met while rendering. */
  pages: Set<Page>;
}

/** The variables, keys and collections that templates read and that no page has. */
export function unknownNames({ build, pages, files, sources, data, ignore }: Scope): Diagnostic[] {
  const misses = new Map<string, Miss>();
  const note = (path: string[], gap: Gap, place: Place): Miss => {
    const key = `${place.file}:${place.line}:${path[gap.at]}`;
    if (!misses.has(key)) misses.set(key, { path: path.slice(0, gap.at + 1), gap, place, pages: new Set() });
    return misses.get(key) as Miss;
  };
  for (const page of pages) {
    for (const { path, place } of missingOn(page)) {
      const gap = data.gapIn(path);
      if (gap) note(path, gap, place).pages.add(page);
    }
  }
  for (const file of files) {
    const code = sources.code(file);
    for (const { path, offsets } of pathsIn(code, file)) {
      const gap = data.gapIn(path);
      const offset = gap && offsets[gap.at];
      // A first key that no page has is most likely a variable of the template's own.
      if (!gap || offset === undefined || (gap.at === 0 && code[offset - 1] !== "." && path.length > 1)) continue;
      if (slipFor(path[gap.at] as string, gap.names)) note(path, gap, placeAt(file, code, offset));
    }
  }
  const warned = new Set(
    build.warnings.flatMap(({ code, file, line }) => (code === "missing-key" ? `${file}:${line}` : [])),
  );
  const isMistake = ({ path, place: { file = "", line } }: Miss): boolean =>
    !GIVEN.includes(path[0] as string) &&
    !ignore.includes(nameOf(path)) &&
    !warned.has(`${file}:${line}`) &&
    !sources.testsFor(path.at(-1) as string, file);
  return [...misses.values()].filter(isMistake).map(describe);
}

function nameOf(path: string[]): string {
  return path.join(".").replaceAll(`.${EACH}`, "[]");
}

function describe({ path, gap, place, pages }: Miss): Diagnostic {
  const name = path[gap.at] as string;
  const above = nameOf(path.slice(0, -1));
  const meant = slipFor(name, gap.names);
  const nearest = meant ? `Did you mean "${meant}"?` : suggest(name, gap.names);
  const seen = metOn(pages);
  if (isCollection(path, gap.at)) {
    const hint = nearest ?? "No page has that tag, and the config adds no such collection.";
    return { code: "unknown-collection", message: `There is no collection "${name}".`, hint, ...place, ...seen };
  }
  const message = above ? `${above} has no key "${name}".` : `No page has a value for "${name}".`;
  const hint = nearest ?? "Give it a value, or if it may be absent, test for it or give it a default.";
  return { code: "unknown-variable", message, hint, ...place, ...seen };
}
