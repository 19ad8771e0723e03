import { existsSync } from "node:fs";
import { posix } from "node:path";
import { unescape as decoded } from "node:querystring";
import { type Build, type Core, type Data, type Page, valueAt } from "@kit/core";
import type { Project } from "../config/project.ts";

/** A link that no page answers, with its path in the output. A later step may still put a file there. */
type Doubt = [link: string, line: number, path: string];

/** Warns where Eleventy's output, which is kept, is probably not what the site's author meant. */
export function useWarnings(core: Core, { config }: Project): void {
  core.on("finish", (build) => {
    for (const notice of config.notices) build.warn(notice);
  });
  core.on("write", ({ page, content }) => {
    if (!page || typeof content !== "string") return;
    const { given, source } = page;
    if (given.draft === true) warnOfDraft(page);
    if (given.eleventyComputed) warnOfComputed(page, given.eleventyComputed as Data, content);
    if (typeof given.permalink === "string" && given.permalink.includes("date")) warnOfLocalDate(page);
    if (source.engine !== "md") return;
    if (page.engines.length > 1 && source.body.includes("{{")) warnOfCode(page);
    noteLinks(page, content);
  });
  core.on("done", (result, build) => result.ok && build.options.write !== false && warnOfLinks(build));
}

function warnOfDraft(page: Page): void {
  const { build } = page;
  if ((build.options.mode ?? "build") !== "build") return;
  const message = "This page has draft: true and is published, as in Eleventy.";
  const hint = "To leave drafts out, add a preprocessor that returns false for them.";
  build.warn({ code: "draft-published", message, hint, ...page.placeOf("draft") });
}

function warnOfComputed(page: Page, recipes: Data, output: string): void {
  const { build, data, given } = page;
  if (recipes.tags !== undefined && data.eleventyExcludeFromCollections !== true) {
    const own = [given.tags].flat();
    const joined = (tag: string): boolean =>
      own.includes(tag) || [(data.collections as Data)[tag]].flat().some((item) => (item as Data)?.url === page.url);
    const lost = [data.tags].flat().find((tag) => tag && typeof tag === "string" && !joined(tag));
    const message = `As in Eleventy, the computed tag "${lost}" does not put the page in collections.${lost}.`;
    const hint = "Make that collection with addCollection, which does see computed tags.";
    if (lost) build.warn({ code: "computed-tags", message, hint, ...page.placeOf("tags") });
  }
  for (const [key, recipe] of Object.entries(recipes)) {
    const value = typeof recipe === "string" && recipe.includes("{{") ? String(data[key]) : "";
    if (!/&(?:amp|lt|gt|quot|#39);/.test(value) || !output.includes(value.replaceAll("&", "&amp;"))) continue;
    const message = `As in Eleventy, "${key}" is escaped twice: when it is computed, and when it is printed.`;
    build.warn({ code: "escaped-twice", message, hint: "Add | safe in the computed text.", ...page.placeOf(key) });
  }
}

function warnOfLocalDate(page: Page): void {
  const { date, permalink } = page.given;
  if (!(date instanceof Date) || date.getDate() === date.getUTCDate() || page.engines[0] !== "liquid") return;
  // The filter's second argument, or an option of LiquidJS, names a zone.
  const local = String(date.getDate()).padStart(2, "0");
  if (!/\|\s*date:\s*(["'])[^"']*%d[^"']*\1\s*[|}]/.test(String(permalink)) || !String(page.url).includes(local))
    return;
  const message =
    "As in Eleventy, the date in this permalink is in this machine's time zone, which makes it another day.";
  const hint = "Build with TZ=UTC, or call setLiquidOptions({ timezoneOffset: 0 }).";
  page.build.warn({ code: "local-date", message, hint, ...page.placeOf("permalink") });
}

function lineAt({ source }: Page, index: number): number {
  return source.line + source.body.slice(0, index).split("\n").length - 1;
}

const RAW_OR_FENCE = /\{%-?\s*raw\s*-?%\}[\s\S]*?\{%-?\s*endraw\s*-?%\}|^(`{3,}|~{3,})[\s\S]*?^\1/gm;

function warnOfCode(page: Page): void {
  const { source, build, data } = page;
  for (const { 0: code, 1: fence, index } of source.body.matchAll(RAW_OR_FENCE)) {
    const found = fence && !/\{%-?\s*raw\b/.test(code) ? /\{\{\s*(([a-z_]\w*)[\w.]*)\s*\}\}/i.exec(code) : null;
    if (!found || valueAt(data, found[2] as string) !== undefined) continue;
    if (new RegExp(`\\{%[^%]*\\b${found[2]}\\b`).test(source.body)) continue;
    const message = `${found[0]} in this code has no value, so it vanishes, as in Eleventy.`;
    const place = { file: source.path, line: lineAt(page, index + found.index) };
    build.warn({ code: "code-rendered", message, hint: "Put {% raw %} and {% endraw %} around the code.", ...place });
  }
}

/** The target of a Markdown link or image in the site, without its query or fragment. */
const LINK = /\]\(((?!\/\/)[^\s():#?{<]+)(?:[#?][^\s)]*)?[\s)]/g;

function noteLinks(page: Page, output: string): void {
  const { source, build } = page;
  const doubts: Doubt[] = [];
  if (!source.body.includes("](")) return;
  for (const { 1: link = "", index } of source.body.matchAll(LINK)) {
    const path = (link.startsWith("/") ? link : posix.join(String(page.url).replace(/[^/]*$/, ""), link)).slice(1);
    if (build.outputAt(path.endsWith("/") || !path ? `${path}index.html` : path)) continue;
    // A plugin may have rewritten it, or it may be code.
    if (output.includes(`="${link}`)) doubts.push([link, lineAt(page, index), path]);
  }
  if (doubts.length > 0) page.notes.eleventy = doubts;
}

function warnOfLinks(build: Build): void {
  const { files, settings } = build;
  for (const { notes, source } of build.pages) {
    for (const [link, line, path] of (notes.eleventy ?? []) as Doubt[]) {
      const file = files.absolute(posix.join(settings.output, decoded(path)));
      if ([file, `${file}.html`].some((each) => existsSync(each))) continue;
      const hint = link.endsWith(".md")
        ? "InputPathToUrlTransformPlugin turns a link to a file into its URL."
        : files.kind(posix.join(posix.dirname(source.path), link))
          ? 'Copy such files with addPassthroughCopy("**/*.jpg", { mode: "html-relative" }).'
          : undefined;
      build.warn({
        code: "dead-link",
        message: `${link} leads to nothing in the output.`,
        file: source.path,
        line,
        hint,
      });
    }
  }
}
