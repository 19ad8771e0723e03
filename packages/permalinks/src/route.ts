import { posix } from "node:path";
import { after, explaining, isPlainObject, KitError, type Maybe, type Page, suggest, valueAt } from "@kit/core";

/** Files that hosts look for by these very names. */
const BARE_NAMES = /^(?:\..*|_redirects|_headers|CNAME|LICENSE|apple-app-site-association)$/;

interface Rules {
  dynamic: boolean;
  decode: boolean;
}

/** A page's path in the output folder. `standing` is where it would be if it stayed as it stands in the input. */
export function routeOf(page: Page, standing: string, { dynamic, decode }: Rules): Maybe<string | false> {
  const { permalink, dynamicPermalink = dynamic } = page.data;
  const own = (): Maybe<unknown> => {
    const computed = permalink && Object.getOwnPropertyDescriptor(page.data, "permalink")?.get !== undefined;
    // What was computed is final, unless it only passed the given text on.
    return resolve(permalink, page, Boolean(dynamicPermalink) && (!computed || permalink === page.given.permalink));
  };
  const answer = after(page.build.hooks.first("permalink", permalink, page), (given) =>
    given === undefined ? own() : given,
  );
  return after(answer, (resolved) => {
    if (resolved === undefined || resolved === null) return inOwnFolder(standing);
    if (resolved === false) return false;
    if (typeof resolved !== "string" && !(resolved instanceof String)) {
      const hint = isPlainObject(resolved) ? "In YAML, put quotes around text that starts with {{." : undefined;
      throw refusal(
        page,
        "invalid-permalink",
        `A permalink must be text or false, not ${JSON.stringify(resolved)}.`,
        hint,
      );
    }
    const text = resolved.trim();
    return text === "" || text === "false" ? false : pathOf(decode ? decoded(text) : text, page);
  });
}

function inOwnFolder(standing: string): string {
  if (!standing.endsWith(".html")) return standing;
  const stem = standing.slice(0, -".html".length);
  const folder = stem.slice(0, stem.lastIndexOf("/") + 1);
  const name = stem.slice(folder.length);
  const isIndex = name === "index" || folder === `${name}/` || folder.endsWith(`/${name}/`);
  return isIndex ? `${folder}index.html` : `${stem}/index.html`;
}

function resolve(permalink: unknown, page: Page, dynamic: boolean): Maybe<unknown> {
  const { functions, templates } = page.build;
  if (isPlainObject(permalink) && "build" in permalink) return resolve(permalink.build, page, dynamic);
  if (typeof permalink === "function") {
    page.build.recheck();
    return explaining(
      () => permalink.call(functions.context(page), page.data),
      (error) => KitError.from(error, { code: "invalid-permalink", ...page.placeOf("permalink") }),
    );
  }
  if (typeof permalink !== "string" || !dynamic) return permalink;
  return after(templates.renderValue(permalink, page, ["permalink"]), (rendered) => {
    if (rendered !== permalink) warnOfBlanks(permalink, page);
    if (page.given.pagination) warnOfEmptyName(permalink, page);
    return rendered;
  });
}

/** Warns of a variable that has no value, unless the permalink has logic or a fallback that may expect that. */
function warnOfBlanks(permalink: string, page: Page): void {
  if (permalink.includes("{%")) return;
  for (const [, name = "", filters = ""] of permalink.matchAll(/\{\{-?\s*([a-z_][\w.]*)\s*(\|[^}]*)?-?\}\}/gi)) {
    if (valueAt(page.data, name) !== undefined || /\|\s*(?:default|d)\b|\.(?:size|first|last)$/.test(filters || name))
      continue;
    const keys = name.split(".");
    const hint = suggest(keys.at(-1) as string, Object.keys(valueAt(page.data, keys.slice(0, -1)) ?? {}));
    warn(page, "blank-in-permalink", `The permalink uses "${name}", which has no value.`, hint);
  }
}

/** In `/stock/{{ row.name }}/`, an item with an empty name takes the URL of the folder itself. */
function warnOfEmptyName(permalink: string, page: Page): void {
  const [, name, root] = /^[^%]*[\w}]\/\{\{\s*((\w+)[\w.]*)\s*\}\}(?:\/|\/index\.html|\.html)$/.exec(permalink) ?? [];
  if (!name || root !== (page.given.pagination as { alias?: string }).alias) return;
  const value = valueAt(page.data, name);
  if (value === "" || value === null)
    warn(page, "blank-in-permalink", `The permalink uses "${name}", which is empty for ${page.id}.`);
}

function pathOf(permalink: string, page: Page): string {
  const { files, settings } = page.build;
  if (/^[a-z]+:\/\//i.test(permalink) || /\p{Cc}/u.test(permalink)) {
    throw refusal(page, "invalid-permalink", `The permalink ${JSON.stringify(permalink)} is not a path in the site.`);
  }
  const written = permalink.replaceAll("\\", "/").replace(/^\/+/, "./");
  const path = posix.normalize(/(?:^|\/)\.{0,2}$/.test(written) ? `${written}/index.html` : written);
  const bypass = Boolean(page.data.permalinkBypassOutputDir);
  if (path.startsWith("../")) {
    throw refusal(
      page,
      "outside-output",
      `The permalink ${permalink} leads out of the ${bypass ? "project" : "output folder"}.`,
    );
  }
  if (/(?:^|\/)undefined(?:[/.]|$)/.test(path))
    warn(page, "blank-in-permalink", `The permalink ${permalink} has "undefined" in it.`);
  return bypass
    ? posix.relative(
        `/${files.absolute(settings.output)}`.replaceAll("\\", "/"),
        `/${files.absolute(path)}`.replaceAll("\\", "/"),
      )
    : path;
}

/** Warns of a permalink that makes a file with no extension. Plugins may move a page, so this looks at where it ended. */
export function checkExtension(page: Page): void {
  const path = page.outputPath;
  if (!path || path.endsWith(".html")) return;
  const name = posix.basename(path);
  if (name.includes(".") || BARE_NAMES.test(name)) return;
  if (page.data.allowMissingExtension ?? page.data.eleventyAllowMissingExtension) return;
  const hint = "End it with a slash, or set allowMissingExtension: true.";
  warn(
    page,
    "missing-extension",
    `The permalink /${path} makes a file with no extension, which browsers download.`,
    hint,
  );
}

const PLACEHOLDER = /(?<=^|[/-]):(?:year|month|day|title|slug|name|filename|path|categories|collection|sections?)\b/;

/** Warns of a permalink that is written for Jekyll or Hugo. */
export function checkPlaceholders(page: Page): void {
  const found = PLACEHOLDER.exec(page.outputPath || "")?.[0];
  if (!found) return;
  const hint = `Write it as a template, such as "/{{ page.date | date: '%Y' }}/{{ page.fileSlug }}/".`;
  warn(page, "permalink-placeholder", `Kit does not fill in ${found}, so the URL has it as it is written.`, hint);
}

/** `cr%C3%A8me` is a link to the folder `crème`. Escapes that no URL needs, or that would split a name, are its own text. */
function decoded(permalink: string): string {
  return permalink.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
    try {
      const text = decodeURIComponent(escapes);
      return /[\w./\\\p{Cc}-]/u.test(text) ? escapes : text;
    } catch {
      return escapes;
    }
  });
}

function refusal(page: Page, code: string, message: string, hint?: string): KitError {
  return new KitError(code, message, { ...page.placeOf("permalink"), hint });
}

function warn(page: Page, code: string, message: string, hint?: string): void {
  page.build.warn({ code, message, hint, plugin: "permalinks", ...page.placeOf("permalink") });
}
