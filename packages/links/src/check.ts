import { type Build, KitError, type Place } from "@kit/core";
import { decodePath, splitUrl } from "@kit/urls";
import { explain } from "./explain.ts";
import { Locator } from "./locate.ts";
import type { Notes } from "./notes.ts";
import type { Fault, Site } from "./site.ts";
import type { Use, Uses } from "./uses.ts";

export type Ignore = string | RegExp | ((url: string) => boolean);

const OUTSIDE: Fault = { code: "dead-link", cause: "climbs out of the path prefix" };

/** Finding a link's line means searching files, so that is done only for the first few that have one target. */
const MOST_LOCATED = 10;
const MOST_LISTED = 3;

/** Reports each target that is no file or no id: once, with the number of pages that link to it. */
export function checkLinks(uses: Uses, site: Site, build: Build, level: "warn" | "error", ignore: Ignore[]): void {
  // What is missing may be a page that failed, or a feed that waits on one.
  const isWhole = build.errors.length === 0;
  const dead = new Map<string, { fault: Fault; links: Use[] }>();
  for (const [url, links] of uses) {
    const fault = url.startsWith("/") ? site.faultOf(url) : OUTSIDE;
    if (!fault || (fault.code === "dead-link" && !isWhole) || ignore.some((rule) => matches(rule, url))) continue;
    const target = decodePath(fault.code === "dead-link" ? splitUrl(url)[0].replace(/\/(?:index\.html)?$/, "") : url);
    const known = dead.get(target) ?? { fault, links: [] };
    dead.set(target, known);
    for (const link of links) known.links.push(link);
  }
  const locator = new Locator(build);
  for (const { fault, links } of dead.values()) {
    const first = links[0] as Use;
    const { written, page } = first;
    const [place = {}, ...others] = placesOf(links, locator);
    const message = `The link to ${decodePath(written)} ${written.startsWith("#") ? "names no id in its page" : fault.cause}.`;
    const hint = [explain(first, build) ?? fault.hint?.(), listOf(others, links.length > MOST_LOCATED)].filter(Boolean);
    const { size } = new Set(links.map((link) => link.page ?? link.place().file));
    const details = {
      ...place,
      hint: hint.join(" ") || undefined,
      plugin: "links",
      page: page?.source.path,
      ...(size > 1 && { count: size }),
    };
    if (level === "error") build.fail(new KitError(fault.code, message, details), page);
    else build.warn({ code: fault.code, message, ...details });
  }
}

function matches(rule: Ignore, url: string): boolean {
  if (typeof rule === "function") return rule(url);
  return typeof rule === "string" ? decodePath(url).startsWith(decodePath(rule)) : url.search(rule) >= 0;
}

/** The lines that links are written on, each once. */
function placesOf(links: Use[], locator: Locator): Place[] {
  const places = new Map<string, Place>();
  for (const link of links.slice(0, MOST_LOCATED)) {
    const shown = (link.page?.notes.links as Notes | undefined)?.[2]?.match(/.+/g) ?? [];
    const found = link.page ? locator.find(link.written, link.tag, link.page, shown) : [link.place()];
    for (const { file, line, column } of found) {
      if (!places.has(`${file}:${line}`)) places.set(`${file}:${line}`, { file, line, column });
    }
  }
  return [...places.values()];
}

function listOf(places: Place[], mayBeMore: boolean): string | undefined {
  if (places.length === 0) return undefined;
  const names = places.slice(0, MOST_LISTED).map(({ file, line }) => (line ? `${file}:${line}` : file));
  return `It is also in ${names.join(", ")}${mayBeMore || places.length > MOST_LISTED ? " and more" : ""}.`;
}
