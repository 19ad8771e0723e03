import { after, type Build, type Data, KitError, type Maybe, type Page, type Plugin, readOptions } from "@kit/core";
import { Cascade, type Merge } from "./cascade.ts";
import { addComputed, settleComputed } from "./computed.ts";
import type { DataFormat } from "./data-files.ts";
import { isDraft, isDraftSeries, isPublished } from "./drafts.ts";
import { eleventyRules } from "./eleventy-rules.ts";
import { type FrontMatterOptions, frontMatterDefaults, splitFrontMatter } from "./front-matter.ts";
import { gitDate } from "./git-dates.ts";
import "./hooks.ts";
import { addTypedDate, checkDate, pathDate } from "./page-date.ts";
import { checkReserved, pageVariables } from "./page-variable.ts";
import { kitRules } from "./rules.ts";
import { checkSchema } from "./schema.ts";
import { applySchema, schemaOrigins } from "./schema-defaults.ts";
import { warnIfWithheld, warnOfUnreadHeader } from "./withheld.ts";

export type { GlobalData } from "@kit/contracts";
export type { DataFormat, FrontMatterOptions };

export interface Options {
  /** Merge objects and join arrays. With `false`, a stronger source replaces a key whole. Or your own rule. */
  merge?: boolean | Merge;
  /** What may stand between the name of a page or folder and the extension of its data file, strongest first. */
  suffixes?: string[];
  /** A name for directory data files, beside the folder's own. */
  baseName?: string;
  /** How front matter and excerpts are read. */
  frontMatter?: FrontMatterOptions;
  /** Build pages whose date has not come yet. With `false` they count as drafts. */
  future?: boolean;
  /** Give the pages of a folder the result of its `_data/index.js` as `model`. */
  models?: boolean;
  /** Refuse data called `content` or `collections`, and the keys of `page` that Kit sets. */
  reserved?: boolean;
  /** Let what a schema converts, such as text to a number, replace the values that a page has. Defaults always apply. */
  schemaValues?: boolean;
  /** Read data as Eleventy does, without Kit's own names (`computed`, `schema`, `kit`), drafts and additions. */
  compatible?: boolean;
}

const defaults = {
  merge: true as boolean | Merge,
  suffixes: [".data", ".11tydata", ""],
  baseName: undefined as string | undefined,
  frontMatter: {} as FrontMatterOptions,
  future: true,
  models: true,
  reserved: true,
  schemaValues: false,
  compatible: false,
};

/** Gives every page its data: from global, layout, directory and template data, front matter and computed data. */
export default function dataCascade(given: Options = {}): Plugin {
  const options = readOptions("data-cascade", defaults, given, {
    merge: ["boolean", "function"],
    baseName: ["string"],
  });
  const rules = options.compatible ? eleventyRules : kitRules;
  const frontMatter = readOptions("data-cascade's frontMatter", frontMatterDefaults, options.frontMatter, {
    delimiters: ["string", "array"],
    excerpt: ["boolean", "function"],
  });
  const pageVariable = pageVariables(rules);
  const cascades = new WeakMap<Build, Cascade>();
  const cascadeOf = (build: Build): Cascade => {
    if (!cascades.has(build)) cascades.set(build, new Cascade(build, options, rules));
    return cascades.get(build) as Cascade;
  };
  return {
    name: "data-cascade",
    tracked: true,
    setup(core) {
      core.on("load", (source, build) => splitFrontMatter(source, build, frontMatter, rules));
      core.on("scan", (paths, build) => {
        if (paths.length === 0 && !rules.readsUnusedData) return paths;
        // The global data is read here, so that a fault in it ends the build, and is not reported for each page.
        const { globals: _globals, models } = cascadeOf(build);
        return paths.filter((path) => !models?.holds(path));
      });
      core.on("data", (page) => {
        page.given = cascadeOf(page.build).dataOf(page);
        if (options.reserved) checkReserved(page);
        const { templateEngineOverride: engines } = page.given;
        if (engines !== undefined) page.engines = enginesOf(page, engines);
      });
      core.on("compute", (data: Data, page) => {
        data.page = pageVariable(page);
        if (rules.additions) addTypedDate(data, page, rules);
        cascadeOf(page.build).models?.addTo(data, page);
        addComputed(data, page, rules);
      });
      if (rules.additions) {
        core.on("data", (page) => applySchema(page, rules.schemaKeys, options.schemaValues));
        core.on("load", warnOfUnreadHeader);
        core.on("check", warnIfWithheld);
        core.on("isDraft", (page) => isDraft(page, options.future) || undefined);
        core.on("expand", (pages) => (pages.some(isDraftSeries) ? [] : pages), { before: "pagination" });
        core.on("expand", (pages) => pages.filter((page) => isPublished(page, options.future)), {
          after: ["pagination", "locale-yaml"],
        });
      }
      core.on("check", (page): Maybe<void> => {
        checkDate(page, rules);
        return after(settleComputed(page), () => checkSchema(page, rules.schemaKeys));
      });
      core.on("lastCommitted", (path, build) => gitDate(build, path, "modified"));
      core.on("dateInPath", (page) => pathDate(page, rules));
      core.on("origins", (origins, page, path) => [
        ...origins,
        ...schemaOrigins(page, path),
        ...cascadeOf(page.build).originsOf(page, path),
      ]);
      core.extend({
        addGlobalData(name, value) {
          this.on("globalData", (entries) => [...entries, { name, value }]);
        },
        addDataFormat(extensions, format) {
          const added = (extensions.match(/[^\s,.][^\s,]*/g) ?? []).map((extension) => [extension, format]);
          this.on("dataFormats", (formats) => ({ ...formats, ...Object.fromEntries(added) }));
        },
        addDateParser(parse) {
          const read = (value: unknown, page: Page): unknown => {
            page.build.recheck();
            return after(parse(value, page.source.path), (parsed) => parsed ?? undefined);
          };
          this.on("date", read, { tracked: true });
        },
      });
    },
  };
}

function enginesOf(page: Page, override: unknown): string[] {
  try {
    return page.build.templates.parse(String(override || ""));
  } catch (error) {
    throw KitError.from(error, page.placeOf("templateEngineOverride"));
  }
}
