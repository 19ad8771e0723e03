import { explaining, KitError, type Page } from "@kit/core";

/** Runs `work`, and blames its failure on the place that gave the post's data a key. */
export function blamingKey<T>(post: Page, key: string, work: () => T): T {
  return explaining(work, (error) => KitError.from(error, post.placeOf(key))) as T;
}
