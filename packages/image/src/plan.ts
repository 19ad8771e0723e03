import { checkSize } from "./faults.ts";
import { type Format, formatsOf, type ImageConfig, widthsOf } from "./options.ts";
import type { Source } from "./source.ts";

/** One file to make of a source. */
export interface Variant {
  format: Format;
  width: number;
  height: number;
  /** Set if it is the source's own bytes. */
  verbatim: boolean;
}

/** The frames of a source that are kept, if that is more than one. */
export function animationOf(source: Source, config: ImageConfig): Source["animation"] {
  return config.sharpOptions.animated === false ? undefined : source.animation;
}

/** The files to make of a source: format by format, from narrow to wide. */
export function plan(source: Source, config: ImageConfig): Variant[] {
  const turned = source.sideways && config.fixOrientation;
  const [width, height] = turned ? [source.height, source.width] : [source.width, source.height];
  if (source.undrawable || (source.unreadableAnimation && config.sharpOptions.animated !== false)) {
    return [{ format: source.format as Format, width: source.width, height: source.height, verbatim: true }];
  }
  const isVector = source.format === "svg";
  if (!isVector) checkSize(source.name, width, height, animationOf(source, config)?.frames ?? 1, config.maxPixels);
  const widest = isVector && config.svgAllowUpscale ? Number.POSITIVE_INFINITY : width;
  const widths = new Set(widthsOf(config.widths).map((each) => (each === "auto" ? width : Math.min(each, widest))));
  const largest = Math.max(...widths);
  const formats = formatsThatFit(
    Math.max(largest, Math.round((height * largest) / width)),
    formatsFor(source, config),
    source,
    config,
  );
  return formats.flatMap((format): Variant[] => {
    if (format === "svg") return [{ format, width, height, verbatim: true }];
    return [...widths]
      .sort((a, b) => a - b)
      .map((each) => {
        const variant = {
          format,
          width: each,
          height: Math.max(1, Math.round((height * each) / width)),
          verbatim: false,
        };
        checkSize(source.name, variant.width, variant.height, 1, config.maxPixels);
        return variant;
      });
  });
}

/** The most pixels that a side can have in each format. */
const LONGEST_SIDE: Partial<Record<Format, number>> = { webp: 16_383, avif: 16_384, jpeg: 65_500, gif: 65_535 };

/** The formats that can hold a side of this length, as of a whole page's screenshot; failing all, the nearest that can. */
function formatsThatFit(side: number, formats: Set<Format>, source: Source, config: ImageConfig): Format[] {
  const holds = (format: Format): boolean => side <= (LONGEST_SIDE[format] ?? side);
  const able = [...formats].filter(holds);
  if (able.length > 0) return able;
  if (animationOf(source, config)) return ["gif"];
  return [holds("jpeg") && (!source.transparent || config.background) ? "jpeg" : "png"];
}

/** The formats asked for, with each one that would lose movement or transparency swapped for its nearest that does not. */
function formatsFor(source: Source, config: ImageConfig): Set<Format> {
  const { formats, svgShortCircuit, background } = config;
  const isVector = source.format === "svg";
  if (isVector && (svgShortCircuit === true || (!svgShortCircuit && formats === undefined))) return new Set(["svg"]);
  // Browsers do not show TIFF.
  const own = source.format === "tiff" ? "jpeg" : source.format;
  const asked = formatsOf(formats ?? ["webp", "jpeg"]).map((format) => (format === "auto" ? own : format));
  if (isVector && svgShortCircuit === "size") asked.push("svg");
  const possible = asked.filter((format) => isVector || format !== "svg");
  return new Set(
    (possible.length > 0 ? possible : [own]).map((format) => {
      if (animationOf(source, config)) return format === "webp" || format === "avif" ? "webp" : "gif";
      return format === "jpeg" && source.transparent && !background ? "png" : format;
    }),
  );
}
