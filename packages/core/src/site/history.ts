import type { Page } from "./page.ts";

/** What a page read: files, the content of other pages, and data. */
export interface Reads {
  files: string[];
  content: string[];
  data: string[];
  /** Why it is rendered in every build, if it is. */
  always?: string;
}

/** What the plugin that skips pages answers for a `History`. */
export type Recall = Pick<History, "roleOf" | "elsewhere" | "forget" | "readsOf">;

/** What the builds of one site remember of each other. Pass it to each, one at a time, as `history`. */
export class History {
  /** Why the last build rendered each page that it did, by the page's id. */
  reasons: ReadonlyMap<string, string> = new Map();
  /** Whether a page changed data that others read, so that pages come out right only when built in order. */
  orderMatters = false;
  /** Whether the next rebuild can start from the files that have changed, and leave the rest of the site as it is. */
  isTracked = false;
  /** If it cannot, though `changed` was given: why not. */
  whyUntracked: string | undefined;
  /** Set by @kit/incremental, which does the remembering. Without it, a history knows nothing. */
  recall: Recall | undefined;

  /** What a file is to the last build: part of its setup, such as the config; something that it read; or neither. */
  roleOf(path: string): "setup" | "read" | undefined {
    return this.recall?.roleOf(path);
  }

  /** What the last build depended on that a tracking of the project's folder misses: links, and files outside it. */
  get elsewhere(): string[] {
    return this.recall?.elsewhere ?? [];
  }

  /** Has the next build render every page. */
  forget(): void {
    this.recall?.forget();
  }

  /** What a page read when it was last rendered. */
  readsOf(page: Page): Reads {
    return this.recall?.readsOf(page) ?? { files: [], content: [], data: [] };
  }
}
