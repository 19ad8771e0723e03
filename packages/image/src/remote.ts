import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Cache } from "@kit/core";
import type { LimitFunction } from "p-limit";
import { download } from "./download.ts";
import { isImageFault } from "./faults.ts";
import type { ImageConfig } from "./options.ts";
import { Pixels } from "./pixels.ts";
import { describedSource, openSource, type Source } from "./source.ts";

/** The part of eleventy-fetch's RemoteAssetCache that is used here. It ships no types. */
interface Copy {
  readonly cachePath: string;
  readonly cachedObject: unknown;
  isCacheValid(): boolean;
  getCachedContents(): Buffer | undefined;
  save(bytes: Buffer, type: "buffer", metadata: object): Promise<void>;
}

/** Where and how downloads happen. */
export interface Network {
  cache: Cache;
  /** The project's folder. */
  root: string;
  readOnly: boolean;
  limit: LimitFunction;
  stop?: AbortSignal;
}

/**
 * eleventy-fetch remembers, for the whole process, that a file was not in its cache. Only the object that went on to
 * save the file knows better, so that object is kept.
 */
const copies = new Map<string, Copy>();

export function isRemote(src: string): boolean {
  return /^https?:\/\//i.test(src);
}

/** Whether opening a remote image means asking its host. */
export function needsHost(url: string, config: ImageConfig, network: Network): boolean {
  return !isDescribed(config) && !copyOf(url, config, network).isCacheValid();
}

/** A remote image: from the cache while that is fresh or the host fails, and otherwise from the host. */
export async function openRemote(url: string, config: ImageConfig, network: Network): Promise<Source> {
  if (config.remoteImageMetadata && isDescribed(config)) return describedSource(url, config.remoteImageMetadata);
  const { cache, limit, stop, readOnly } = network;
  const copy = copyOf(url, config, network);
  const open = async (bytes: Buffer): Promise<Source> => openSource(url, () => bytes, config, cache);
  const kept = async (): Promise<Source | undefined> => {
    const bytes = copy.cachedObject ? copy.getCachedContents() : undefined;
    // A damaged copy is as good as none.
    return bytes && open(bytes).catch((error) => (isImageFault(error) ? undefined : Promise.reject(error)));
  };
  const fresh = copy.isCacheValid() ? await kept() : undefined;
  if (fresh) return fresh;
  try {
    const hasCopy = Boolean(copy.cachedObject);
    const { bytes, response } = await limit(() => download(url, config, hasCopy, stop));
    const source = await open(bytes);
    // Only an image that is whole takes the place of the copy.
    const isNew = hasCopy && !copy.getCachedContents()?.equals(bytes);
    if (isNew && source.format !== "svg") await new Pixels(source, config).verify();
    const about = { url: response.url, status: response.status, headers: Object.fromEntries(response.headers) };
    if (!(config.cacheOptions.dryRun ?? readOnly)) await copy.save(bytes, "buffer", { response: about });
    return source;
  } catch (error) {
    const expired = isImageFault(error) ? await kept() : undefined;
    if (expired) return expired;
    throw error;
  }
}

function isDescribed({ remoteImageMetadata, statsOnly, urlFormat }: ImageConfig): boolean {
  return Boolean(remoteImageMetadata && (statsOnly || urlFormat));
}

function copyOf(url: string, { cacheOptions }: ImageConfig, { root, readOnly }: Network): Copy {
  const directory = resolve(root, cacheOptions.directory ?? ".cache");
  const options = { dryRun: readOnly, ...cacheOptions, directory, type: "buffer" };
  const key = JSON.stringify([url, options]);
  let copy = copies.get(key);
  if (copy) return copy;
  const { RemoteAssetCache } = createRequire(import.meta.url)("@11ty/eleventy-fetch");
  copy = new RemoteAssetCache(url, directory, options) as Copy;
  try {
    void copy.cachedObject;
  } catch {
    // A damaged record would fail every build until someone deleted it.
    writeFileSync(copy.cachePath, "null");
  }
  copies.set(key, copy);
  return copy;
}
