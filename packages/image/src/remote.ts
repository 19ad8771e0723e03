import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { type Cache, KitError } from "@kit/core";
import { reasonOf } from "./faults.ts";
import type { Recipe } from "./options.ts";
import { describedSource, openSource, type Source } from "./source.ts";

/** The part of eleventy-fetch's RemoteAssetCache that is used here. It ships no types. */
interface Download {
  readonly cachePath: string;
  readonly cachedObject: unknown;
  fetch(options: object): Promise<Buffer | undefined>;
  getCachedContents(): Buffer | undefined;
  wasLastFetchCacheHit(): boolean;
}

/**
 * eleventy-fetch remembers, for the whole process, that a file was not in its cache. Only the object that went on to
 * save the file knows better, so that object is kept.
 */
const downloads = new Map<string, Download>();

export function isRemote(src: string): boolean {
  return /^https?:\/\//i.test(src);
}

/** A remote image: from the cache while that is fresh or the host fails, and otherwise from the host. */
export async function openRemote(
  url: string,
  recipe: Recipe,
  cache: Cache,
  root: string,
  readOnly: boolean,
): Promise<Source> {
  const { remoteImageMetadata, statsOnly, urlFormat } = recipe;
  if (remoteImageMetadata && (statsOnly || urlFormat)) return describedSource(url, remoteImageMetadata);
  const download = downloadOf(url, recipe, root, readOnly);
  const open = async (duration?: string): Promise<Source> => {
    const bytes = await fetchBytes(download, url, recipe, duration);
    return openSource(url, () => bytes, recipe, cache);
  };
  try {
    return await open();
  } catch (error) {
    // What was kept is no image: a damaged file, or the page of an error that may have passed.
    if (download.wasLastFetchCacheHit()) return open("0s");
    throw error;
  }
}

function downloadOf(url: string, { cacheOptions }: Recipe, root: string, dryRun: boolean): Download {
  const directory = resolve(root, cacheOptions.directory ?? ".cache");
  const options = { dryRun, ...cacheOptions, directory, type: "buffer" };
  const key = JSON.stringify([url, options]);
  let download = downloads.get(key);
  if (download) return download;
  const { RemoteAssetCache } = createRequire(import.meta.url)("@11ty/eleventy-fetch");
  download = new RemoteAssetCache(url, directory, options) as Download;
  try {
    void download.cachedObject;
  } catch {
    // A damaged record would fail every build until someone deleted it.
    writeFileSync(download.cachePath, "null");
  }
  downloads.set(key, download);
  return download;
}

async function fetchBytes(download: Download, url: string, recipe: Recipe, duration?: string): Promise<Buffer> {
  const { cacheOptions, timeout } = recipe;
  const signal = AbortSignal.timeout(timeout);
  let failure: unknown = new Error("its cached copy is gone");
  const fetched = await download
    .fetch({ duration, fetchOptions: { ...cacheOptions.fetchOptions, signal } })
    .catch((error) => {
      failure = error;
      // With a duration of 0s, eleventy-fetch does not fall back by itself.
      return download.cachedObject ? download.getCachedContents() : undefined;
    });
  if (fetched) return fetched;
  const reason = signal.aborted ? `it took more than ${timeout / 1000} s` : whyFailed(failure);
  const hint = "Check the address, or give its <img> kit:ignore to leave it on its host.";
  throw new KitError("image-not-fetched", `The image ${url} could not be downloaded: ${reason}.`, { hint });
}

function whyFailed(error: unknown): string {
  const { cause } = error as Error;
  if (cause instanceof Response) return `the host answered ${cause.status} ${cause.statusText}`.trim();
  return cause instanceof Error ? whyFailed(cause) : reasonOf(error) || String((error as NodeJS.ErrnoException).code);
}
