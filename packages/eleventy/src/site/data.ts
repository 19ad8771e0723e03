import { existsSync, statSync } from "node:fs";
import type { Build, Core, Data, Page } from "@kit/core";
import dataCascade, { type DataFormat } from "@kit/data-cascade";
import { type Project, readJson } from "../config/project.ts";
import { ELEVENTY_VERSION, load } from "../library.ts";
import { dotted } from "../paths.ts";
import { frontMatterOptions, useExcerpts } from "./front-matter.ts";
import { merger } from "./merge.ts";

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

function dateOf(given: unknown, page: Page, { config }: Project): unknown {
  let date = given;
  for (const parse of config.customDateParsingCallbacks) date = parse.call({ page: page.data.page }, date) || date;
  if (typeof date !== "string" || date.toLowerCase() !== "last modified" || page.source.virtual) return date;
  return new Date(statSync(page.build.files.absolute(page.source.path)).ctimeMs);
}
