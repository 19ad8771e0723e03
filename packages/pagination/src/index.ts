import { posix } from "node:path";
import { after, inTurn, type Page, type Plugin, readOptions } from "@kit/core";
import { checkClash } from "./clashes.ts";
import { joinSpellings } from "./groups.ts";
import { paginate } from "./series.ts";

export type {} from "@kit/contracts";

/** Turns a page with `pagination` in its data into a series of pages. */
export default function pagination(given: Record<string, never> = {}): Plugin {
  readOptions("pagination", {}, given);
  return {
    name: "pagination",
    tracked: true,
    needs: ["@kit/data-cascade"],
    setup(core) {
      core.on("expand", (pages) => {
        if (!pages.some(isPaginated)) return pages;
        const series: Page[][] = [];
        const done = inTurn(pages, (page) =>
          after(isPaginated(page) ? paginate(page) : [page], (made) => series.push(made)),
        );
        return after(done, () => series.flat());
      });
      core.on("route", (path, page) => (path && isPaginated(page) ? routeOf(path, page) : path), {
        after: "permalinks",
      });
      core.on("compute", joinSpellings, { after: ["collections", "locale-yaml"] });
    },
  };
}

function isPaginated(page: Page): boolean {
  return page.given.pagination !== undefined && page.given.pagination !== false;
}

function routeOf(given: string, page: Page): string {
  const path = inSubfolder(given, page);
  checkClash(path, page);
  return path;
}

/** With no permalink to tell them apart, the pages of a series go into folders below the first. */
function inSubfolder(path: string, page: Page): string {
  if (page.data.permalink) return path;
  const { group, pageNumber, pagePath } = page.given.pagination as {
    group?: unknown;
    pageNumber: number;
    pagePath: string;
  };
  const slug = (text: unknown): unknown => page.build.functions.context(page).slugify?.(text) ?? text;
  const folder = group === undefined ? String(pageNumber || "") : `${slug(group)}/${pagePath}`;
  return posix.join(posix.dirname(path), folder, posix.basename(path));
}
