import type { Build, Core, Element, Page, Place } from "@kit/core";

/** What is learnt of a page while it renders. A rebuild that skips the page brings it back. */
export interface Notes {
  missing?: { path: string[]; place: Place }[];
  links?: string[];
  ids?: string[];
  /** The sources of images with no `alt`. */
  noAlt?: string[];
  /** Whether it has a `<base>`, which changes what its links mean. */
  hasBase?: boolean;
}

const LAST = { after: ["assets", "bundle", "image", "links"] };

export function notesOf(page: Page): Notes {
  return (page.notes.check ?? {}) as Notes;
}

/** Whether @kit/links is there, and reports dead links itself. */
export function isLinkChecked(page: Page): boolean {
  return page.notes.links !== undefined;
}

export function takeNotes(core: Core): void {
  const linkChecked = new WeakSet<Build>();
  core.on("check", (page) => {
    if (isLinkChecked(page)) linkChecked.add(page.build);
  });
  core.on("missingValue", (path, place, page) => {
    const isSame = (other: { path: string[]; place: Place }): boolean =>
      other.place.line === place.line && other.place.file === place.file && String(other.path) === String(path);
    if (!notesOf(page).missing?.some(isSame)) add(page, "missing", { path, place });
  });
  core.html(
    "img",
    (image, page) => {
      if (needsAlt(image)) add(page, "noAlt", image.get("src") ?? "");
    },
    LAST,
  );
  core.html(
    "a, area, base, link, img, script, source, video, audio, track, iframe, [id]",
    (element, page) => {
      if (!linkChecked.has(page.build)) noteLinks(element, page);
    },
    LAST,
  );
}

function needsAlt(image: Element): boolean {
  const isDecoration = /^(?:none|presentation)$/.test(image.get("role") ?? "") || image.get("aria-hidden") === "true";
  // The last two are how Alpine and Vue set it.
  const names = ["alt", "aria-label", "aria-labelledby", ":alt", "x-bind:alt"];
  return !isDecoration && names.every((name) => image.get(name) === undefined);
}

function noteLinks(element: Element, page: Page): void {
  if (element.tag === "base") page.notes.check = { ...notesOf(page), hasBase: true };
  const id = element.get("id") ?? (element.tag === "a" ? element.get("name") : undefined);
  if (id) add(page, "ids", id);
  for (const name of ["href", "src", "poster"]) {
    const url = element.get(name)?.trim();
    if (url && !/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url)) add(page, "links", url);
  }
}

function add<Key extends Exclude<keyof Notes, "hasBase">>(page: Page, key: Key, item: Required<Notes>[Key][0]): void {
  page.notes.check ??= {};
  const notes = page.notes.check as Record<string, unknown[]>;
  notes[key] ??= [];
  notes[key].push(item);
}
