import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { after, type Cache, explaining, type Maybe } from "@kit/core";
import { unreadable } from "./faults.ts";
import { type Header, readHeader } from "./header.ts";
import { formatsOf, type ImageConfig } from "./options.ts";
import { noSharp } from "./sharp.ts";

/** An image as it was given. It holds no pixels, and not the file either, so that a site can have thousands. */
export interface Source extends Header {
  /** Its path or URL. */
  name: string;
  /** Of its bytes. */
  hash: string;
  read(): Buffer;
}

/** Raised when a change to this package changes what it would put in the cache. */
const REVISION = 1;
let maker: string | undefined;

/** The cache key for work that sharp does. Its version is read from disk, since loading it takes longer than a warm build. */
export function keyOf(cache: Cache, ...inputs: unknown[]): string {
  if (!maker) {
    const manifest = join(dirname(createRequire(import.meta.url).resolve("sharp")), "..", "package.json");
    maker = `@kit/image ${REVISION}, sharp ${JSON.parse(readFileSync(manifest, "utf8")).version}`;
  }
  return cache.key(maker, JSON.stringify(inputs));
}

export function hashOf(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("base64url").replace(/[-_]/g, "");
}

/** Reads an image's header, or with a warm cache just hashes it. */
export function openSource(
  name: string,
  read: () => Buffer,
  { useCache, sharpOptions }: ImageConfig,
  cache: Cache,
  inspect: (bytes: Buffer, options: ImageConfig["sharpOptions"]) => Maybe<Header> = readHeader,
): Maybe<Source> {
  const bytes = read();
  const hash = hashOf(bytes);
  const key = keyOf(cache, "header 2", hash, sharpOptions);
  const kept = useCache && cache.get(key);
  if (kept) return { ...(JSON.parse(kept.toString()) as Header), name, hash, read };
  const inspected = explaining(
    () => inspect(bytes, sharpOptions),
    (error) => unreadable(name, error),
  );
  return after(inspected, (header) => {
    if (useCache) cache.set(key, JSON.stringify(header));
    return { ...header, name, hash, read };
  });
}

export function readHeaderSync(bytes: Buffer, options: ImageConfig["sharpOptions"]): Header {
  const script = fileURLToPath(new URL("print-header.js", import.meta.url));
  const ran = spawnSync(process.execPath, [script, JSON.stringify(options)], { input: bytes, encoding: "utf8" });
  if (ran.status === 2) throw noSharp(ran.stderr.replace(/^.*?: /, ""));
  if (ran.status !== 0) throw ran.error ?? new Error(ran.stderr);
  return JSON.parse(ran.stdout);
}

/** An image that is known only by what its user says of it. Its format is a guess, unless that is given too. */
export function describedSource(
  name: string,
  { width, height, format }: NonNullable<ImageConfig["remoteImageMetadata"]>,
): Source {
  const [named] = formatsOf(format ?? /\.(png|webp|avif|gif|svg)(?:[?#]|$)/i.exec(name)?.[1]);
  return {
    name,
    hash: hashOf(name),
    read: () => Buffer.alloc(0),
    format: named === undefined || named === "auto" ? "jpeg" : named,
    width,
    height,
    sideways: false,
    transparent: false,
  };
}
