import type { Cache } from "@kit/core";
import type { LimitFunction } from "p-limit";
import type { Recipe } from "./options.ts";
import { decoding, encoding, Pixels } from "./pixels.ts";
import type { Variant } from "./plan.ts";
import { keyOf, type Source } from "./source.ts";

/** A file that has been asked for. */
interface Order {
  /** Names its content, in the cache too. */
  key: string;
  variant: Variant;
  options: object;
  /** Who has yet to fetch it. */
  takers: Set<unknown>;
  made?: Promise<Buffer>;
}

/** A file that is made when it is wanted. */
export interface Pending {
  /** The same for the same content. */
  key: string;
  bytes(): Promise<Buffer>;
}

/** Makes files from the cache or, failing that, with sharp. */
export class Encoder {
  readonly #cache: Cache;
  readonly #limit: LimitFunction;
  readonly #together: boolean;
  readonly #ordersBySource = new Map<string, Map<string, Order>>();

  /** With `together`, the first file of a source that is wanted makes all the others ordered so far, from one decoding. */
  constructor(cache: Cache, limit: LimitFunction, together: boolean) {
    this.#cache = cache;
    this.#limit = limit;
    this.#together = together;
  }

  /** Notes that a file will be wanted. Once encoded, it stays in memory until each `taker` has had it. */
  order(source: Source, recipe: Recipe, variant: Variant, taker: unknown): Pending {
    if (variant.verbatim) return { key: source.hash, bytes: async () => source.read() };
    const pixels = JSON.stringify([source.hash, decoding(recipe), recipe.useCache]);
    const options = encoding(recipe, variant.format);
    const key = keyOf(this.#cache, source.hash, decoding(recipe), variant, options);
    const orders = this.#ordersBySource.get(pixels) ?? new Map<string, Order>();
    const order: Order = orders.get(key) ?? { key, variant, options, takers: new Set() };
    this.#ordersBySource.set(pixels, orders.set(key, order));
    order.takers.add(taker);
    const bytes = async (): Promise<Buffer> => {
      try {
        const ready = order.made ?? (recipe.useCache ? this.#cache.get(key) : undefined);
        if (ready) return await ready;
        const others = this.#together ? [...orders.values()].filter((other) => other !== order) : [];
        this.#make(source, recipe, [order, ...others.filter((other) => this.#isDue(other, recipe))]);
        return await (order.made as Promise<Buffer>);
      } finally {
        order.takers.delete(taker);
        if (order.takers.size === 0) order.made = undefined;
      }
    };
    return { key, bytes };
  }

  /** Throws if a source cannot be decoded to its end. */
  async verify(source: Source, recipe: Recipe): Promise<void> {
    const key = keyOf(this.#cache, "whole", source.hash, recipe.sharpOptions);
    if (recipe.useCache && this.#cache.get(key)) return;
    await this.#limit(() => new Pixels(source, recipe).verify());
    if (recipe.useCache) this.#cache.set(key, "");
  }

  #isDue({ made, takers, key }: Order, { useCache }: Recipe): boolean {
    return !made && takers.size > 0 && !(useCache && this.#cache.get(key));
  }

  #make(source: Source, recipe: Recipe, orders: Order[]): void {
    const outcomes = this.#limit(() => {
      const pixels = new Pixels(source, recipe);
      return Promise.allSettled(
        orders.map(async ({ key, variant, options }) => {
          const bytes = await pixels.encode(variant, options);
          if (recipe.useCache) this.#cache.set(key, bytes);
          return bytes;
        }),
      );
    });
    for (const [index, order] of orders.entries()) {
      order.made = outcomes.then((all) => {
        const outcome = all[index] as PromiseSettledResult<Buffer>;
        return outcome.status === "fulfilled" ? outcome.value : Promise.reject(outcome.reason);
      });
      // Its takers report the failure; until one comes, it must not count as unhandled.
      order.made.catch(() => {});
    }
  }
}
