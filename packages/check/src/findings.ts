import type { Build, Diagnostic, Page } from "@kit/core";
import { misspeltKeys } from "./front-matter.ts";
import { missingAlts } from "./images.ts";
import { deadLinks } from "./links.ts";
import type { Scope } from "./scope.ts";
import { SiteData } from "./site-data.ts";
import { Sources } from "./sources.ts";
import { unknownNames } from "./variables.ts";

const known = new WeakMap<Build, Promise<SiteData>>();

/** A finished build's warnings and other likely mistakes: all, or those that concern one page. */
export async function findMistakes(build: Build, ignore: string[], page?: Page): Promise<Diagnostic[]> {
  if (!known.has(build)) known.set(build, SiteData.of(build));
  const data = await (known.get(build) as Promise<SiteData>);
  const sources = new Sources(build);
  const files = page ? sources.usedBy(page) : new Set(sources.all);
  const scope: Scope = { build, pages: page ? [page] : build.pages, files, sources, data, ignore };
  const own = [
    ...unknownNames(scope),
    ...misspeltKeys(scope),
    ...(await deadLinks(scope)),
    ...(await missingAlts(scope)),
  ];
  // A warning that many pages meet names only the first.
  const concernsPage = ({ file = "", page: first, count }: Diagnostic): boolean =>
    !page || [file, first].includes(page.source.path) || (count !== undefined && files.has(file));
  return [...build.warnings.filter(concernsPage), ...own.map((finding) => ({ ...finding, plugin: "check" }))];
}
