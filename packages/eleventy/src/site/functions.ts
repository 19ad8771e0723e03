import { after, type Core } from "@kit/core";
import type { Project } from "../config/project.ts";
import type { Table } from "../config/template-functions.ts";
import type { Callback, Loose } from "../library.ts";

type Method = "addFilter" | "addShortcode" | "addPairedShortcode";

/** Hands each engine the filters and shortcodes that the config has for it. */
export function addFunctions(core: Core, { config, returned }: Project): void {
  const { liquid, nunjucks, javascript } = config;
  const add = (method: Method, engine: string, table: Table, adapt = (callback: Callback) => callback): void => {
    for (const [name, callback] of Object.entries(table)) {
      const { kitName, verbatim } = callback as Loose;
      if (kitName !== name) core[method](name, adapt(callback), { engine, verbatim });
    }
  };
  add("addFilter", "javascript", javascript.functions);
  add("addFilter", "liquid", liquid.filters);
  add("addShortcode", "liquid", liquid.shortcodes);
  add("addPairedShortcode", "liquid", liquid.pairedShortcodes);
  add("addFilter", "njk", { ...returned.nunjucksFilters, ...nunjucks.filters });
  add("addFilter", "njk", nunjucks.asyncFilters, promised);
  add("addShortcode", "njk", nunjucks.shortcodes, asNunjucksShortcode);
  add("addPairedShortcode", "njk", nunjucks.pairedShortcodes, asNunjucksShortcode);
}

function promised(filter: Callback): Callback {
  return function (...args) {
    return new Promise((resolve, reject) => {
      const done = (error: unknown, value: unknown): void => (error ? reject(error) : resolve(value));
      Promise.resolve(filter.call(this, ...args, done)).catch(reject);
    });
  };
}

/** In Eleventy, one with no arguments is given empty text, and whatever it returns is printed, even `undefined`. */
function asNunjucksShortcode(shortcode: Callback): Callback {
  return function (...args) {
    return after(shortcode.apply(this, args.length > 0 ? args : [""]), (result) => `${result}`);
  };
}
