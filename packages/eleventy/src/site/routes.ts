import { after, type Core, explaining, isPlainObject, KitError, type Maybe, overlay, type Page } from "@kit/core";
import permalinks from "@kit/permalinks";
import type { Project } from "../config/project.ts";
import type { Callback } from "../library.ts";
import { dotted } from "../paths.ts";

/** Permalinks and URLs, where Eleventy's differ from Kit's. */
export function useRoutes(core: Core, project: Project): void {
  const { config } = project;
  core.use(permalinks({ dynamic: config.dynamicPermalinks, decode: false }));
  core.on("permalink", (permalink, page) => permalinkOf(permalink, page, project));
  core.on("url", (encoded, page) => urlOf(encoded, page, config.urlTransforms));
  if (config.errorReporting.allowMissingExtensions) {
    core.on("compute", (data) => Object.defineProperty(data, "allowMissingExtension", { value: true }));
  }
  core.on("routed", ({ files, settings, pages }) => {
    if (files.inside(settings.output, settings.input) === undefined) return;
    const sources = new Set(pages.map(({ source }) => source.path));
    const page = pages.find(({ outputPath }) => outputPath && sources.has(files.path(settings.output, outputPath)));
    if (!page) return;
    const message = `${page.id} would be written over the template ${page.outputPath}.`;
    throw new KitError("overwrites-source", message, page.placeOf("permalink"));
  });
}

/** An answer of `undefined` leaves the permalink to Kit, and `null` gives the page its usual path. */
function permalinkOf(permalink: unknown, page: Page, { config }: Project): Maybe<unknown> {
  if (Buffer.isBuffer(permalink)) return permalink.toString();
  if (isPlainObject(permalink) && !("build" in permalink) && !Object.keys(permalink).some((key) => key.includes("["))) {
    return Object.keys(permalink).length > 0 ? unbuilt(page) : null;
  }
  const language = config.extensionMap.size > 0 && languageOf(page, config.extensionMap);
  if (!language && typeof permalink === "function") return calledPermalink(permalink as Callback, page);
  if (!language) return permalink === "" ? null : undefined;
  const compile = language.compileOptions?.permalink;
  const isDynamic = config.dynamicPermalinks && page.data.dynamicPermalink !== false;
  const isAsked = permalink === false && typeof compile === "function" && isDynamic;
  if (typeof permalink === "boolean" && !isAsked) return undefined;
  if (compile === true && isDynamic) return undefined;
  if (compile === false && isDynamic) return false;
  const context = { ...page.build.functions.all("javascript") };
  // WebC copies all the data that it is given, and the collections hold URLs that wait for this one.
  const data = /collections/.test(String(permalink)) ? page.data : overlay(page.data, { collections: {} });
  const compiled =
    typeof compile === "function" && isDynamic
      ? compile.call(context, isAsked ? false : permalink || undefined, dotted(page.source.path))
      : permalink || undefined;
  const made = after(compiled, (result) => (typeof result === "function" ? result.call(context, data) : result));
  // A function that has no answer leaves `permalink: false` standing, but not a computed one.
  const otherwise = isAsked && page.given.permalink === false ? false : null;
  return after(made, (result) => (isPlainObject(result) ? (result.build ?? unbuilt(page)) : (result ?? otherwise)));
}

/** Like a script's page, its permalink may come as a Buffer. */
function calledPermalink(permalink: Callback, page: Page): Maybe<unknown> {
  const called = explaining(
    () => permalink.call(page.build.functions.context(page), page.data),
    (error) => KitError.from(error, { code: "invalid-permalink", ...page.placeOf("permalink") }),
  );
  return after(called, (result) => (Buffer.isBuffer(result) ? result.toString() : (result ?? null)));
}

/** A permalink that is an object with no `build` keeps the page from being rendered at all. */
function unbuilt(page: Page): false {
  page.engines = [];
  return false;
}

/** The site's own language that a page is in. One that only gives another name to a stock language does not count. */
function languageOf({ source }: Page, languages: Project["config"]["extensionMap"]) {
  return [...languages].find((each) => each.extension === source.engine && Object.keys(each).length > 2);
}

const withoutIndex = (url: string): string => url.replace(/\/index(?:\.html|\/)?$/, "/");

function urlOf(encoded: string, page: Page, transforms: Callback[]): string {
  const plain = encoded.includes("%") ? decodeURIComponent(encoded) : encoded;
  if (plain !== encoded && /[#?]|%(?![\da-f]{2})/i.test(plain)) {
    const message = `Links to ${plain} will not work: as in Eleventy, its #, ? or % is not encoded.`;
    page.build.warn({ code: "unsafe-url", message, hint: "Rename the file, or give it a permalink." });
  }
  let url = plain;
  for (const transform of transforms) {
    url = transform({ url: plain, urlStem: withoutIndex(url.replace(/\.html$/, "")) }) ?? url;
  }
  return url !== plain || url.endsWith("/index") ? withoutIndex(url) : url;
}
