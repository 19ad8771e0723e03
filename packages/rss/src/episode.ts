import { posix } from "node:path";
import { KitError, type Page, suggest } from "@kit/core";
import { splitUrl } from "@kit/urls";
import { artworkAddress } from "./artwork.ts";
import { assetAddress } from "./assets.ts";
import { blamingKey } from "./blame.ts";
import { type Credits, creditElements } from "./credits.ts";
import { secondsOf } from "./enclosure.ts";
import type { Entry } from "./model.ts";
import type { PodcastOptions } from "./podcast-options.ts";
import { field, type Xml } from "./xml.ts";

const EPISODE_TYPES = ["full", "trailer", "bonus"];

const TRANSCRIPT_TYPES: Record<string, string> = {
  ".vtt": "text/vtt",
  ".srt": "application/x-subrip",
  ".json": "application/json",
  ".txt": "text/plain",
};

type Transcript = string | { url: string; type?: string; language?: string };
type Soundbite = { start: unknown; duration: unknown; title?: string };

/** What Apple and Podcasting 2.0 add to an item, from the episode's data. */
export function episodeElements(post: Page, podcast: PodcastOptions): Xml[] {
  const { build, data } = post;
  /** The elements for one key, if it is set. A fault is reported on the key's line. */
  const from = <T>(key: string, make: (value: T) => Xml | Xml[]): Xml[] =>
    data[key] === undefined || data[key] === null ? [] : [blamingKey(post, key, () => make(data[key] as T))].flat();
  const isNumbered = podcast.type === "serial" && (data.episodeType ?? "full") === "full";
  const missing = ["title", "audio", ...(isNumbered ? ["episode"] : [])].filter((key) => (data[key] ?? "") === "");
  if (missing.length > 0) {
    const hint = "An episode needs a title and `audio: its-file.mp3`, and in a serial a number as `episode`.";
    throw new KitError("podcast-incomplete", `This episode has no "${missing.join('" and no "')}".`, { hint });
  }
  return [
    ...["season", "episode"].flatMap((key) =>
      from(key, (value) => [field(`itunes:${key}`, count(key, value)), field(`podcast:${key}`, Number(value))]),
    ),
    ...from("episodeType", (type: string) => field("itunes:episodeType", episodeType(type))),
    ...from("explicit", (value) => field("itunes:explicit", flag("explicit", value))),
    ...from("block", (value) => field("itunes:block", flag("block", value) ? "Yes" : undefined)),
    ...from("image", (image: string) => ({
      name: "itunes:image",
      attributes: { href: artworkAddress(String(image), build, post) },
    })),
    ...from("transcript", (given: Transcript | Transcript[]) => [given].flat().map((each) => transcript(each, post))),
    ...from("chapters", (file: unknown) => {
      if (typeof file !== "string") throw invalid('"chapters" must name a JSON file of chapters.');
      const url = assetAddress(file, build, post);
      return { name: "podcast:chapters", attributes: { url, type: "application/json+chapters" } };
    }),
    ...from("soundbites", (given: Soundbite[]) =>
      [given].flat().map(({ start, duration, title }) => ({
        name: "podcast:soundbite",
        attributes: { startTime: secondsOf(start), duration: secondsOf(duration) },
        text: title,
      })),
    ),
    ...["persons", "license", "location", "elements"].flatMap((key) =>
      from(key, (value) => creditElements({ [key]: value } as Credits, build, post)),
    ),
  ];
}

/** Apps tell episodes apart by id and by audio, and show only one of two that share either. */
export function checkEpisodes(entries: Entry[]): void {
  const seen = new Map<string, Page>();
  for (const { post, id, enclosure } of entries) {
    for (const [key, value] of Object.entries({ audio: enclosure?.url, guid: id })) {
      const other = seen.get(`${key} ${value}`);
      if (other) {
        const message = `${post.id} and ${other.id} have the same ${key}: ${value}`;
        throw new KitError("invalid-episode", message, post.placeOf(key));
      }
      seen.set(`${key} ${value}`, post);
    }
  }
}

function transcript(given: Transcript, post: Page): Xml {
  const {
    url: written,
    type,
    language,
  } = typeof given === "string" ? ({ url: given } as Exclude<Transcript, string>) : given;
  const url = assetAddress(String(written), post.build, post);
  const known = type ?? TRANSCRIPT_TYPES[posix.extname(splitUrl(url)[0]).toLowerCase()] ?? "text/html";
  const rel = /vtt|subrip/.test(known) ? "captions" : undefined;
  return { name: "podcast:transcript", attributes: { url, type: known, language, rel } };
}

function count(key: string, value: unknown): number {
  if (/^\d+$/.test(String(value)) && Number(value) > 0) return Number(value);
  throw invalid(`"${key}" must be a whole number from 1 up, not ${JSON.stringify(value)}.`);
}

function flag(key: string, value: unknown): boolean {
  if (/^(?:true|yes|false|no)$/i.test(String(value))) return /^[ty]/i.test(String(value));
  throw invalid(`"${key}" must be true or false, not ${JSON.stringify(value)}.`);
}

function episodeType(type: string): string {
  if (EPISODE_TYPES.includes(type)) return type;
  throw invalid(`"episodeType" must be full, trailer or bonus, not "${type}".`, suggest(String(type), EPISODE_TYPES));
}

function invalid(message: string, hint?: string): KitError {
  return new KitError("invalid-episode", message, { hint });
}
