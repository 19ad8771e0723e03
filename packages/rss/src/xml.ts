import { escapeHtml } from "@kit/core";

type Scalar = string | number | boolean | undefined;

/** An element, or nothing. */
export type Xml = { name: string; attributes?: Record<string, Scalar>; text?: Scalar; children?: Xml[] } | undefined;

/** An element with text, or nothing if there is none. */
export function field(name: string, text: Scalar, attributes?: Record<string, Scalar>): Xml {
  return text === undefined || text === null || text === "" ? undefined : { name, attributes, text };
}

/** Text without the characters that XML forbids, even as entities. */
export function legalXml(text: string): string {
  return text.replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, "");
}

export function xmlDocument(root: Xml, stylesheet: string | undefined): string {
  const type = /\.css(?:$|\?)/.test(stylesheet ?? "") ? "text/css" : "text/xsl";
  const styled = stylesheet ? `<?xml-stylesheet${attributesOf({ href: stylesheet, type })}?>\n` : "";
  return legalXml(`<?xml version="1.0" encoding="UTF-8"?>\n${styled}${write(root, "")}`);
}

function write(element: Xml, indent: string): string {
  if (!element) return "";
  const { name, attributes = {}, text, children } = element;
  const start = `${indent}<${name}${attributesOf(attributes)}`;
  if (children)
    return `${start}>\n${children.map((child) => write(child, `${indent}  `)).join("")}${indent}</${name}>\n`;
  return text === undefined ? `${start}/>\n` : `${start}>${escaped(text, /\r/g)}</${name}>\n`;
}

function attributesOf(attributes: Record<string, Scalar>): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined || value === null ? "" : ` ${name}="${escaped(value, /[\t\n\r]/g)}"`))
    .join("");
}

/** `spaces` are those that a parser would turn into others. */
function escaped(value: Scalar, spaces: RegExp): string {
  return escapeHtml(String(value)).replace(spaces, (space) => `&#${space.charCodeAt(0)};`);
}
