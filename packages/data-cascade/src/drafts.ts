import type { Page } from "@kit/core";
import { dateOf } from "./page-date.ts";

/** Whether a page is part of this build. Drafts are only while someone works on the site, or asks for them. */
export function isPublished(page: Page, future: boolean): boolean {
  const { drafts, mode = "build" } = page.build.options;
  if (drafts ?? mode !== "build") return true;
  const { draft } = page.data;
  // Template strings and spreadsheets can only say it in text.
  if (draft === true || (typeof draft === "string" && /^(?:true|yes)$/i.test(draft))) return false;
  return future || dateOf(page).getTime() <= Date.now();
}
