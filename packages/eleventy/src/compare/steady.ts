// Loaded ahead of each generator in a comparison, so that a site that reads the clock or chance builds alike twice.
import crypto from "node:crypto";
import { syncBuiltinESMExports } from "node:module";

const now = Number(process.env.KIT_COMPARE_TIME);

globalThis.Date = new Proxy(Date, {
  construct: (real, args, target) => Reflect.construct(real, args.length > 0 ? args : [now], target),
  apply: (real) => new real(now).toString(),
  get: (real, name) => (name === "now" ? () => now : Reflect.get(real, name)),
});

// The generators call a site's code a different number of times, so a seeded sequence would not keep in step. Code
// that draws until it gets something new would never end, so after very many draws they become real.
const chance = Math.random;
let draws = 0;
Math.random = () => (++draws < 1_000_000 ? 0.4242424242424242 : chance());

const steady = <T extends ArrayBufferView>(bytes: T): T => {
  new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).fill(42);
  return bytes;
};
const uuid = (): string => "2a2a2a2a-2a2a-4a2a-aa2a-2a2a2a2a2a2a";
Object.assign(crypto, { randomFillSync: steady, randomUUID: uuid });
Object.assign(crypto.webcrypto, { getRandomValues: steady, randomUUID: uuid });
syncBuiltinESMExports();
