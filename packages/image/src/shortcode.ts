import { type Data, isPlainObject, KitError, type Page } from "@kit/core";
import type { SiteOptions } from "./element.ts";
import { prefixer } from "./locate.ts";
import { type Attributes, isWritten, markupOf, missingAlt, pictureOf, startTag } from "./markup.ts";
import type { Metadata } from "./metadata.ts";
import { checked, imageDefaults } from "./options.ts";
import type { Publisher } from "./publish.ts";

/** `image src, alt`, and then any of: widths, the text of `sizes`, an object of options and attributes. */
export async function imageShortcode(
  page: Page,
  [src, ...rest]: unknown[],
  publisher: Publisher,
  site: SiteOptions,
): Promise<string> {
  if (!src || (typeof src !== "string" && !isPlainObject(src))) {
    throw new KitError("invalid-image", `The image shortcode needs a path or a URL first, not ${JSON.stringify(src)}.`);
  }
  const options: Data = { ...site };
  const attributes: Attributes = { ...site.defaultAttributes };
  for (const [name, value] of Object.entries(namedArguments(rest))) {
    const isOption = Object.hasOwn(imageDefaults, name) || ["pictureAttributes", "whitespaceMode"].includes(name);
    if (value !== undefined) (isOption ? options : (attributes as Data))[name] = value;
  }
  const config = checked(options as unknown as SiteOptions);
  if (!isWritten(attributes.alt)) throw missingAlt(typeof src === "string" ? src : String(pictureOf(src, {}).img.src));
  const metadata = typeof src === "string" ? await publisher.shown(src, page, config) : (src as Metadata);
  // The HTML pass takes this attribute off again.
  const done = { ...attributes, "kit:ignore": "" };
  if (!metadata) return startTag("img", { src: String(src), ...done });
  return markupOf(pictureOf(metadata, done, prefixer(page.build)), config);
}

function namedArguments(args: unknown[]): Data {
  const named = args.map((value, position): Data => {
    if (isPlainObject(value)) return value;
    if (position === 0) return { alt: value };
    if (value === undefined || value === null) return {};
    // A number is no valid `sizes`, so `"400, 800"` can only mean widths: Liquid has no way to write a list.
    return typeof value === "string" && !/^[\s,]*\d+(?:[\s,]+(?:\d+|auto))*\s*$/.test(value)
      ? { sizes: value }
      : { widths: value };
  });
  // Nunjucks marks the object that holds its keyword arguments.
  const { __keywords, ...all } = Object.assign({}, ...named);
  return all;
}
