import { KitError } from "@kit/core";
import type { Callback, Loose } from "../library.ts";

export type Table = Record<string, Callback>;

const tables = <Name extends string>(...names: Name[]): Record<Name, Table> =>
  Object.fromEntries(names.map((name) => [name, {}])) as Record<Name, Table>;

const isAsync = (callback: Callback): boolean => callback?.constructor?.name === "AsyncFunction";

/**
 * The part of `eleventyConfig` that takes filters, shortcodes and tags. Plugins read these tables, so they have
 * Eleventy's names. Kit's engines can wait anywhere, so only a callback makes an asynchronous function different.
 */
export class TemplateFunctions {
  activeNamespace = "";
  universal = tables("filters", "shortcodes", "pairedShortcodes");
  javascript = tables("functions", "filters", "shortcodes", "pairedShortcodes");
  liquid = {
    ...tables("tags", "filters", "shortcodes", "pairedShortcodes"),
    options: {} as Loose,
    parameterParsing: "legacy",
  };
  nunjucks = {
    ...tables("tags", "filters", "asyncFilters", "shortcodes", "pairedShortcodes"),
    globals: {} as Record<string, unknown>,
    environmentOptions: {} as Loose,
  };
  readonly #asynchronous = new WeakSet<Callback>();

  getNamespacedName(name: string): string {
    return this.activeNamespace + name;
  }

  #put(name: string, callback: Callback, ...targets: Table[]): void {
    if (typeof callback !== "function") {
      throw new KitError("invalid-option", `The filter, shortcode or tag "${name}" is not a function.`);
    }
    for (const target of targets) target[this.getNamespacedName(name)] = callback;
  }

  #putEverywhere(kind: keyof typeof this.universal, name: string, callback: Callback, async = isAsync(callback)): void {
    const { universal, liquid, nunjucks, javascript } = this;
    this.#put(name, callback, universal[kind], liquid[kind], nunjucks[kind], javascript[kind], javascript.functions);
    if (async) this.#asynchronous.add(callback);
  }

  #select(table: Table, type?: "sync" | "async"): Table {
    const fits = ([, callback]: [string, Callback]): boolean => this.#asynchronous.has(callback) === (type === "async");
    return type ? Object.fromEntries(Object.entries(table).filter(fits)) : table;
  }

  addFilter(name: string, callback: Callback): void {
    this.#putEverywhere("filters", name, callback);
  }

  addAsyncFilter(name: string, callback: Callback): void {
    this.#putEverywhere("filters", name, callback, true);
  }

  addShortcode(name: string, callback: Callback): void {
    this.#putEverywhere("shortcodes", name, callback);
  }

  addAsyncShortcode(name: string, callback: Callback): void {
    this.#putEverywhere("shortcodes", name, callback, true);
  }

  addPairedShortcode(name: string, callback: Callback): void {
    this.#putEverywhere("pairedShortcodes", name, callback);
  }

  addPairedAsyncShortcode(name: string, callback: Callback): void {
    this.#putEverywhere("pairedShortcodes", name, callback, true);
  }

  addLiquidFilter(name: string, callback: Callback): void {
    this.#put(name, callback, this.liquid.filters);
  }

  addLiquidShortcode(name: string, callback: Callback): void {
    this.#put(name, callback, this.liquid.shortcodes);
  }

  addPairedLiquidShortcode(name: string, callback: Callback): void {
    this.#put(name, callback, this.liquid.pairedShortcodes);
  }

  addLiquidTag(name: string, make: Callback): void {
    this.#put(name, make, this.liquid.tags);
  }

  addNunjucksFilter(name: string, callback: Callback, takesCallback = false): void {
    this.#put(name, callback, takesCallback ? this.nunjucks.asyncFilters : this.nunjucks.filters);
  }

  addNunjucksAsyncFilter(name: string, callback: Callback): void {
    this.addNunjucksFilter(name, callback, true);
  }

  addNunjucksShortcode(name: string, callback: Callback): void {
    this.#put(name, callback, this.nunjucks.shortcodes);
  }

  addNunjucksAsyncShortcode(name: string, callback: Callback): void {
    this.addNunjucksShortcode(name, callback);
  }

  addPairedNunjucksShortcode(name: string, callback: Callback): void {
    this.#put(name, callback, this.nunjucks.pairedShortcodes);
  }

  addPairedNunjucksAsyncShortcode(name: string, callback: Callback): void {
    this.addPairedNunjucksShortcode(name, callback);
  }

  addNunjucksTag(name: string, make: Callback): void {
    this.#put(name, make, this.nunjucks.tags);
  }

  addNunjucksGlobal(name: string, value: unknown): void {
    this.nunjucks.globals[this.getNamespacedName(name)] = value;
  }

  addJavaScriptFunction(name: string, callback: Callback): void {
    this.#put(name, callback, this.javascript.functions);
  }

  addJavaScriptFilter(name: string, callback: Callback): void {
    this.#put(name, callback, this.javascript.filters, this.javascript.functions);
  }

  addJavaScriptShortcode(name: string, callback: Callback): void {
    this.#put(name, callback, this.javascript.shortcodes, this.javascript.functions);
  }

  addPairedJavaScriptShortcode(name: string, callback: Callback): void {
    this.#put(name, callback, this.javascript.pairedShortcodes, this.javascript.functions);
  }

  getFilter(name: string): Callback | undefined {
    return this.universal.filters[name] ?? this.javascript.functions[name];
  }

  getShortcode(name: string): Callback | undefined {
    return this.universal.shortcodes[name];
  }

  getPairedShortcode(name: string): Callback | undefined {
    return this.universal.pairedShortcodes[name];
  }

  getFilters({ type }: { type?: "sync" | "async" } = {}): Table {
    return this.#select(this.universal.filters, type);
  }

  getShortcodes({ type }: { type?: "sync" | "async" } = {}): Table {
    return this.#select(this.universal.shortcodes, type);
  }

  getPairedShortcodes({ type }: { type?: "sync" | "async" } = {}): Table {
    return this.#select(this.universal.pairedShortcodes, type);
  }

  /** A function that has `page` and `eleventy` from `source` on its `this`. */
  augmentFunctionContext(callback: Callback, { source, overwrite = true, getter }: Loose = {}): Callback {
    return function (...args) {
      const context = this ?? {};
      for (const key of ["page", "eleventy"]) {
        const value = getter ? getter(key, source) : source?.[key];
        if (value && (overwrite || !context[key])) context[key] = value;
      }
      return callback.apply(context, args);
    };
  }
}
