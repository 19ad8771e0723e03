import { posix } from "node:path";
import { type Build, KitError, type Page, readOptions } from "@kit/core";
import { isExternal, splitUrl } from "@kit/urls";
import { assetAddress, fileOf, notFound } from "./assets.ts";
import { measure } from "./audio.ts";
import { blamingKey } from "./blame.ts";
import type { Enclosure } from "./model.ts";

/** The long form of an episode's `audio`. `file` is measured, and `url` is where listeners get it. */
const FIELDS = { file: undefined, url: undefined, length: undefined, type: undefined, duration: undefined } as {
  file?: string;
  url?: string;
  length?: number;
  type?: string;
  duration?: unknown;
};

/** The kinds of file that Apple Podcasts plays. */
const TYPES: Record<string, string> = {
  ".mp3": "audio/mpeg",
  ".m4a": "audio/x-m4a",
  ".mp4": "video/mp4",
  ".m4v": "video/x-m4v",
  ".mov": "video/quicktime",
};

/** The enclosure of a post's `audio`, or of another such value that stands in its source. */
export function enclosureOf(post: Page, audio: unknown = post.data.audio): Promise<Enclosure> {
  return blamingKey(post, "audio", async () => {
    const { build } = post;
    const given = typeof audio === "string" ? { url: audio } : readOptions('"audio"', FIELDS, audio as object);
    const written = given.file ?? given.url;
    if (typeof written !== "string") throw new KitError("podcast-incomplete", '"audio" needs a file or a url.');
    const file = fileOf(written, build, post);
    if (!file && !isExternal(written) && !given.length) throw notFound(written, build, post);
    const url = assetAddress(given.url ?? written, build, post);
    const measured = file ? await build.value(`the audio ${file}`, () => measure(file, build)).wait() : undefined;
    const length = Number(given.length ?? measured?.length);
    const type = given.type ?? measured?.type ?? TYPES[posix.extname(splitUrl(url)[0]).toLowerCase()];
    if (!(Number.isInteger(length) && length > 0) || !type) {
      const hint =
        "Write audio: { url, length, type, duration }, or audio: { url, file } with a local copy to measure.";
      const message = `The ${type ? "length in bytes" : "type"} of ${url} is not known.`;
      throw new KitError("podcast-incomplete", message, { hint });
    }
    warnOfType(type, post, build);
    const seconds = given.duration === undefined ? measured?.duration : secondsOf(given.duration);
    return { url, length, type, duration: seconds && Math.max(1, Math.round(seconds)) };
  });
}

function warnOfType(type: string, post: Page, build: Build): void {
  if (type === "audio/mp4" || Object.values(TYPES).includes(type)) return;
  const details = { hint: "Save it as MP3 or M4A.", plugin: "rss", ...post.placeOf("audio") };
  build.warn({ code: "podcast-audio", message: `Apple Podcasts does not play ${type}.`, ...details });
}

/** The seconds in a number, `12:34` or `1:02:03`. */
export function secondsOf(time: unknown): number {
  if (!/^\d+(?::[0-5]?\d){0,2}(?:\.\d+)?$/.test(String(time))) {
    throw new KitError("invalid-episode", `${JSON.stringify(time)} is not a time in seconds, or like 1:02:03.`);
  }
  return String(time)
    .split(":")
    .reduce((total, part) => total * 60 + Number(part), 0);
}
