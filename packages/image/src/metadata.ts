import { posix } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { encodePath } from "@kit/urls";
import type { Encoder, Pending } from "./encoder.ts";
import { FORMATS, type Format, type ImageConfig, invalid } from "./options.ts";
import { decoding, encoding } from "./pixels.ts";
import { plan, type Variant } from "./plan.ts";
import { hashOf, type Source } from "./source.ts";

/** One file made of an image. */
export interface Entry {
  format: Format;
  width: number;
  height: number;
  url: string;
  /** Its media type, such as `image/webp`. */
  sourceType: string;
  /** Its part of a `srcset` attribute. */
  srcset: string;
  /** The size that a browser gives an SVG, if that is another. A side that is missing follows from the page's layout. */
  natural?: { width?: number; height?: number };
  /** Missing with `urlFormat`. */
  filename?: string;
  /** From the project's folder. Missing with `urlFormat`. */
  outputPath?: string;
  /** In bytes. Missing until it has been encoded. */
  size?: number;
  /** Only with `dryRun`. */
  buffer?: Buffer;
}

/** The files made of an image, by format, from narrow to wide. */
export type Metadata = Partial<Record<Format, Entry[]>>;

/** Where an image's files go. */
export interface Destination {
  urlPath: string;
  /** From the project's folder. */
  folder: string;
}

/** An entry with the way to its content, unless no file is to be made. */
export interface Planned {
  entry: Entry;
  /** The format that it is listed under: its own, but for an SVG that stands in for a raster. */
  under: Format;
  file?: Pending;
}

/** Names the files of a source and, given an encoder, orders them. Nothing is encoded yet. */
export function planFiles(source: Source, config: ImageConfig, to: Destination, encoder?: Encoder): Planned[] {
  const inputs = [source.hash, decoding(config), FORMATS.map((format) => encoding(config, format))];
  const id = hashOf(JSON.stringify(inputs)).slice(0, config.hashLength);
  return plan(source, config).map((variant) => {
    const entry = entryOf(id, source.name, variant, config, to);
    const { natural } = source;
    const differs = natural && (natural.width !== variant.width || natural.height !== variant.height);
    // A raster has a size of its own, and so can stand in only for an SVG that has one too.
    if (differs && (variant.verbatim || (natural.width && variant.width === source.width))) entry.natural = natural;
    const wanted = entry.outputPath !== undefined && !config.statsOnly;
    return {
      entry,
      under: entry.format,
      file: wanted ? encoder?.order(source, config, variant, entry.outputPath) : undefined,
    };
  });
}

function entryOf(
  id: string,
  src: string,
  { format, width, height }: Variant,
  config: ImageConfig,
  to: Destination,
): Entry {
  const at = (url: string): Entry => {
    const sourceType = `image/${format === "svg" ? "svg+xml" : format}`;
    // A space would end the URL in a srcset.
    return { format, width, height, url, sourceType, srcset: `${url.replace(/\s/g, encodeURIComponent)} ${width}w` };
  };
  if (config.urlFormat) return at(textFrom("urlFormat", config.urlFormat({ hash: id, src, width, format }, config)));
  const filename = config.filenameFormat
    ? textFrom("filenameFormat", config.filenameFormat(id, src, width, format, config)).normalize("NFC")
    : `${id}-${width}.${format}`;
  const url = to.urlPath.replace(/([^/])$/, "$1/") + encodePath(filename);
  return { ...at(url), filename, outputPath: posix.join(to.folder, filename) };
}

function textFrom(option: string, answer: unknown): string {
  if (typeof answer === "string" && answer) return answer;
  throw invalid(option, "a function that answers with text", answer);
}

/** Encodes planned files now. That gives each its size, and settles between an SVG and its rasters. */
export async function encodeNow(planned: Planned[], config: ImageConfig): Promise<Planned[]> {
  const made = await Promise.all(
    planned.map(async (each): Promise<Planned> => {
      if (!each.file) return each;
      const bytes = await each.file.bytes();
      const compressed = each.entry.format === "svg" && config.svgCompressionSize === "br";
      const size = (compressed ? brotliCompressSync(bytes) : bytes).length;
      const entry = { ...each.entry, size, ...(config.dryRun && { buffer: bytes }) };
      return { ...each, entry, file: { key: each.file.key, bytes: async () => bytes } };
    }),
  );
  return config.svgShortCircuit === "size" ? smallestOf(made) : made;
}

/** Keeps the rasters that are smaller than the SVG. In each format, the SVG takes the place of the rest. */
function smallestOf(made: Planned[]): Planned[] {
  const svg = made.find(({ entry }) => entry.format === "svg");
  const limit = svg?.entry.size;
  if (!svg || limit === undefined) return made;
  const isSmaller = ({ entry }: Planned): boolean => entry.format !== "svg" && (entry.size as number) < limit;
  const kept = FORMATS.flatMap((under) => {
    const rasters = made.filter((each) => each.under === under);
    const widest = rasters.at(-1);
    if (!widest || !rasters.some(isSmaller)) return [];
    if (isSmaller(widest)) return rasters.filter(isSmaller);
    const { width, height } = widest.entry;
    const entry = {
      ...svg.entry,
      width,
      height,
      natural: widest.entry.natural,
      srcset: svg.entry.srcset.replace(/\d+w$/, `${width}w`),
    };
    return [...rasters.filter(isSmaller), { ...svg, entry, under }];
  });
  return kept.length > 0 ? kept : [svg];
}

export function metadataOf(planned: Planned[]): Metadata {
  const metadata: Metadata = {};
  for (const { entry, under } of planned) metadata[under] = [...(metadata[under] ?? []), entry];
  return metadata;
}
