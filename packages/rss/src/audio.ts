import { createReadStream, statSync } from "node:fs";
import { PassThrough } from "node:stream";
import { type Build, KitError } from "@kit/core";
import type { IFormat } from "music-metadata";

export interface Measured {
  length: number;
  type: string;
  duration: number | undefined;
}

/** Media types, by how the name of a container starts. */
const CONTAINERS: [RegExp, string][] = [
  [/^MPEG/, "audio/mpeg"],
  [/^ADTS/, "audio/aac"],
  [/^Ogg/, "audio/ogg"],
  [/^FLAC/, "audio/flac"],
  [/^WAVE/, "audio/wav"],
  [/^AIFF/, "audio/aiff"],
  [/^EBML/, "audio/webm"],
  [/^qt/, "video/quicktime"],
  [/M4[ABV]|iso|mp4/, "audio/x-m4a"],
];

/**
 * A file's size, kind and duration, told by its content. A show's files come to gigabytes, so they are streamed, and
 * known in the cache by their size and times.
 */
export async function measure(file: string, { files, cache }: Build): Promise<Measured> {
  files.depend(file);
  const path = files.absolute(file);
  const { size, mtimeMs, ctimeMs } = statSync(path);
  const key = cache.key("audio 1", file, `${size} ${mtimeMs} ${ctimeMs}`);
  const stored = cache.get(key);
  if (stored) return JSON.parse(stored.toString());
  const { container = "", duration, hasVideo } = await formatOf(path, size);
  const type = CONTAINERS.find(([pattern]) => pattern.test(container))?.[1];
  // The library finds no duration in QuickTime files.
  if (!type || !(duration || type === "video/quicktime")) {
    const hint = size < 200 ? "If it is kept in Git LFS, run git lfs pull." : "Save it as MP3 or M4A.";
    throw new KitError("unreadable-audio", `${file} is not audio of a known kind, or is damaged.`, { hint });
  }
  const measured = { length: size, type: hasVideo && type === "audio/x-m4a" ? "video/mp4" : type, duration };
  cache.set(key, JSON.stringify(measured));
  return measured;
}

async function formatOf(path: string, size: number): Promise<Partial<IFormat>> {
  const { parseFile, parseStream } = await import("music-metadata");
  const options = { duration: true, skipCovers: true };
  const file = createReadStream(path);
  const nameless = file.pipe(new PassThrough());
  file.on("error", (error) => nameless.destroy(error));
  // Given a file's name, the library trusts it. That is left for a file whose start tells nothing, such as a padded MP3.
  const read = parseStream(nameless, { size }, options)
    .catch(() => parseFile(path, options))
    .finally(() => file.destroy());
  return (await read.catch(() => undefined))?.format ?? {};
}
