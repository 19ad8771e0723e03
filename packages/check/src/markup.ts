import { posix } from "node:path";
import type { Build, Page, Place } from "@kit/core";
import { type Finding, metOn } from "./finding.ts";
import { isLinkChecked, notesOf } from "./notes.ts";
import type { Sources } from "./sources.ts";

const HOST_RULES = ["_redirects", "netlify.toml", "vercel.json", "firebase.json"];

const escaped = (text: string): string => text.replace(/[^\w\s]/g, "\\$&");

/** Each image with no `alt`, once. */
export function missingAlts(build: Build, sources: Sources): Finding[] {
  // @kit/image reports those that it converts.
  const reported = new Set(build.warnings.flatMap(({ code, page }) => (code === "missing-alt" ? page : [])));
  const images = new Map<string, Set<Page>>();
  for (const page of build.pages.filter(({ source }) => !reported.has(source.path))) {
    for (const src of notesOf(page).noAlt ?? []) images.set(src, (images.get(src) ?? new Set()).add(page));
  }
  const findings = new Map<string, Finding & { on: Set<Page> }>();
  for (const [src, pages] of images) {
    const tag = (inside: string): RegExp => new RegExp(`<img\\b(?![^>]*\\salt\\b)${inside}`, "i");
    const first = [...pages][0] as Page;
    const exact = sources.find(tag(`[^>]*${escaped(posix.basename(src.slice(0, 200)))}`), first);
    const place = exact.line ? exact : sources.find(tag(""), first);
    const key = `${place.file}:${place.line}:${place.column}`;
    const on = new Set([...(findings.get(key)?.on ?? []), ...pages]);
    const message = exact.line ? `The image ${src.slice(0, 200)} has no alt text.` : "An image has no alt text.";
    const hint = 'Say what it shows, or give an empty alt ("") if it is only decoration.';
    findings.set(key, { code: "missing-alt", message, hint, ...place, ...metOn(on), on });
  }
  return Array.from(findings.values(), ({ on: _, ...finding }) => finding);
}

/** On a site without @kit/links: each target that is no file or no id, once. */
export function deadLinks(build: Build, sources: Sources): Finding[] {
  // What is missing may be a page that failed.
  if (build.errors.length > 0 || build.pages.some(isLinkChecked)) return [];
  const links = new Map<string, { written: string; url: URL; pages: Set<Page> }>();
  for (const page of build.pages) {
    const { links: all = [], hasBase } = notesOf(page);
    const base = `https://site${build.settings.pathPrefix}${String(page.url).slice(1)}`;
    for (const written of hasBase ? [] : all) {
      if (!URL.canParse(written, base)) continue;
      const url = new URL(written, base);
      const key = url.pathname + url.hash;
      if (!links.has(key)) links.set(key, { written, url, pages: new Set() });
      links.get(key)?.pages.add(page);
    }
  }
  const faultOf = judge(build, sources);
  return [...links.values()].flatMap(({ written, url, pages }) => {
    const fault = faultOf(url);
    if (!fault) return [];
    const find = (before: string): Place =>
      sources.find(new RegExp(`${before}${escaped(written)}(?![\\w/-])`), [...pages][0] as Page);
    const inMarkup = find(String.raw`(?<=\w=["']?|\]\()`);
    const place = inMarkup.line ? inMarkup : find(String.raw`(?<![\w/.-])`);
    const hint = /\.(?:md|markdown)$/.test(url.pathname)
      ? "@kit/links turns links to source files into URLs."
      : undefined;
    return { code: fault.code, message: `The link to ${written} ${fault.cause}.`, hint, ...place, ...metOn(pages) };
  });
}

/** Makes the function that says what is wrong with a URL. */
function judge(build: Build, sources: Sources): (url: URL) => { code: string; cause: string } | undefined {
  const { pathPrefix, output } = build.settings;
  const ruleFiles = [...HOST_RULES, build.outputAt("_redirects")?.from ?? []].flat();
  const rules = ruleFiles.flatMap((file) => sources.text(file).match(/(?<![\w:/])\/[^\s"']+/g) ?? []);
  const isRedirected = (path: string): boolean =>
    rules.some((rule) => {
      const start = /^(\/[^*:(]+)[*:(]/.exec(rule)?.[1];
      return start ? path.startsWith(start) : rule.replace(/\/$/, "") === path.replace(/\/$/, "");
    });
  const ids = new Map<Page, Set<string>>();
  return ({ pathname, hash }) => {
    const whole = decoded(pathname).normalize("NFC");
    if (!`${whole}/`.startsWith(pathPrefix)) return { code: "dead-link", cause: `lacks the path prefix ${pathPrefix}` };
    const path = whole.slice(pathPrefix.length);
    const paths = [posix.join(path, "index.html"), path, `${path}.html`];
    const found = paths.map((each) => build.outputAt(each)).find(Boolean);
    // Another tool, such as Tailwind, may write to the output folder too.
    const isForeign = (each: string): boolean =>
      build.files.kind(posix.join(output, each)) === "file" && !build.wrote(output, each);
    if (!found && !isRedirected(whole) && !paths.some(isForeign)) {
      return { code: "dead-link", cause: "leads to no page or file" };
    }
    const page = found?.page;
    if (!page?.outputPath || !/\.html$/.test(page.outputPath) || /^(?:#top|#[!/:].*)?$|=/i.test(hash)) return undefined;
    if (!ids.has(page)) ids.set(page, new Set(notesOf(page).ids));
    const isThere = [hash.slice(1), decoded(hash.slice(1))].some((id) => ids.get(page)?.has(id));
    return isThere ? undefined : { code: "dead-anchor", cause: "names no id in its page" };
  };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
