import type { Element } from "@kit/core";

const CDATA = /^\s*(?:\/\*\s*)?<!\[CDATA\[(?:\s*\*\/)?((?:(?!\]\]>).)*?)(?:\/\*\s*)?\]\]>(?:\s*\*\/)?\s*$/s;

/** The code that an element holds, or nothing if it would mean something else in a bundle. */
export function codeToCollect(element: Element): string | undefined {
  const { tag, inner } = element;
  let isInSvg = false;
  for (let holder = element.parent; holder; holder = holder.parent) {
    if (holder.tag === "template" || holder.tag === "noscript") return undefined;
    isInSvg ||= holder.tag === "svg";
  }
  if (tag !== "style" && tag !== "script") return inner;
  // In an SVG the content is markup, with entities and CDATA sections.
  const code = isInSvg && /[<&]/.test(inner) ? CDATA.exec(inner)?.[1] : inner;
  if (code === undefined) return undefined;
  return tag === "style" ? styleCode(element, code) : scriptCode(element, code);
}

function styleCode({ attributes }: Element, code: string): string | undefined {
  const { type = "", title, media } = attributes;
  // A title makes it an alternative style, a bare @scope means the element's parent, and a namespace is for a whole sheet.
  if (!/^(?:text\/css)?$/i.test(type) || title || /@scope\s*(?:\{|to\b)|@namespace\b/i.test(code)) return undefined;
  if (!media || /^\s*all\s*$/i.test(media)) return code;
  return /@import\b/i.test(code) ? undefined : `@media ${media} {\n${code.trim()}\n}`;
}

/** A module has a scope of its own and runs late, and some scripts act on the place where they stand. */
function scriptCode({ attributes }: Element, code: string): string | undefined {
  const isClassic = /^(?:(?:text|application)\/javascript)?$/i.test(attributes.type?.trim() ?? "");
  const needsPlace = /\bdocument\s*\.\s*(?:currentScript|write(?:ln)?\s*\()/.test(code);
  return isClassic && !needsPlace && !attributes.src && !("nomodule" in attributes) ? code : undefined;
}
