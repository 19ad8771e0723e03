export type Key = string | symbol;

/** Whoever reads more keys of one object than this counts as reading them all. */
const MOST_KEYS = 64;

/** The keys that one reader has read of one object. Most read the same keys in the same order, and so share one of these. */
export class Keys {
  /** There is none for all keys. */
  readonly #keys: Set<Key> | undefined;
  readonly #longer = new Map<Key, Keys>();

  constructor(keys: Iterable<Key> = []) {
    const set = new Set(keys);
    this.#keys = set.size > MOST_KEYS ? undefined : set;
  }

  with(key: Key): Keys {
    if (!this.#keys || this.#keys.has(key)) return this;
    return this.#longer.get(key) ?? this.#longer.getOrInsert(key, new Keys([...this.#keys, key]));
  }

  hasAnyOf(keys: ReadonlySet<Key>): boolean {
    return !this.#keys?.isDisjointFrom(keys);
  }
}
