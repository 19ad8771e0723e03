export type Key = string | symbol;

/** The keys that one reader has read of one object. */
export type Keys = ReadonlySet<Key>;

/** Whoever reads more keys of one object than this counts as reading them all. */
const MOST_KEYS = 64;

export const NO_KEYS: Keys = new Set();
const ALL_KEYS: Keys = new Set();

export function overlap(read: Keys, changed: Keys): boolean {
  return read === ALL_KEYS || !read.isDisjointFrom(changed);
}

/** Most readers read the same keys in the same order. This has them share one set, which is never changed. */
export class KeySets {
  readonly #longer = new Map<Keys, Map<Key, Keys>>();

  with(keys: Keys, key: Key): Keys {
    if (keys === ALL_KEYS || keys.has(key)) return keys;
    if (keys.size === MOST_KEYS) return ALL_KEYS;
    const longer = this.#longer.get(keys) ?? this.#longer.getOrInsert(keys, new Map());
    return longer.get(key) ?? longer.getOrInsert(key, new Set(keys).add(key));
  }

  /** Lets go of the sets that no reader has any more. */
  clear(): void {
    this.#longer.clear();
  }
}
