import { posix } from "node:path";
import type { Build, Diagnostic, Page } from "@kit/core";
import { decodePath, isExternal, mapUrls, splitUrl } from "@kit/urls";
import { literally, markupOf, selecting } from "./markup.ts";
import { metOn, type Scope } from "./scope.ts";
import { Targets } from "./targets.ts";

/** Forms and `<meta>` are left out: they often name what only the host has. */
const linksIn = selecting("a, area, base, link, img, script, source, video, audio, track, iframe");

interface Link {
  /** As the first page has it. */
  written: string;
  pages: Set<Page>;
}

interface DeadLink extends Link {
  code: string;
  cause: string;
  /** The file of the input folder that it names, if there is one and that is not published. */
  unpublished?: string;
  /** How many more files of that file's folder are linked to. */
  others: number;
}

/** Each target that is no file or no id, once. A site with @kit/links gets these from that. */
export async function deadLinks(scope: Scope): Promise<Diagnostic[]> {
  const { build, pages, ignore } = scope;
  // What is missing may be a page that failed.
  if (build.errors.length > 0 || pages.some(({ notes }) => notes.links !== undefined)) return [];
  const site = new Targets(build);
  const dead = new Map<string, DeadLink>();
  for (const [url, link] of await linksOf(pages, build)) {
    const path = decodePath(splitUrl(url)[0]).slice(build.settings.pathPrefix.length);
    const [code, cause] = (await site.faultOf(url)) ?? [];
    if (!code || !cause || ignore.some((start) => start.startsWith("/") && `/${path}`.startsWith(start))) continue;
    const file = build.files.path(build.settings.input, path);
    const unpublished = code === "dead-link" && isAsset(file, build) ? file : undefined;
    // One mistake is one finding: a folder that is not copied, or a layout's link to an id of whatever page it is on.
    const anchor = link.written.startsWith("#") ? link.written : url;
    const key = unpublished
      ? `in ${path.split("/")[0]}`
      : code === "dead-link"
        ? `/${path}`.replace(/\/$/, "")
        : anchor;
    const known = dead.get(key);
    if (!known) dead.set(key, { ...link, code, cause, unpublished, others: 0 });
    else if (unpublished && unpublished !== known.unpublished) known.others++;
    for (const page of link.pages) known?.pages.add(page);
  }
  return Array.from(dead.values(), (link) => describe(link, scope));
}

function isAsset(file: string, { files, templates }: Build): boolean {
  return files.kind(file) === "file" && !templates.match(file);
}

function describe(link: DeadLink, { sources }: Scope): Diagnostic {
  const { written, code, cause, pages } = link;
  const [path, rest] = splitUrl(written);
  const whole = (text: string): string => `(?:${literally(text)}|${literally(decodePath(text))})(?![\\w/-])`;
  // A template may have put it together.
  const part = code === "dead-anchor" ? rest : posix.basename(path);
  const patterns = [
    String.raw`(?<=\w=["']?|\]\()${whole(written)}`,
    String.raw`(?<![\w/.-])${whole(written)}`,
    ...(code === "dead-link" && path ? [String.raw`(?<![\w/.-])${whole(path)}`] : []),
    ...(/[.#]/.test(part) ? [whole(part)] : []),
  ];
  const place = sources.find(
    patterns.map((pattern) => new RegExp(pattern)),
    [...pages][0] as Page,
  );
  const message = `The link to ${decodePath(written)} ${cause}.`;
  return { code, message, hint: hintFor(link), ...place, ...metOn(pages) };
}

function hintFor({ written, unpublished, others }: DeadLink): string | undefined {
  const [path] = splitUrl(written);
  const orElse = "If another tool puts it in the output folder, run that first, or name it in the option ignore.";
  if (unpublished) {
    const more = others > 0 ? `, nor ${others} more of the linked files near it` : "";
    return `${unpublished} is not published${more}. Copy it with core.addPassthroughCopy(). ${orElse}`;
  }
  if (/\.(?:md|markdown)$/.test(path)) return "@kit/links turns links to source files into URLs.";
  return /\.(?:css|m?js)$/.test(path) ? orElse : undefined;
}

/** The links of some pages into the site, by their path and fragment from the host's root. */
async function linksOf(pages: Page[], build: Build): Promise<Map<string, Link>> {
  const links = new Map<string, Link>();
  for (const page of pages) {
    const elements = linksIn(await markupOf(page, build), page);
    // It changes what the links mean.
    if (elements.some((element) => element.tag === "base" && element.get("href"))) continue;
    for (const element of elements) {
      mapUrls(element, (written) => {
        const url = targetOf(written, page, build);
        if (url) links.get(url)?.pages.add(page) ?? links.set(url, { written, pages: new Set([page]) });
        return written;
      });
    }
  }
  return links;
}

function targetOf(written: string, page: Page, { settings }: Build): string | undefined {
  if (/^\/[\w-][\w/-]*$/.test(written)) return written;
  const base = `https://site${settings.pathPrefix}${String(page.url).slice(1)}`;
  if (isExternal(written) || !URL.canParse(written, base)) return undefined;
  const { pathname, hash } = new URL(written, base);
  return pathname + hash;
}
