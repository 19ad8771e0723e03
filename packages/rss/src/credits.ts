import { type Build, KitError, type Page } from "@kit/core";
import { assetAddress } from "./assets.ts";
import { field, type Xml } from "./xml.ts";

/** What Podcasting 2.0 lets both a show and an episode say. */
export interface Credits {
  /** Hosts, guests and others: names, or objects. */
  persons?: (string | { name: string; role?: string; group?: string; image?: string; url?: string })[];
  /** A licence's identifier, such as `cc-by-4.0`, or its name and address. */
  license?: string | { name: string; url?: string };
  /** The place that it is about. */
  location?: string | { name: string; geo?: string; osm?: string };
  /** Any other elements, such as `podcast:value`: `{ name, attributes, text }` or `{ name, attributes, children }`. */
  elements?: Xml[];
}

export function creditElements({ persons, license, location, elements }: Credits, build: Build, post?: Page): Xml[] {
  const named = <T extends { name: string }>(given: string | T | undefined): Partial<T> =>
    (typeof given === "string" ? { name: given } : (given ?? {})) as Partial<T>;
  const terms = named(license);
  const place = named(location);
  const people = [persons ?? []].flat().map((person) => {
    const { name, role, group, image, url } = named(person);
    return field("podcast:person", name, { role, group, img: image && assetAddress(image, build, post), href: url });
  });
  return [
    ...people,
    field("podcast:license", terms.name, { url: terms.url }),
    field("podcast:location", place.name, { geo: place.geo, osm: place.osm }),
    ...[elements ?? []].flat().map(checked),
  ];
}

/** A name with one of the prefixes that a podcast's feed declares, or with none. */
const NAME = /^(?:(?:itunes|podcast|atom|content|dc|xml):)?[a-z_][\w.-]*$/i;

function checked(element: Xml): Xml {
  for (const name of [element?.name ?? "", ...Object.keys(element?.attributes ?? {})]) {
    if (!NAME.test(name)) throw new KitError("invalid-feed", `"${name}" is not a name that a podcast's feed can hold.`);
  }
  element?.children?.forEach(checked);
  return element;
}
