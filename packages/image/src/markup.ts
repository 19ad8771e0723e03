import { escapeHtml, KitError, readOptions } from "@kit/core";
import type { Entry, Metadata } from "./metadata.ts";
import type { Format } from "./options.ts";

/** The attributes of an element. `true` is one with no value; `false`, `null` and `undefined` are left out. */
export type Attributes = Record<string, string | number | boolean | null | undefined>;

export interface MarkupOptions {
  /** The attributes of `<picture>`, where there is one. */
  pictureAttributes?: Attributes;
  /** `block` puts each element on a line of its own. Default: `inline` */
  whitespaceMode?: "inline" | "block";
}

export const markupDefaults: Required<MarkupOptions> = { pictureAttributes: {}, whitespaceMode: "inline" };

/** The markup for an image: its `<img>`, and the `<source>` elements that go before it. */
export interface Picture {
  img: Attributes;
  sources: Attributes[];
}

/** A browser takes the first source that it can show. */
const BEST_FIRST: Format[] = ["svg", "avif", "webp", "png", "jpeg", "gif"];
/** The `<img>` gets the format that most programs can show. */
const SAFEST_FIRST: Format[] = ["jpeg", "png", "gif", "webp", "avif", "svg"];

/** `address` has the last word on each URL, to add a path prefix. */
export function pictureOf(
  metadata: Metadata,
  given: Attributes,
  address = (url: string, _: Entry): string => url,
): Picture {
  const fallback = SAFEST_FIRST.find((format) => metadata?.[format]?.length);
  if (!fallback) throw new KitError("invalid-image", "This is not the metadata of an image: it lists no file.");
  const widest = metadata[fallback]?.at(-1) as Entry;
  const { width, height } = sizeShown(widest, given);
  const atMost = pixelsIn(width);
  const sizes = given.sizes || (atMost ? `(max-width: ${atMost}px) 100vw, ${atMost}px` : "100vw");
  const choices = (format: Format): Attributes | undefined => {
    const entries = metadata[format] as Entry[];
    return entries.length > 1
      ? { srcset: entries.map((entry) => address(entry.srcset, entry)).join(", "), sizes }
      : undefined;
  };
  const sources = BEST_FIRST.filter((format) => format !== fallback && metadata[format]?.length).map((format) => {
    const first = (metadata[format] as Entry[])[0] as Entry;
    return {
      type: first.sourceType,
      ...(choices(format) ?? { srcset: address(first.srcset.replace(/ \d+w$/, ""), first) }),
    };
  });
  const made = {
    src: address(widest.url, widest),
    width,
    height,
    srcset: undefined,
    sizes: undefined,
    ...choices(fallback),
  };
  // The first object is there only to put `src` in front.
  return { img: Object.assign({ src: "" }, given, made), sources };
}

/** The size that the author gave the element stands, and what they left out follows from the image's shape. */
function sizeShown(image: Entry, given: Attributes): Attributes {
  const [width, height] = [pixelsIn(given.width), pixelsIn(given.height)];
  const own = image.natural ?? image;
  if (!given.width && !given.height) return { width: own.width, height: own.height };
  // An SVG with no size of its own is left to the browser.
  if (!own.width || !own.height) return { width: given.width, height: given.height };
  return {
    width: given.width || (height && Math.round((height * own.width) / own.height)),
    height: given.height || (width && Math.round((width * own.height) / own.width)),
  };
}

function pixelsIn(value: Attributes[string]): number | undefined {
  return /^\d+(?:px)?$/.test(String(value)) ? Number.parseInt(String(value), 10) : undefined;
}

export function isWritten(value: Attributes[string]): boolean {
  return value !== undefined && value !== null && value !== false;
}

export function startTag(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes).flatMap(([name, value]) => {
    if (!/^[^\s"'<>/=]+$/.test(name)) throw new KitError("invalid-option", `"${name}" cannot be an attribute's name.`);
    if (!isWritten(value)) return [];
    return value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
  });
  return `<${tag}${written.join("")}>`;
}

/** What goes before and after the `<img>`. One that is in a `<picture>` already gets no second. */
export function frameOf({ sources }: Picture, options: Required<MarkupOptions>, inPicture = false): [string, string] {
  const tags = sources.map((source) => startTag("source", source));
  if (inPicture || tags.length === 0) return [tags.join(""), ""];
  const [indent, end] = options.whitespaceMode === "block" ? ["\n  ", "\n"] : ["", ""];
  return [[startTag("picture", options.pictureAttributes), ...tags, ""].join(indent), `${end}</picture>`];
}

export function markupOf(picture: Picture, options: Required<MarkupOptions>): string {
  return frameOf(picture, options).join(startTag("img", picture.img));
}

export function missingAlt(name: string): KitError {
  const hint = 'Say what it shows, or give an empty alt ("") if it is only decoration.';
  return new KitError("missing-alt", `The image ${name} has no alt text.`, { hint });
}

/** The `<picture>` or `<img>` for an image's metadata. `attributes` are those of the `<img>`, and must have `alt`. */
export function generateHTML(metadata: Metadata, attributes: Attributes = {}, options: MarkupOptions = {}): string {
  const picture = pictureOf(metadata, attributes);
  if (!isWritten(attributes.alt)) throw missingAlt(String(picture.img.src));
  return markupOf(picture, readOptions("generateHTML", markupDefaults, options));
}
