import { type Element, type Maybe, type Page, suggest } from "@kit/core";
import { placeOfImage, prefixer } from "./locate.ts";
import { type Attributes, frameOf, isWritten, type MarkupOptions, missingAlt, pictureOf } from "./markup.ts";
import type { Publisher, SiteConfig } from "./publish.ts";

export interface SiteOptions extends SiteConfig, Required<MarkupOptions> {
  defaultAttributes: Attributes;
}

const OVERRIDES = ["ignore", "widths", "formats", "output"];
const OVERRIDE = /^(kit|eleventy):(.*)/;

/** Makes an `<img>` responsive. Unless `always` is set, only one that asks for it with an attribute. */
export function visitImg(img: Element, publisher: Publisher, options: SiteOptions, always: boolean): Maybe<void> {
  const own = Object.entries(img.attributes).filter(([name]) => OVERRIDE.test(name));
  const asked = Object.fromEntries(own.map(([name, value]) => [name.replace(OVERRIDE, "$2"), value]));
  const src = img.attributes.src?.trim() ?? "";
  const tidy = (): void => {
    for (const [name] of own) img.unset(name);
  };
  if ("ignore" in asked || !(always || own.length > 0)) return tidy();
  const page = img.origin;
  warnOfMistakes(img, src, page, options);
  if (!namesFile(img)) return tidy();

  const config = { ...options, widths: asked.widths ?? options.widths, formats: asked.formats ?? options.formats };
  return publisher.shown(src, page, config, asked.output).then((metadata) => {
    // Only now, since a visit that was interrupted starts again.
    tidy();
    if (!metadata) return;
    const given = { ...options.defaultAttributes, ...img.attributes };
    const picture = pictureOf(metadata, given, prefixer(page.build));
    // In an SVG, the fragment names a view or a symbol.
    const fragment = metadata.svg && picture.sources.length === 0 ? /#.*/.exec(src)?.[0] : undefined;
    if (fragment) picture.img.src += fragment;
    for (const [name, value] of Object.entries(picture.img)) {
      if (isWritten(value)) img.set(name, value === true ? "" : String(value));
      else img.unset(name);
    }
    img.wrap(...frameOf(picture, options, img.parent?.tag === "picture"));
  });
}

/** With a srcset, the author has chosen the files. Other schemes, such as data:, name no file. */
function namesFile({ attributes: { src = "", srcset } }: Element): boolean {
  return src.trim() !== "" && !srcset && !/^(?!https?:)[a-z][a-z\d+.-]+:|^#/i.test(src.trim());
}

/** The `src` of each remote image in a page's markup that `visitImg` will take. */
export function remoteSrcsIn(markup: string, page: Page, always: boolean): string[] {
  if (!/<img\b[^<>]*\ssrc\s*=\s*["']?(?:https?:)?\/\//i.test(markup)) return [];
  const srcs: string[] = [];
  const visit = (img: Element): void => {
    const asked = Object.keys(img.attributes).flatMap((name) => OVERRIDE.exec(name)?.[2] ?? []);
    const isTaken = !asked.includes("ignore") && (always || asked.length > 0) && namesFile(img);
    if (isTaken) srcs.push(String(img.attributes.src).trim());
  };
  page.build.html(markup, page, [{ select: "img", visit, plugin: "image" }]);
  return srcs;
}

function warnOfMistakes(img: Element, src: string, page: Page, { defaultAttributes }: SiteOptions): void {
  const warn = (code: string, message: string, hint?: string): void =>
    page.build.warn({ code, message, hint, plugin: "image", ...placeOfImage(src, page) });
  if (src && !isWritten(img.attributes.alt ?? defaultAttributes.alt)) {
    const { code, message, details } = missingAlt(src.startsWith("data:") ? `${src.slice(0, 30)}…` : src);
    warn(code, message, details.hint);
  }
  for (const attribute of Object.keys(img.attributes)) {
    const [, prefix, name] = OVERRIDE.exec(attribute) ?? [];
    if (name === undefined || OVERRIDES.includes(name)) continue;
    const known = OVERRIDES.map((each) => `${prefix}:${each}`);
    warn("unknown-attribute", `${attribute} means nothing on an <img>.`, suggest(attribute, known));
  }
}
