import type { Cache } from "@kit/core";
import type { LimitFunction } from "p-limit";
import type { ImageConfig } from "./options.ts";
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
  waiting: Set<unknown>;
  made?: Promise<Buffer>;
}

/** The orders that one decoding of a source can fill. */
interface Batch {
  source: Source;
  config: ImageConfig;
  orders: Map<string, Order>;
  /** Whether all its orders so far are cached or under way. */
  started: boolean;
  /** The batch that was opened after it. */
  next?: Batch;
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
  readonly #batches = new Map<string, Batch>();
  #last: Batch | undefined;

  /** With `together`, every file that is ordered will be wanted, so work can start before it is asked for. */
  constructor(cache: Cache, limit: LimitFunction, together: boolean) {
    this.#cache = cache;
    this.#limit = limit;
    this.#together = together;
  }

  /** Notes that a file will be wanted. Once encoded, it stays in memory until each `taker` has had it. */
  order(source: Source, config: ImageConfig, variant: Variant, taker: unknown): Pending {
    if (variant.verbatim) return { key: source.hash, bytes: async () => source.read() };
    const options = encoding(config, variant.format);
    const key = keyOf(this.#cache, source.hash, decoding(config), variant, options);
    const batch = this.#batchOf(source, config);
    const order: Order = batch.orders.get(key) ?? { key, variant, options, waiting: new Set() };
    batch.orders.set(key, order);
    batch.started = false;
    order.waiting.add(taker);
    const bytes = async (): Promise<Buffer> => {
      try {
        const kept = !order.made && config.useCache && this.#cache.get(key);
        if (kept) return kept;
        if (this.#together) this.#startFrom(batch);
        if (!order.made) this.#make(batch, [order]);
        return await (order.made as Promise<Buffer>);
      } finally {
        order.waiting.delete(taker);
        if (order.waiting.size === 0) order.made = undefined;
      }
    };
    return { key, bytes };
  }

  /** Throws if a source cannot be decoded to its end. */
  async verify(source: Source, config: ImageConfig): Promise<void> {
    const key = keyOf(this.#cache, "whole", source.hash, config.sharpOptions);
    if (config.useCache && this.#cache.get(key)) return;
    await this.#limit(() => new Pixels(source, config).verify());
    if (config.useCache) this.#cache.set(key, "");
  }

  #batchOf(source: Source, config: ImageConfig): Batch {
    const name = JSON.stringify([source.hash, decoding(config), config.useCache]);
    let batch = this.#batches.get(name);
    if (!batch) {
      batch = { source, config, orders: new Map(), started: false };
      if (this.#last) this.#last.next = batch;
      this.#last = batch;
      this.#batches.set(name, batch);
    }
    return batch;
  }

  /** Starts a batch and the next few. The core asks for a handful of files at a time, too few to keep processors busy. */
  #startFrom(first: Batch): void {
    let batch: Batch | undefined = first;
    for (let count = 0; batch && count <= this.#limit.concurrency; count++, batch = batch.next) {
      if (batch.started) continue;
      batch.started = true;
      const { useCache } = batch.config;
      const due = [...batch.orders.values()].filter(
        ({ made, waiting, key }) => !made && waiting.size > 0 && !(useCache && this.#cache.get(key)),
      );
      this.#make(batch, due);
    }
  }

  #make({ source, config }: Batch, orders: Order[]): void {
    const outcomes = this.#limit(() => {
      const pixels = new Pixels(source, config);
      return Promise.allSettled(
        orders.map(async ({ key, variant, options }) => {
          const bytes = await pixels.encode(variant, options);
          if (config.useCache) this.#cache.set(key, bytes);
          return bytes;
        }),
      );
    });
    for (const [index, order] of orders.entries()) {
      order.made = outcomes.then((all) => {
        const outcome = all[index] as PromiseSettledResult<Buffer>;
        return outcome.status === "fulfilled" ? outcome.value : Promise.reject(outcome.reason);
      });
      // The pages that wait for it report the failure; until one comes, it must not count as unhandled.
      order.made.catch(() => {});
    }
  }
}
