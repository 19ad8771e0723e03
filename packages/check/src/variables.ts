import { type Diagnostic, type Page, type Place, suggest } from "@kit/core";
import { testsFor } from "./code.ts";
import { missingOn } from "./notes.ts";
import { pathsIn } from "./paths.ts";
import { metOn, type Scope } from "./scope.ts";
import { EACH, type Gap, isCollection, type SiteData } from "./site-data.ts";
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
      if (gap) note(path, gap, place.file ? place : sources.findInData(path[gap.at] as string, page)).pages.add(page);
    }
  }
  for (const file of files) {
    const code = sources.code(file);
    for (const { path, offsets, isRooted, isSure, isExact } of pathsIn(code, file, sources.roleOf(file))) {
      const gap = data.gapIn(path);
      const offset = gap && offsets[gap.at];
      if (!gap || offset === undefined || (gap.at === 0 && !isRooted)) continue;
      if (isSure || (isExact && gap.elsewhere) || slipFor(path[gap.at] as string, gap.names))
        note(path, gap, placeAt(file, code, offset));
    }
  }
  // @kit/locale-yaml has warned of its own keys.
  const isWarnedOf = ({ path, place }: Miss): boolean =>
    path.length > 1 &&
    build.warnings.some(
      ({ code, file, line, message }) =>
        code === "missing-key" &&
        file === place.file &&
        line === place.line &&
        message.includes(`"${path.slice(1).join(".")}`),
    );
  const isMistake = ({ path, place: { file = "" } }: Miss): boolean =>
    !GIVEN.includes(path[0] as string) &&
    !ignore.includes(nameOf(path)) &&
    !testsFor(path.at(-1) as string, sources.code(file));
  return [...misses.values()].filter((miss) => isMistake(miss) && !isWarnedOf(miss)).map(describe);
}

/** An engine that stops at an unknown name knows only the keys of that page, and another page may have the one meant. */
export function withNearestName(error: Diagnostic, data: SiteData): Diagnostic {
  const [, name] = /^([\w$]+) is not defined$/.exec(error.message) ?? [];
  const meant = name && slipFor(name, data.keys);
  return meant ? { ...error, hint: `Did you mean "${meant}"?` } : error;
}

function nameOf(path: string[]): string {
  return path.join(".").replaceAll(`.${EACH}`, "[]");
}

function describe({ path, gap, place, pages }: Miss): Diagnostic {
  const name = path[gap.at] as string;
  const above = nameOf(path.slice(0, -1));
  const meant = gap.elsewhere ?? slipFor(name, gap.names);
  const nearest = meant
    ? `Did you mean "${meant}"${meant === name ? `, without ${above} in front` : ""}?`
    : suggest(name, gap.names);
  const seen = metOn(pages);
  if (isCollection(path, gap.at)) {
    const hint = nearest ?? "No page has that tag, and the config adds no such collection.";
    return { code: "unknown-collection", message: `There is no collection "${name}".`, hint, ...place, ...seen };
  }
  const message = above ? `${above} has no key "${name}".` : `No page has a value for "${name}".`;
  const hint = nearest ?? "Give it a value, or if it may be absent, test for it or give it a default.";
  return { code: "unknown-variable", message, hint, ...place, ...seen };
}
