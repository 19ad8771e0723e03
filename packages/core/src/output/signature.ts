import { lstatSync } from "node:fs";
import { crc32 } from "node:zlib";
import { chunksOf } from "../base/chunks.ts";
import type { Content } from "../base/source.ts";

/** A file's size and CRC-32, as `1204-1x9kq2f`. It tells a file that Kit wrote from one that took its place. */
export type Signature = string;

const signature = (size: number, checksum: number): Signature => `${size}-${checksum.toString(36)}`;

export function signatureOf(content: Content): Signature {
  return signature(Buffer.byteLength(content), crc32(content));
}

export function signatureOfFile(absolute: string): Signature {
  let [size, checksum] = [0, 0];
  for (const chunk of chunksOf(absolute)) {
    size += chunk.length;
    if (chunk.length > 0) checksum = crc32(chunk, checksum);
  }
  return signature(size, checksum);
}

export function sizeIn(signature: Signature): number {
  return Number.parseInt(signature, 10);
}

/** The size of the plain file at a path, if there is one. */
export function sizeAt(absolute: string): number | undefined {
  try {
    const found = lstatSync(absolute, { throwIfNoEntry: false });
    return found?.isFile() ? found.size : undefined;
  } catch {
    return undefined;
  }
}

/** The one of some signatures that the file at a path has. One that is only a size fits any file of that size. */
export function signatureAmong(absolute: string, signatures: readonly Signature[] = []): Signature | undefined {
  const size = signatures.length > 0 ? sizeAt(absolute) : undefined;
  if (!signatures.some((each) => sizeIn(each) === size)) return undefined;
  try {
    const found = signatureOfFile(absolute);
    return signatures.includes(found) || signatures.includes(String(size)) ? found : undefined;
  } catch {
    return undefined;
  }
}
