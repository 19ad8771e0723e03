import { after, type Build, KitError, type Maybe, type Page } from "@kit/core";
import { type Entry, emit, resultOf } from "./compiler.ts";
import type { Memory } from "./memory.ts";

/** What a page keeps in its notes. */
interface Notes {
  /** The entries that it names, each with its parts on separate lines. */
  entries: string[];
  /** The source of each script whose URL the `asset` filter gave. */
  scripts?: Record<string, string>;
}

const notesOf = (page: Page): Notes => (page.notes.assets as Notes | undefined) ?? { entries: [] };

/** The entries that were named in this process. Notes miss those of a page that is no part of the site, as a feed's is. */
const strays = (build: Build): { keys: Set<string>; isOver: boolean } =>
  build.value("the assets in use", () => ({ keys: new Set<string>(), isOver: false })).get();

/** Notes that a page names an entry. Its files are published when all pages are done. */
export function use(entry: Entry, page: Page, memory: Memory): Promise<void> | undefined {
  const key = entry.join("\n");
  const notes = notesOf(page);
  if (!notes.entries.includes(key)) page.notes.assets = { ...notes, entries: [...notes.entries, key] };
  const { keys, isOver } = strays(page.build);
  keys.add(key);
  return isOver ? publish(entry, page.build, memory) : undefined;
}

/**
 * Like `use`, for a filter. One in computed data runs for whichever page reads that data, and in a divided build its own
 * page's notes may come from another process.
 */
export function useInFilter(entry: Entry, page: Page, memory: Memory): Maybe<void> {
  const { build } = page;
  const emitAll = async (): Promise<void> => {
    for (const asset of (await resultOf(entry, build, memory).wait()).assets) emit(asset, build);
  };
  return after(use(entry, page, memory), () =>
    build.isDivided ? build.value(`the files of ${entry.join(" ")}`, emitAll).wait() : undefined,
  );
}

export function noteScript(url: string, file: string, page: Page): void {
  const notes = notesOf(page);
  page.notes.assets = { ...notes, scripts: { ...notes.scripts, [url]: file } };
}

/** The source behind a URL that the `asset` filter gave to one of some pages. */
export function scriptAt(url: string, ...pages: Page[]): string | undefined {
  return pages.map((page) => notesOf(page).scripts?.[url]).find(Boolean);
}

/** Publishes the files of every entry that a page names, and reports their errors and warnings. */
export async function publishAll(build: Build, memory: Memory): Promise<void> {
  const used = strays(build);
  const keys = new Set([...used.keys, ...build.pages.flatMap((page) => notesOf(page).entries)]);
  used.isOver = true;
  for (const key of [...keys].sort()) await publish(key.split("\n") as Entry, build, memory);
}

async function publish(entry: Entry, build: Build, memory: Memory): Promise<void> {
  try {
    const { assets, warnings, error } = await resultOf(entry, build, memory).wait();
    for (const asset of assets) emit(asset, build);
    for (const warning of warnings) build.warn(warning);
    if (error) throw error;
  } catch (error) {
    build.fail(KitError.from(error, { file: entry[1], plugin: "assets" }));
  }
}
