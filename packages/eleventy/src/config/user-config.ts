import { existsSync } from "node:fs";
import { type Core, type Data, isPlainObject, KitError } from "@kit/core";
import { type Callback, ELEVENTY_VERSION, type Loose, load } from "../library.ts";
import { dotted, undotted } from "../paths.ts";
import type { BundleManager } from "../plugins/bundle-manager.ts";
import { HtmlTransformer } from "../plugins/html-transformer.ts";
import type { Directories, Folders } from "./directories.ts";
import { Events } from "./events.ts";
import type { Logger } from "./logger.ts";
import { deepAssign, Settings } from "./settings.ts";
import type { Table } from "./template-functions.ts";

/** What `addExtension` is given, with the extension that it was given for. */
export interface Extension {
  extension: string;
  /** The language that it builds on, or else the extension. */
  key: string;
  [option: string]: Loose;
}

const PLUGINS: Record<string, [file: string, name: string]> = {
  "@11ty/eleventy/html-base-plugin": ["html-base", "HtmlBasePlugin"],
  "@11ty/eleventy/render-plugin": ["render", "RenderPlugin"],
  "@11ty/eleventy/inputpath-to-url-plugin": ["input-path", "InputPathToUrlTransformPlugin"],
  "@11ty/eleventy/i18n-plugin": ["i18n", "I18nPlugin"],
};

const nameOf = (plugin: Loose): string | undefined =>
  typeof plugin === "string" ? plugin : (plugin?.eleventyPackage ?? (plugin?.configFunction ?? plugin)?.name);

/** `eleventyConfig`. It only takes notes: `site/` turns them into Kit's plugins once the config has run. */
export class UserConfig extends Settings {
  events = new Events();
  htmlTransformer = new HtmlTransformer();
  plugins: { plugin: Loose; options: Loose; pluginNamespace: string }[] = [];
  collections: Table = {};
  globalData: Data = {};
  dataExtensions = new Map<string, { parser: Callback; read?: boolean; encoding?: BufferEncoding | null }>();
  customDateParsingCallbacks = new Set<Callback>();
  extensionMap = new Set<Extension>();
  virtualTemplates: Record<string, { inputPath: string; content: unknown; data?: Data }> = {};
  layoutAliases: Record<string, string> = {};
  passthroughCopies: Record<string, { outputPath: string | boolean; copyOptions: Loose }> = {};
  passthroughCopiesHtmlRelative = new Set<Loose>();
  preprocessors: Record<string, { filter: string | string[]; callback: Callback }> = {};
  transforms: Table = {};
  linters: Table = {};
  urlTransforms: Callback[] = [];
  /** The `dir` and `pathPrefix` of the config. They are there once plugins run. */
  dir: Folders | undefined;
  pathPrefix: string | undefined;
  // The bundle plugin adds these two, and its older releases replace them.
  declare addBundle: (name: string, options?: object) => void;
  declare getBundleManagers: () => Record<string, BundleManager>;
  /** @internal Transforms that have nothing to do unless the site has bundles or uses `htmlTransformer`. */
  builtInTransforms = new Set<unknown>();

  /** @internal */
  constructor(
    /** Kit's core: `eleventyConfig.kit.use(plugin())` adds one of Kit's plugins. */
    readonly kit: Core,
    public directories: Directories,
    public logger: Logger,
  ) {
    super();
  }

  get DateTime(): unknown {
    return load("luxon").DateTime;
  }

  exists(path: string): boolean {
    return existsSync(path);
  }

  versionCheck(range: string): void {
    // The usual range needs no library: any release before 3.1 will do as its lower end.
    if (/^>=\s*(?:[0-2]|3\.0)\b[\w.-]*$/.test(range)) return;
    if (load("semver/functions/satisfies.js")(ELEVENTY_VERSION, range, { includePrerelease: true })) return;
    throw new KitError("version-mismatch", `Eleventy ${range} is needed, and Kit stands in for ${ELEVENTY_VERSION}.`);
  }

  on(name: string, listener: Callback): Events {
    return this.events.on(name, listener);
  }

  once(name: string, listener: Callback): Events {
    return this.events.once(name, listener);
  }

  emit(name: string, ...args: unknown[]): Promise<unknown[]> {
    return this.events.emit(name, ...args);
  }

  setEventEmitterMode(mode: "parallel" | "sequential"): void {
    this.events.setHandlerMode(mode);
  }

  /** A plugin runs once the config has, unless it is `immediate` or another plugin adds it. */
  addPlugin(plugin: Loose, options: Loose = {}): unknown {
    if (plugin?.eleventyPluginOptions?.unique && this.hasPlugin(plugin)) return undefined;
    if (this.runningPlugins || options?.immediate) return this.#run(plugin, options);
    return void this.plugins.push({ plugin, options, pluginNamespace: this.activeNamespace });
  }

  hasPlugin(wanted: unknown): boolean {
    return this.plugins.some(({ plugin }) => nameOf(plugin) === nameOf(wanted));
  }

  resolvePlugin(name: string): unknown {
    const [file, exported = ""] = PLUGINS[name] ?? [];
    if (file) return load(`./plugins/${file}.js`)[exported];
    const hint = `The names are ${Object.keys(PLUGINS).join(", ")}.`;
    throw new KitError("invalid-option", `resolvePlugin knows no "${name}".`, { hint });
  }

  isPluginExecution(): boolean {
    return this.runningPlugins;
  }

  /** @internal */
  async runPlugins(): Promise<void> {
    const outer = this.activeNamespace;
    this.runningPlugins = true;
    for (const { plugin, options, pluginNamespace } of this.plugins) {
      this.activeNamespace = pluginNamespace;
      try {
        await this.#run(plugin, options);
      } catch (error) {
        throw KitError.from(error, { code: "plugin-failed", plugin: nameOf(plugin) });
      }
    }
    this.runningPlugins = false;
    this.activeNamespace = outer;
  }

  #run(plugin: Loose, options: Loose): unknown {
    if (typeof plugin === "function") return plugin(this, options);
    if (plugin?.configFunction) {
      if (typeof options?.init === "function") options.init.call(this, plugin.initArguments ?? {});
      return plugin.configFunction(this, options);
    }
    const hint = plugin?.setup ? "Add one of Kit's plugins with eleventyConfig.kit.use()." : undefined;
    throw new KitError("invalid-plugin", "addPlugin takes a function, or an object with a configFunction.", { hint });
  }

  async namespace(prefix: string, configure: Callback): Promise<void> {
    const valid = typeof prefix === "string" && prefix !== "";
    if (valid) this.activeNamespace = prefix;
    await configure(this);
    if (valid) this.activeNamespace = "";
  }

  addCollection(name: string, make: Callback): void {
    const full = this.getNamespacedName(name);
    if (this.collections[full]) throw new KitError("invalid-option", `The collection "${full}" is added twice.`);
    this.collections[full] = make;
  }

  getCollections(): Table {
    return this.collections;
  }

  addGlobalData(name: string, value: unknown): this {
    const full = this.getNamespacedName(name);
    const earlier = this.globalData[full];
    this.globalData[full] = isPlainObject(earlier) && isPlainObject(value) ? deepAssign(earlier, value) : value;
    return this;
  }

  addDataExtension(extensions: string, given: Callback | { parser: Callback }): void {
    const format = typeof given === "function" ? { parser: given } : given;
    if (!format?.parser) throw new KitError("invalid-option", `addDataExtension("${extensions}") needs a parser.`);
    for (const extension of extensions.split(",")) this.dataExtensions.set(extension.trim(), format);
  }

  addDateParsing(parse: Callback): void {
    if (typeof parse !== "function") throw new KitError("invalid-option", "addDateParsing takes a function.");
    this.customDateParsingCallbacks.add(parse);
  }

  addExtension(extensions: string | string[], options: object = {}): void {
    for (const extension of [extensions].flat()) {
      if ([...this.extensionMap].some((each) => each.extension === extension)) {
        throw new KitError("invalid-option", `addExtension is called twice for "${extension}".`);
      }
      this.extensionMap.add({ key: extension, extension, ...options });
    }
  }

  addTemplate(path: string, content: unknown, data?: Data): void {
    const inputPath = undotted(dotted(path));
    if (this.isVirtualTemplate(inputPath)) {
      throw new KitError("virtual-conflict", `addTemplate is called twice for ${inputPath}.`);
    }
    this.virtualTemplates[inputPath] = { inputPath, content, data };
  }

  isVirtualTemplate(path: string): boolean {
    return Object.hasOwn(this.virtualTemplates, path);
  }

  addLayoutAlias(name: string, layout: string): void {
    this.layoutAliases[name] = layout;
  }

  addPassthroughCopy(copied: string | string[] | Record<string, string>, copyOptions: Loose = {}): this {
    if (copyOptions.mode) {
      if (copyOptions.mode !== "html-relative" || isPlainObject(copied)) {
        throw new KitError("invalid-option", 'The only mode of addPassthroughCopy is "html-relative", with globs.');
      }
      this.passthroughCopiesHtmlRelative.add({ match: copied, ...copyOptions });
      return this;
    }
    const pairs = typeof copied === "string" ? [[copied, true] as const] : Object.entries(copied);
    for (const [from, outputPath] of pairs) this.passthroughCopies[from] = { outputPath, copyOptions };
    return this;
  }

  addPreprocessor(name: string, extensions: string | string[], callback: Callback): void {
    this.preprocessors[this.getNamespacedName(name)] = { filter: extensions, callback };
  }

  addTransform(name: string, transform: Callback): void {
    this.transforms[this.getNamespacedName(name)] = transform;
  }

  addLinter(name: string, lint: Callback): void {
    this.linters[this.getNamespacedName(name)] = lint;
  }

  addUrlTransform(transform: Callback): void {
    this.urlTransforms.push(transform);
  }

  /** What plugins know as `this.config`, less the options that the config returns. */
  getMergingConfigObject(): Data {
    const byEngine = Object.entries({ liquid: this.liquid, nunjucks: this.nunjucks, javascript: this.javascript });
    const flat = byEngine.flatMap(([engine, parts]) =>
      Object.entries(parts).map(([name, part]) => [engine + name.replace(/^./, (first) => first.toUpperCase()), part]),
    );
    return { ...(this as object), ...Object.fromEntries(flat) };
  }

  get javascriptFunctions(): Table {
    return this.javascript.functions;
  }

  get nunjucksFilters(): Table {
    return this.nunjucks.filters;
  }

  get liquidFilters(): Table {
    return this.liquid.filters;
  }
}

export type { UserConfig as default };
