import { EventEmitter } from "node:events";
import type { Loose } from "../library.ts";

/** Eleventy's events. `emit` gives a promise of what the listeners return. */
export class Events extends EventEmitter {
  #inTurn = false;

  constructor() {
    super();
    this.setMaxListeners(0);
  }

  setHandlerMode(mode: "parallel" | "sequential"): void {
    this.#inTurn = mode === "sequential";
  }

  override emit(name: string | symbol, ...args: unknown[]): Loose {
    return this.#call(name, args);
  }

  async #call(name: string | symbol, args: unknown[]): Promise<unknown[]> {
    const results: unknown[] = [];
    for (const listener of this.rawListeners(name)) {
      const result = listener.apply(this, args);
      results.push(this.#inTurn ? await result : result);
    }
    return Promise.all(results);
  }
}
