import { setTimeout } from "node:timers/promises";
import { KitError } from "@kit/core";
import { reasonOf } from "./faults.ts";
import type { ImageConfig } from "./options.ts";

/** The milliseconds before each further try. */
const PAUSES = [200, 800];
/** The longest pause that a host's `Retry-After` gets. */
const LONGEST_PAUSE = 10_000;
/** The answers that may well be different a moment later. */
const PASSING = new Set([408, 425, 429, 500, 502, 503, 504]);

export interface Answer {
  bytes: Buffer;
  response: Response;
}

/**
 * Asks a host for a file, and again after a fault that may pass. With a copy to fall back on, a host that cannot be
 * reached is asked only once, so that a build with no network stays quick.
 */
export async function download(
  url: string,
  config: ImageConfig,
  hasCopy: boolean,
  stop?: AbortSignal,
): Promise<Answer> {
  const { cacheOptions, timeout } = config;
  for (let tries = 0; ; tries++) {
    const slow = AbortSignal.timeout(timeout);
    let reason: string;
    let pause = PAUSES[tries];
    try {
      const signal = stop ? AbortSignal.any([slow, stop]) : slow;
      const response = await fetch(url, { ...cacheOptions.fetchOptions, signal });
      if (response.ok) return { bytes: Buffer.from(await response.arrayBuffer()), response };
      await response.body?.cancel();
      reason = `the host answered ${response.status} ${response.statusText}`.trim();
      const asked = Math.min(LONGEST_PAUSE, Number(response.headers.get("retry-after")) * 1000 || 0);
      pause = pause && PASSING.has(response.status) ? Math.max(pause, asked) : undefined;
    } catch (error) {
      reason = slow.aborted ? `it took more than ${timeout / 1000} s` : whyFailed(error);
      if (slow.aborted || stop?.aborted || hasCopy) pause = undefined;
    }
    if (pause === undefined) {
      const hint = "Check the address, or give its <img> kit:ignore to leave it on its host.";
      throw new KitError("image-not-fetched", `The image ${url} could not be downloaded: ${reason}.`, { hint });
    }
    await setTimeout(pause, undefined, { signal: stop });
  }
}

function whyFailed(error: unknown): string {
  const { cause } = error as Error;
  return cause instanceof Error ? whyFailed(cause) : reasonOf(error) || String((error as NodeJS.ErrnoException).code);
}
