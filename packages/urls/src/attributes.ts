import type { Element } from "@kit/core";

/** The attributes of each element that hold URLs. */
const ATTRIBUTES: Record<string, string[]> = {
  a: ["href"],
  area: ["href"],
  audio: ["src"],
  base: ["href"],
  blockquote: ["cite"],
  button: ["formaction"],
  del: ["cite"],
  embed: ["src"],
  form: ["action"],
  iframe: ["src"],
  image: ["href", "xlink:href"],
  img: ["src", "srcset"],
  input: ["src", "formaction"],
  ins: ["cite"],
  link: ["href", "imagesrcset"],
  meta: ["content"],
  object: ["data"],
  q: ["cite"],
  script: ["src"],
  source: ["src", "srcset"],
  track: ["src"],
  use: ["href", "xlink:href"],
  video: ["src", "poster"],
};

/** Selects the elements that can hold a URL, for the HTML pass. */
export const URL_ELEMENTS = Object.keys(ATTRIBUTES).join(", ");

/** In a `srcset`, a URL may hold commas but not end with one, and its descriptors run to the next comma. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;
const META_WITH_URL = /^(?:og:(?:url|image|audio|video)|twitter:image)$/;

type Change = (url: string, attribute: string, element: Element) => string;

/** Puts each of an element's URLs through `change`. */
export function mapUrls(element: Element, change: Change): void {
  for (const name of ATTRIBUTES[element.tag] ?? []) {
    const value = element.get(name);
    if (!value) continue;
    const changed = mapValue(value, name, element, change);
    if (changed !== value) element.set(name, changed);
  }
}

function mapValue(value: string, name: string, element: Element, change: Change): string {
  if (name === "srcset" || name === "imagesrcset") {
    return value.replace(CANDIDATE, (_, url, rest) => change(url, name, element) + rest);
  }
  if (name === "content" && !META_WITH_URL.test(element.get("property") ?? element.get("name") ?? "")) {
    if (element.get("http-equiv")?.toLowerCase() !== "refresh") return value;
    return value.replace(/(url\s*=\s*['"]?)([^'"\s]+)/i, (_, lead, url) => lead + change(url, name, element));
  }
  const url = value.trim();
  const changed = url && change(url, name, element);
  return changed === url ? value : changed;
}
