import { existsSync, statSync } from "node:fs";
import { type Build, type Core, type Data, isPlainObject, KitError, type Page } from "@kit/core";
import dataCascade, { type DataFormat } from "@kit/data-cascade";
import type { Project } from "../config/project.ts";
import { ELEVENTY_VERSION, load } from "../library.ts";
import { dotted, readJson } from "../paths.ts";
import { frontMatterOptions, useExcerpts } from "./front-matter.ts";
import { layersOf, merger } from "./merge.ts";

/** The data cascade, with Eleventy's own data and none of Kit's. */
export function useData(core: Core, project: Project): void {
  const { config, returned } = project;
  let current: Build;
  core.on("start", (build) => {
    current = build;
  });
  core.use(
    dataCascade({
      compatible: true,
      reserved: config.freezeReservedData,
      suffixes: config.dataFileSuffixesOverride || [...new Set(returned.dataFileSuffixes)],
      baseName: config.dataFileDirBaseNameOverride || returned.dataFileDirBaseNameOverride || undefined,
      frontMatter: frontMatterOptions(config.frontMatterParsingOptions, (warning) => current.warn(warning)),
      merge: merger(config.dataDeepMerge, (key, { file }) => {
        const message = `"${key}" does not override global data here, so the two are merged, as in Eleventy.`;
        current.warn({ code: "override-ignored", message, file, hint: "Put it in the page's front matter." });
      }),
    }),
  );
  useExcerpts(core, config.frontMatterParsingOptions);
  core.on("globalData", (entries) => [
    ...Object.entries({ ...config.globalData, ...suppliedData(project) }).map(([name, value]) => ({ name, value })),
    ...entries,
  ]);
  core.on("dataFormats", ({ json }, build) => {
    const own = ownFormats(project, build);
    return own.json ? own : { ...own, json: json as DataFormat };
  });
  core.on("data", (page) => checkData(page, project), { after: "data-cascade" });
  core.on("uncommittedDate", () => new Date());
  core.on("date", (date, page) => dateOf(date, page, project));
  if (Object.keys(config.preprocessors).length > 0) load("./site/preprocess.js").usePreprocessors(core, project);
}

function suppliedData({ config, returned, env }: Project): Data {
  const { package: key, ...renamed } = returned.keys;
  for (const name of Object.keys(renamed)) config.withoutEffect(`keys.${name}`, "only keys.package can be changed");
  const eleventy = {
    ...(config.globalData.eleventy as Data),
    version: ELEVENTY_VERSION,
    generator: `Eleventy v${ELEVENTY_VERSION}`,
    env: { ...env },
    directories: { ...config.directories },
  };
  return { eleventy, ...(key && { [key]: existsSync("package.json") ? readJson("package.json") : {} }) };
}

/** Refuses what Eleventy refuses and Kit would let through. */
function checkData(page: Page, { config, returned }: Project): void {
  const { given, source } = page;
  if (isPlainObject(source.data.tags)) {
    throw new KitError("invalid-data", '"tags" must be text or a list, not an object.', page.placeOf("tags"));
  }
  if (Array.isArray(given.date) && config.customDateParsingCallbacks.size === 0) throw listAsDate(page);
  if (!config.freezeReservedData || !config.dataDeepMerge) return;
  const layers = layersOf(given);
  for (const key of ["eleventy", returned.keys.package]) {
    if (!key || !layers.some(({ data }) => isPlainObject(data[key]) && Object.keys(data[key]).length > 0)) continue;
    const hint = "Give it another name, or call setFreezeReservedData(false).";
    throw new KitError("reserved-data", `"${key}" is set by Kit, and cannot be given as data.`, {
      ...page.placeOf(key),
      hint,
    });
  }
}

/** The first format that a site adds is the strongest, and JSON is stronger still. */
function ownFormats({ config }: Project, { files }: Build): Record<string, DataFormat> {
  const formats = [...config.dataExtensions].reverse().map(([extension, { parser, read = true, encoding }]) => {
    const parse = (_: string, file: string): unknown => {
      if (!read) return parser(dotted(file), dotted(file));
      if (encoding === null) return parser(files.bytes(file), dotted(file));
      const text = encoding && !/^utf-?8$/.test(encoding) ? files.bytes(file).toString(encoding) : files.text(file);
      return text ? parser(text, dotted(file)) : {};
    };
    return [extension, { read: false, parse }];
  });
  return Object.fromEntries(formats);
}

/** ISO 8601 has the time 24:00, which Kit's own dates refuse. */
function endOfDay(text: string): unknown {
  const read = load("luxon").DateTime.fromISO(text, { zone: "utc" });
  return read.isValid ? read.toJSDate() : text;
}

function listAsDate(page: Page): KitError {
  return new KitError("invalid-date", "A date cannot be a list.", page.placeOf("date"));
}

function dateOf(given: unknown, page: Page, { config }: Project): unknown {
  let date = given;
  for (const parse of config.customDateParsingCallbacks) date = parse.call({ page: page.data.page }, date) || date;
  if (Array.isArray(date)) throw listAsDate(page);
  if (typeof date === "string" && /T24(?::?00)*(?:$|[Z+.-])/.test(date)) return endOfDay(date);
  if (typeof date !== "string" || date.toLowerCase() !== "last modified" || page.source.virtual) return date;
  return new Date(statSync(page.build.files.absolute(page.source.path)).ctimeMs);
}
