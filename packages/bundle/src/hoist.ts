import { type Buckets, DEFAULT } from "./blocks.ts";
import type { Request } from "./placeholder.ts";

/** Moves the code that `requests`, all for one bundle, would print twice to its default bucket. */
export function hoist(buckets: Buckets, requests: Request[]): void {
  const printed = new Set(requests.flatMap((request) => request.buckets.split(",")));
  // Code must not move to where the page never prints it.
  if (!printed.has(DEFAULT)) return;
  hoistRepeatedBuckets(buckets, requests);
  const others = [...printed].filter((bucket) => bucket !== DEFAULT);
  for (const bucket of others) {
    for (const code of buckets.get(bucket) ?? []) {
      const isRepeated = [...printed].some((other) => other !== bucket && buckets.get(other)?.has(code));
      if (isRepeated) move(buckets, bucket, code);
    }
  }
}

/** Moves all the code of a bucket that is printed twice. */
export function hoistRepeatedBuckets(buckets: Buckets, requests: Request[]): void {
  // A file that is linked twice, as beside a <noscript>, is still loaded once.
  for (const { kind, buckets: bucket } of requests) {
    if (kind !== "get" || bucket === DEFAULT || requests.filter((each) => each.buckets === bucket).length < 2) continue;
    for (const code of buckets.get(bucket) ?? []) move(buckets, bucket, code);
  }
}

function move(buckets: Buckets, bucket: string, code: string): void {
  buckets.get(bucket)?.delete(code);
  buckets.set(DEFAULT, (buckets.get(DEFAULT) ?? new Set<string>()).add(code));
}
