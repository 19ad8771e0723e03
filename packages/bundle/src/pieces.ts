import { type Page, Value } from "@kit/core";

export const DEFAULT = "default";

/** One block of code that was added to a bundle. */
export type Piece = [bundle: string, bucket: string, code: string];

/** One bundle's code on one page, by bucket. */
export type Buckets = Map<string, Set<string>>;

/** What other pages and `finish` need to know of a page. */
export interface Notes {
  /** What its content added. */
  pieces?: Piece[];
  /** The buckets that it added to and never printed. */
  unused?: [bundle: string, bucket: string][];
}

/** What only the page itself needs, while it renders. */
export interface Work {
  /** What its layouts and the HTML pass added. */
  pieces: Piece[];
  /** The placeholders that its own templates asked for, unlike those that came with another page's content. */
  asked: Set<string>;
  /** `bundle:bucket` for each bucket that it has printed. */
  printed: Set<string>;
}

const works = new WeakMap<Page, Work>();
const shownByContent = new WeakMap<Page, readonly Page[]>();
const NONE: readonly Page[] = [];

export function workOf(page: Page): Work {
  let work = works.get(page);
  if (!work) {
    work = { pieces: [], asked: new Set(), printed: new Set() };
    works.set(page, work);
  }
  return work;
}

export function endWork(page: Page): void {
  works.delete(page);
}

export const notesOf = (page: Page): Notes | undefined => page.notes.bundle as Notes | undefined;

export function openNotes(page: Page): Notes {
  page.notes.bundle ??= {};
  return page.notes.bundle as Notes;
}

/** Bucket names from a list, or from text with commas between them. */
export function bucketsIn(given: unknown): string[] {
  if (Array.isArray(given)) return given.map(String);
  return typeof given === "string" && given ? given.split(",") : [DEFAULT];
}

export function add(page: Page, bundle: string, code: unknown, bucket?: unknown): void {
  const blocks = (Array.isArray(code) ? code : [code]).map((each) => String(each || "").trim()).filter(Boolean);
  if (blocks.length === 0) return;
  let { pieces } = workOf(page);
  if (page.contentValue.waitsForCaller()) {
    const notes = openNotes(page);
    notes.pieces ??= [];
    pieces = notes.pieces;
  }
  for (const name of bucketsIn(bucket)) for (const block of blocks) pieces.push([bundle, name, block]);
}

/** Call before a page's layouts run: the pages that they show are no part of its content. */
export function closeContent(page: Page): void {
  if (!shownByContent.has(page)) shownByContent.set(page, page.shown.size > 0 ? [...page.shown] : NONE);
}

/** All that a page has added itself. */
export function ownPieces(page: Page): Piece[] {
  return [...(notesOf(page)?.pieces ?? []), ...workOf(page).pieces];
}

/**
 * A page's code by bundle, each block once: that of the content it shows, then its own. Asked on behalf of another
 * page, it leaves out what layouts add, since they may or may not have run yet.
 */
export function gather(page: Page, followContent: boolean): Map<string, Buckets> {
  const bundles = new Map<string, Buckets>();
  const take = (pieces: Piece[] = []): void => {
    for (const [bundle, bucket, code] of pieces) {
      const buckets: Buckets = bundles.get(bundle) ?? new Map();
      bundles.set(bundle, buckets.set(bucket, (buckets.get(bucket) ?? new Set<string>()).add(code)));
    }
  };
  const isOwn = Value.current?.page === page;
  const seen = new Set<Page>();
  const takeContent = (each: Page): void => {
    if (seen.has(each)) return;
    seen.add(each);
    const shown = each === page && isOwn ? each.shown : (shownByContent.get(each) ?? each.shown);
    if (followContent) for (const inner of shown) takeContent(inner);
    take(notesOf(each)?.pieces);
  };
  takeContent(page);
  if (isOwn) take(workOf(page).pieces);
  return bundles;
}
