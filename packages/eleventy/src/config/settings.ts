import { type Diagnostic, isPlainObject, KitError } from "@kit/core";
import type { Callback, Loose } from "../library.ts";
import type { Folders } from "./directories.ts";
import { TemplateFunctions } from "./template-functions.ts";

/** Lays `source` on `target`, which it changes: objects merge and arrays join. */
export function deepAssign<T extends object>(target: T, source: object | undefined): T {
  for (const [key, value] of Object.entries(source ?? {})) {
    const below = (target as Loose)[key];
    if (isPlainObject(value)) (target as Loose)[key] = deepAssign(isPlainObject(below) ? below : {}, value);
    else (target as Loose)[key] = Array.isArray(below) && Array.isArray(value) ? [...below, ...value] : value;
  }
  return target;
}

const NEVER_INPUT = ["**/node_modules/**", ".git/**"];

/** The part of `eleventyConfig` that sets options. */
export class Settings extends TemplateFunctions {
  directoryAssignments: Folders = {};
  templateFormats: string | string[] | undefined;
  templateFormatsAdded: (string | string[])[] = [];
  ignores = new Set(NEVER_INPUT);
  useGitIgnore = true;
  libraryOverrides: Record<string, Loose> = {};
  libraryAmendments: Record<string, Callback[]> = {};
  markdownHighlighter: Callback | null = null;
  frontMatterParsingOptions: Loose = {};
  dataDeepMerge = true;
  dataFileSuffixesOverride: string[] | false = false;
  dataFileDirBaseNameOverride: string | false = false;
  dataFilterSelectors = new Set<string>();
  freezeReservedData = true;
  dynamicPermalinks = true;
  layoutResolution = true;
  errorReporting: { allowMissingExtensions?: boolean } = {};
  quietMode = false;
  serverOptions: Loose = {};
  watchIgnores = new Set(NEVER_INPUT);
  additionalWatchTargets: string[] = [];
  watchTargetsConfigReset = new Set<string>();
  watchThrottleWaitTime = 0;
  #concurrency = 1;
  /** @internal */
  protected runningPlugins = false;
  /** @internal Warnings about the config, which every build repeats. */
  notices: Diagnostic[] = [];

  /** @internal */
  withoutEffect(name: string, reason: string): void {
    this.notices.push({ code: "unsupported", message: `${name} has no effect: ${reason}.` });
  }

  #setFolder(name: keyof Folders, folder: string): void {
    if (this.runningPlugins) {
      throw new KitError("invalid-option", `A plugin cannot set the ${name} folder: the folders are fixed by then.`, {
        hint: "Set it in the config itself, or add the plugin with { immediate: true }.",
      });
    }
    this.directoryAssignments[name] = folder;
  }

  setInputDirectory(folder: string): void {
    this.#setFolder("input", folder);
  }

  setOutputDirectory(folder: string): void {
    this.#setFolder("output", folder);
  }

  setIncludesDirectory(folder: string): void {
    this.#setFolder("includes", folder);
  }

  setLayoutsDirectory(folder: string): void {
    this.#setFolder("layouts", folder);
  }

  setDataDirectory(folder: string): void {
    this.#setFolder("data", folder);
  }

  setTemplateFormats(formats: string | string[]): void {
    this.templateFormats = formats;
  }

  addTemplateFormats(formats: string | string[]): void {
    this.templateFormatsAdded.push(formats);
  }

  setUseGitIgnore(use: boolean): void {
    this.useGitIgnore = Boolean(use);
  }

  setLibrary(language: string, library: unknown): void {
    this.libraryOverrides[language.toLowerCase()] = library;
  }

  amendLibrary(language: string, amend: Callback): void {
    const name = language.toLowerCase();
    this.libraryAmendments[name] = [...(this.libraryAmendments[name] ?? []), amend];
  }

  addMarkdownHighlighter(highlight: Callback): void {
    this.markdownHighlighter = highlight;
  }

  setLiquidOptions(options: object): void {
    this.liquid.options = options;
  }

  /** Kit reads the arguments of both forms. */
  setLiquidParameterParsing(form: "legacy" | "builtin"): void {
    if (form !== "legacy" && form !== "builtin") {
      throw new KitError("invalid-option", `setLiquidParameterParsing takes "legacy" or "builtin", not "${form}".`);
    }
    this.liquid.parameterParsing = form;
  }

  setNunjucksEnvironmentOptions(options: object): void {
    this.nunjucks.environmentOptions = options;
  }

  setFrontMatterParsingOptions(options: object = {}): void {
    deepAssign(this.frontMatterParsingOptions, options);
  }

  setDataDeepMerge(deep: boolean): void {
    this.dataDeepMerge = Boolean(deep);
  }

  setDataFileSuffixes(suffixes: string[]): void {
    this.dataFileSuffixesOverride = suffixes;
  }

  setDataFileBaseName(name: string): void {
    this.dataFileDirBaseNameOverride = name;
  }

  setFreezeReservedData(freeze: boolean): void {
    this.freezeReservedData = Boolean(freeze);
  }

  setDynamicPermalinks(dynamic: boolean): void {
    this.dynamicPermalinks = Boolean(dynamic);
  }

  /** Kit finds a layout without its extension either way, and as quickly. */
  setLayoutResolution(resolve: boolean): void {
    this.layoutResolution = Boolean(resolve);
  }

  enableLayoutResolution(): void {
    this.setLayoutResolution(true);
  }

  configureErrorReporting(options: object = {}): void {
    Object.assign(this.errorReporting, options);
  }

  setQuietMode(quiet: boolean): void {
    this.quietMode = Boolean(quiet);
  }

  setServerOptions(options: object = {}, replace = false): void {
    this.serverOptions = replace ? options : deepAssign(this.serverOptions, options);
  }

  addWatchTarget(target: string, { resetConfig = false } = {}): void {
    this.additionalWatchTargets.push(target);
    if (resetConfig) this.watchTargetsConfigReset.add(target);
  }

  setWatchThrottleWaitTime(milliseconds = 0): void {
    this.watchThrottleWaitTime = milliseconds;
  }

  /** Either way the server has every copied file at its URL. */
  setServerPassthroughCopyBehavior(_behaviour: "copy" | "passthrough"): void {}

  /** Kit never keeps a template that has changed. */
  setUseTemplateCache(_use: boolean): void {}

  setWatchJavaScriptDependencies(watch: boolean): void {
    if (!watch) this.withoutEffect("setWatchJavaScriptDependencies(false)", "Kit always follows imports");
  }

  setConcurrency(count: number): void {
    this.#concurrency = count;
    if (count !== 1) this.withoutEffect("setConcurrency", "Kit renders the content of pages in a fixed order");
  }

  getConcurrency(): number {
    return this.#concurrency;
  }

  configureTemplateHandling(): void {
    this.withoutEffect("configureTemplateHandling", "Kit has one way to write files");
  }

  setChokidarConfig(): void {
    this.withoutEffect("setChokidarConfig", "Kit has its own watcher");
  }

  setNunjucksPrecompiledTemplates(): void {
    this.withoutEffect("setNunjucksPrecompiledTemplates", "Kit compiles templates from their files");
  }

  setPrecompiledCollections(): void {
    this.withoutEffect("setPrecompiledCollections", "Kit makes collections from the site's pages");
  }
}

// Eleventy 3 still accepts these, and does nothing.
const RETIRED = "setBrowserSyncConfig setPugOptions setEjsOptions addHandlebarsHelper addHandlebarsShortcode";
for (const name of [...RETIRED.split(" "), "addPairedHandlebarsShortcode"]) {
  Object.defineProperty(Settings.prototype, name, {
    writable: true,
    value(this: Settings) {
      this.withoutEffect(name, "it has none in Eleventy 3 either");
    },
  });
}
