import type { Build, Page, Place } from "@kit/core";
import type { Notes } from "./notes.ts";
import { followInSite } from "./resolve.ts";

/** One link, in a page or in a stylesheet that was copied. */
export type Use = { written: string; tag: string } & (
  | { page: Page }
  | { page?: undefined; place: () => Required<Pick<Place, "file">> & Place }
);

/** The links of a site, by where they lead from its root. One that climbs out of the path prefix is under its own text. */
export type Uses = Map<string, Use[]>;

export function addUse(uses: Uses, url: string, use: Use): void {
  const known = uses.get(url);
  if (known) known.push(use);
  else uses.set(url, [use]);
}

/** The links in the pages' notes, but for those that plainly lead to a page. */
export function usesIn(pages: Map<string, Page>, build: Build): Uses {
  const uses: Uses = new Map();
  for (const [url, page] of pages) {
    const [links = ""] = (page.notes.links ?? []) as Partial<Notes>;
    for (const link of links.split("\n")) {
      if (link === "" || pages.has(link)) continue;
      const [target = "", written = target, tag = "a"] = link.split("\t");
      if (tag === "a" && pages.has(target)) continue;
      const followed = target.startsWith("/") ? target : followInSite(target, url, build);
      // The steps are the mark of a URL that has the path prefix already.
      addUse(uses, followed ?? target, { page, written: written.replace(/^(?:\/\.){2}(?=\/)/, ""), tag });
    }
  }
  return uses;
}
