import type { Element } from "@kit/core";

/** The attributes of each element that hold URLs. */
const ATTRIBUTES: Record<string, string[]> = {
  a: ["href", "xlink:href"],
  area: ["href"],
  audio: ["src"],
  base: ["href"],
  blockquote: ["cite"],
  body: ["background"],
  button: ["formaction"],
  del: ["cite"],
  embed: ["src"],
  feimage: ["href", "xlink:href"],
  form: ["action"],
  frame: ["src"],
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
/** The names, properties and microdata of a `<meta>` whose content is a URL. */
const META_WITH_URL = new RegExp(
  `^(?:${[
    "og:url|og:(?:image|audio|video)(?::url|:secure_url)?",
    "twitter:(?:url|image(?::src)?|player(?::stream)?)",
    "msapplication-(?:config|starturl|tileimage|\\w+logo)",
    "citation_\\w+_url|thumbnail|image|logo|url|(?:thumbnail|content|embed)url",
  ].join("|")})$`,
  "i",
);
/** A refresh is a delay and then a URL, with or without `url=` and quotes. */
const REFRESH = /^(\s*[\d.]+[\s;,]+(?:url\s*=\s*)?)(?:(["'])(.*?)(\2.*|$)|(.*?)(\s*))$/is;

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
  if (name === "content" && !["property", "name", "itemprop"].some((by) => META_WITH_URL.test(element.get(by) ?? ""))) {
    if (element.get("http-equiv")?.toLowerCase() !== "refresh") return value;
    const [, lead, quote = "", quoted, afterQuoted, bare, afterBare] = REFRESH.exec(value) ?? [];
    const url = quoted ?? bare;
    return url ? lead + quote + change(url, name, element) + (afterQuoted ?? afterBare) : value;
  }
  const url = value.trim();
  const changed = url && change(url, name, element);
  return changed === url ? value : changed;
}
