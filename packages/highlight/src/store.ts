import type { Build } from "@kit/core";

/** Files of another version have other keys, and are never read. */
const VERSION = 1;
/** The most bytes that a file keeps of blocks which the last build did not use. */
const MOST_UNUSED = 8 * 2 ** 20;
/** As much again as was used is kept, or at least this, so that going back to an older branch or theme stays cheap. */
const LEAST_UNUSED = 2 ** 16;

/** A highlighted block. */
export interface Coloured {
  html: string;
  /** Set if its language is unknown. */
  hint?: string;
}

interface Entry {
  /** As bytes, which the garbage collector does not move. */
  html: Buffer;
  hint?: string;
  isUsed: boolean;
}

interface Shard {
  /** The most recently used come first. */
  entries: Map<string, Entry>;
  isChanged: boolean;
}

type Index = [key: string, length: number, hint?: string][];

/**
 * Highlighted blocks, in 16 files of the build's cache, which sees to damage and to builds that run at once. Each is a
 * line of JSON with its blocks' keys and lengths, and then their HTML. A key is hexadecimal, and its first digit picks the file.
 */
export class Store {
  readonly #cache: Build["cache"];
  readonly #shards = new Map<string, Shard>();

  constructor(cache: Build["cache"]) {
    this.#cache = cache;
  }

  has(key: string): boolean {
    return this.#shardOf(key).entries.has(key);
  }

  get(key: string): Coloured | undefined {
    const entry = this.#shardOf(key).entries.get(key);
    if (!entry) return undefined;
    entry.isUsed = true;
    return { html: entry.html.toString(), hint: entry.hint };
  }

  set(key: string, { html, hint }: Coloured): void {
    const shard = this.#shardOf(key);
    shard.entries.set(key, { html: Buffer.from(html), hint, isUsed: true });
    shard.isChanged = true;
  }

  /** Writes the files that have gained blocks. A build that skipped pages cannot tell which blocks are no longer wanted. */
  save(skippedPages: boolean): void {
    for (const [digit, { entries, isChanged }] of this.#shards) {
      if (!isChanged) continue;
      const kept = [...entries].filter(([, { isUsed }]) => isUsed);
      const used = kept.reduce((sum, [, { html }]) => sum + html.length, 0);
      let room = skippedPages ? MOST_UNUSED : Math.min(Math.max(used, LEAST_UNUSED), MOST_UNUSED);
      for (const [key, entry] of entries) {
        if (entry.isUsed || entry.html.length > room) continue;
        room -= entry.html.length;
        kept.push([key, entry]);
      }
      this.#cache.set(this.#fileKey(digit), encode(kept));
    }
    this.#shards.clear();
  }

  #fileKey(digit: string): string {
    return this.#cache.key("highlighted blocks", String(VERSION), digit);
  }

  #shardOf(key: string): Shard {
    const digit = key.charAt(0);
    const shard = this.#shards.get(digit) ?? {
      entries: decode(this.#cache.get(this.#fileKey(digit))),
      isChanged: false,
    };
    this.#shards.set(digit, shard);
    return shard;
  }
}

function encode(entries: [string, Entry][]): Buffer {
  const index: Index = entries.map(([key, { html, hint }]) => [key, html.length, hint ?? ""]);
  return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...entries.map(([, { html }]) => html)]);
}

function decode(bytes: Buffer | undefined): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  if (!bytes) return entries;
  let at = bytes.indexOf("\n") + 1;
  for (const [key, length, hint] of JSON.parse(bytes.toString("utf8", 0, at)) as Index) {
    entries.set(key, { html: bytes.subarray(at, at + length), hint, isUsed: false });
    at += length;
  }
  return entries;
}
