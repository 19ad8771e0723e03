import type { Data, Page } from "@kit/core";
import { dateOf } from "./page-date.ts";
import { kitRules } from "./rules.ts";

/** Whether a page is part of this build. Drafts are only while someone works on the site, or asks for them. */
export function isPublished(page: Page, future: boolean): boolean {
  return showsDrafts(page) || !isDraft(page, future);
}

/** Whether a plain build leaves a page out. */
export function isDraft(page: Page, future: boolean): boolean {
  const { draft } = page.data;
  // Template strings and spreadsheets can only say it in text.
  if (draft === true || (typeof draft === "string" && /^(?:true|yes)$/i.test(draft))) return true;
  const isAhead = !future && dateOf(page, kitRules).getTime() > Date.now();
  if (isAhead) page.build.recheck();
  return isAhead;
}

/** Whether a paginated source is sure to be left out, so that what it pages through need not exist yet. */
export function isDraftSeries(page: Page): boolean {
  const { draft, pagination, computed, eleventyComputed } = page.given;
  if (draft !== true || !pagination || showsDrafts(page)) return false;
  return [computed, eleventyComputed].every((recipes) => (recipes as Data | undefined)?.draft === undefined);
}

function showsDrafts({ build }: Page): boolean {
  const { drafts, mode = "build" } = build.options;
  return drafts ?? mode !== "build";
}
