import { after, type Core, type Data, inTurn, type Maybe, type Page } from "@kit/core";
import type { Project } from "../config/project.ts";
import type { Callback } from "../library.ts";
import { blaming } from "./blame.ts";
import { orderOf } from "./order.ts";
import { replaceScript, scriptOf } from "./script-pages.ts";

interface Preprocessor {
  name: string;
  endings: string[];
  callback: Callback;
}

/** Lets the site change a page's data and text, or drop the page, before it is paginated or anything is computed. */
export function usePreprocessors(core: Core, project: Project): void {
  const all = Object.entries(project.config.preprocessors).map(([name, { filter, callback }]): Preprocessor => {
    const extensions = typeof filter === "string" ? filter.split(",") : filter;
    return { name, callback, endings: extensions.map((each) => (each === "*" ? "" : each.replace(/^\.?/, "."))) };
  });
  const aliases = [...project.config.extensionMap].filter(({ key }) => key === "11ty.js");
  const scripts = ["11ty.js", ...aliases.map(({ extension }) => extension)];
  core.on(
    "expand",
    (pages, build) => {
      // Eleventy settles which collections there are before any preprocessor can change a page's tags.
      orderOf(build, project);
      const kept: Page[] = [];
      const done = inTurn(pages, (page) => after(preprocess(page, all, scripts), (keep) => keep && kept.push(page)));
      return after(done, () => kept);
    },
    { before: ["pagination", "locale-yaml"] },
  );
}

function preprocess(page: Page, all: Preprocessor[], scripts: string[]): Maybe<boolean> {
  const { source, given, build } = page;
  const wanted = all.filter(({ endings }) => endings.some((ending) => source.path.endsWith(ending)));
  if (wanted.length === 0) return true;
  // A stand-in gives the `page` variable, since a page's own data is fixed once it is read.
  const standIn = page.fork("for preprocessors", { eleventyComputed: undefined }).data;
  const variable = standIn.page as Data;
  const supplied = new Set(Object.keys(variable).filter((key) => !(key in Object(given.page))));
  // Not known yet.
  for (const key of ["url", "outputPath", "rawInput"]) delete variable[key];
  const data: Data = { ...given, page: variable, collections: standIn.collections };
  let keep = true;
  const isScript = scripts.includes(source.engine);
  const original = isScript ? scriptOf(build, source.path, source.virtual) : source.body;
  let text = original;
  const done = inTurn(wanted, ({ name, callback }) => {
    const result = blaming({ code: "preprocessor-failed", what: `The preprocessor "${name}"` }, () =>
      callback.call({ inputPath: variable.inputPath }, data, text),
    );
    return after(result, (changed) => {
      if (changed === false) keep = false;
      else if (changed) text = changed;
    });
  });
  return after(done, () => {
    const { page: _, collections: __, ...changed } = data;
    const own = Object.keys(variable).filter((key) => !supplied.has(key));
    if (own.length > 0) changed.page = Object.fromEntries(own.map((key) => [key, variable[key]]));
    page.given = changed;
    if (!isScript) source.body = text as string;
    else if (text !== original) replaceScript(build, source.path, text);
    return keep;
  });
}
