// sharp has no synchronous calls, so `statsSync` runs this in a process of its own, with the image as its input.
import { buffer } from "node:stream/consumers";
import type { KitError } from "@kit/core";
import { readHeader } from "./header.ts";

try {
  process.stdout.write(
    JSON.stringify(await readHeader(await buffer(process.stdin), JSON.parse(process.argv[2] ?? "{}"))),
  );
} catch (error) {
  process.stderr.write((error as Error).message);
  process.exitCode = (error as KitError).code === "sharp-not-loaded" ? 2 : 1;
}
