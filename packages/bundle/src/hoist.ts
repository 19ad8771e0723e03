import { type Buckets, DEFAULT } from "./pieces.ts";
import type { Request } from "./placeholder.ts";

/** Moves the code that `requests`, all for one bundle, would print twice to its default bucket. */
export function hoist(buckets: Buckets, requests: Request[], compatible: boolean): void {
  const printed = new Set(requests.flatMap((request) => request.buckets.split(",")));
  // Code must not move to where the page never prints it, though in Eleventy it does.
  if (!compatible && !printed.has(DEFAULT)) return;
  const move = (bucket: string, code: string): void => {
    buckets.get(bucket)?.delete(code);
    buckets.set(DEFAULT, (buckets.get(DEFAULT) ?? new Set<string>()).add(code));
  };
  // A file that is linked twice, as beside a <noscript>, is still loaded once.
  for (const { kind, buckets: bucket } of requests) {
    if (kind !== "get" || bucket === DEFAULT || requests.filter((each) => each.buckets === bucket).length < 2) continue;
    for (const code of buckets.get(bucket) ?? []) move(bucket, code);
  }
  if (compatible) return;
  const others = [...printed].filter((bucket) => bucket !== DEFAULT);
  for (const bucket of others) {
    for (const code of buckets.get(bucket) ?? []) {
      if ([...printed].some((other) => other !== bucket && buckets.get(other)?.has(code))) move(bucket, code);
    }
  }
}
