import type { Core, Page, Place } from "@kit/core";

/** A path of a page's data that a template printed, and that had no value. */
export interface Missing {
  path: string[];
  place: Place;
}

/** They are kept in the page's notes, so a rebuild that skips the page brings them back. */
export function missingOn(page: Page): Missing[] {
  return (page.notes.check ?? []) as Missing[];
}

export function noteMissingValues(core: Core): void {
  core.on("missingValue", (path, place, page) => {
    const isSame = (other: Missing): boolean =>
      other.place.line === place.line && other.place.file === place.file && String(other.path) === String(path);
    if (!missingOn(page).some(isSame)) page.notes.check = [...missingOn(page), { path, place }];
  });
}
