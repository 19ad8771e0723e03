import { type Build, KitError, type Page } from "@kit/core";
import { type Entry, emit, resultOf } from "./compiler.ts";
import type { Memory } from "./memory.ts";

/** What one build's pages have used. Skipped pages say so in their notes. */
interface Used {
  entries: Map<string, Entry>;
  /** The entry behind each URL that the `asset` filter gave. */
  byUrl: Map<string, Entry>;
  isPublished: boolean;
}

export function usedIn(build: Build): Used {
  return build
    .value("the assets in use", (): Used => ({ entries: new Map(), byUrl: new Map(), isPublished: false }))
    .get();
}

/** Notes that a page names an entry. Its files are published when all pages are done. */
export function use(entry: Entry, page: Page, memory: Memory): Promise<void> | undefined {
  const used = usedIn(page.build);
  const key = entry.join("\n");
  const noted = (page.notes.assets ?? []) as string[];
  if (!noted.includes(key)) page.notes.assets = [...noted, key];
  used.entries.set(key, entry);
  return used.isPublished ? publish(entry, page.build, memory) : undefined;
}

/** Publishes the files of every entry that a page names, and reports their errors and warnings. */
export async function publishAll(build: Build, memory: Memory): Promise<void> {
  const used = usedIn(build);
  const keys = new Set(used.entries.keys());
  for (const { notes } of build.pages) for (const key of (notes.assets ?? []) as string[]) keys.add(key);
  used.isPublished = true;
  for (const key of [...keys].sort()) await publish(key.split("\n") as Entry, build, memory);
}

async function publish(entry: Entry, build: Build, memory: Memory): Promise<void> {
  try {
    const { assets, warnings } = await resultOf(entry, build, memory).wait();
    for (const asset of assets) emit(asset, build);
    for (const warning of warnings) build.warn(warning);
  } catch (error) {
    build.fail(KitError.from(error, { file: entry[1], plugin: "assets" }));
  }
}
