import { type Page, Value } from "@kit/core";

export const DEFAULT = "default";

/** One block of code that was added to a bundle. */
export type Block = [bundle: string, bucket: string, code: string];

/** One bundle's code on one page, by bucket. */
export type Buckets = Map<string, Set<string>>;

/** What other pages and `finish` need to know of a page. */
export interface Notes {
  /** What its content added. */
  blocks?: Block[];
  /** The buckets that it added to and never printed. */
  unused?: [bundle: string, bucket: string][];
}

/** What only the page itself needs, while it renders. */
export interface RenderState {
  /** What its layouts and the HTML pass added. */
  blocks: Block[];
  /** The placeholders that its own templates asked for, unlike those that came with another page's content. */
  asked: Set<string>;
  /** `bundle:bucket` for each bucket that it has printed. */
  printed: Set<string>;
  /** The code of collected elements, each with the page in whose content it stood. */
  origins: [code: string, origin: Page][];
  /** Whether its whole text came by. A page that an earlier build or another process made has its notes already. */
  isFilled?: boolean;
}

const states = new WeakMap<object, RenderState>();
const shownByContent = new WeakMap<object, readonly Page[]>();
const NONE: readonly Page[] = [];

export function stateOf(page: Page): RenderState {
  let state = states.get(page.key);
  if (!state) {
    state = { blocks: [], asked: new Set(), printed: new Set(), origins: [] };
    states.set(page.key, state);
  }
  return state;
}

export function dropState(page: Page): void {
  states.delete(page.key);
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
  const texts = (Array.isArray(code) ? code : [code]).map((each) => String(each || "").trim()).filter(Boolean);
  if (texts.length === 0) return;
  let { blocks } = stateOf(page);
  if (page.contentValue.waitsForCaller()) {
    const notes = openNotes(page);
    notes.blocks ??= [];
    blocks = notes.blocks;
  }
  for (const name of bucketsIn(bucket)) for (const text of texts) blocks.push([bundle, name, text]);
}

/** Call before a page's layouts run: the pages that they show are no part of its content. */
export function closeContent(page: Page): void {
  if (!shownByContent.has(page.key)) shownByContent.set(page.key, page.shown.size > 0 ? [...page.shown] : NONE);
}

/** All that a page has added itself. */
export function ownBlocks(page: Page): Block[] {
  return [...(notesOf(page)?.blocks ?? []), ...stateOf(page).blocks];
}

/**
 * A page's code by bundle, each block once: that of the content it shows, then its own. Asked on behalf of another
 * page, it leaves out what layouts add, since they may or may not have run yet.
 */
export function gather(page: Page, followContent: boolean): Map<string, Buckets> {
  const bundles = new Map<string, Buckets>();
  const take = (blocks: Block[] = []): void => {
    for (const [bundle, bucket, code] of blocks) {
      const buckets: Buckets = bundles.get(bundle) ?? new Map();
      bundles.set(bundle, buckets.set(bucket, (buckets.get(bucket) ?? new Set<string>()).add(code)));
    }
  };
  for (const each of contributorsTo(page, followContent)) take(notesOf(each)?.blocks);
  if (Value.current?.page === page) take(stateOf(page).blocks);
  return bundles;
}

/** The page that added the block with this text in it. Relative URLs in the block are read from there. */
export function originOf(text: string, page: Page, followContent: boolean): Page {
  const added = (each: Page): boolean => notesOf(each)?.blocks?.some(([, , code]) => code.includes(text)) ?? false;
  const collected = states.get(page.key)?.origins.find(([code]) => code.includes(text))?.[1];
  return contributorsTo(page, followContent).findLast(added) ?? collected ?? page;
}

/** The pages whose content a page shows, however deep, and then the page itself. */
function contributorsTo(page: Page, followContent: boolean): Page[] {
  if (!followContent || page.shown.size === 0) return [page];
  const pages: Page[] = [];
  const seen = new Set<Page>();
  const visit = (each: Page): void => {
    if (seen.has(each)) return;
    seen.add(each);
    const isOwn = each === page && Value.current?.page === page;
    for (const inner of isOwn ? each.shown : (shownByContent.get(each.key) ?? each.shown)) visit(inner);
    pages.push(each);
  };
  visit(page);
  return pages;
}
