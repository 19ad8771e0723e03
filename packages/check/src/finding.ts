import type { Diagnostic, Page } from "@kit/core";

/** A likely mistake. */
export interface Finding extends Diagnostic {
  /** Whether it shows on a page. */
  pages(page: Page): boolean;
}

/** The members of a finding that say which pages it was met on. */
export function metOn(pages: Set<Page>): Pick<Finding, "pages" | "page" | "count"> {
  const [first] = pages;
  return { pages: (page) => pages.has(page), page: first?.source.path, count: pages.size > 1 ? pages.size : undefined };
}
