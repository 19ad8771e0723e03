import { posix } from "node:path";
import { type Build, type Data, isNotReady, KitError, type Origin, type Page } from "@kit/core";
import { lineOfKey } from "@kit/formats";
import { frontMatterLayer, globalLayers, type Layer, LocalFiles } from "./layers.ts";
import { merge, settingAt } from "./merge.ts";
import { Models } from "./models.ts";
import type { Rules } from "./rules.ts";

/** Lays sources of data, weakest first, on `base`. It changes none of them, since pages share them. */
export type Merge = (base: Data, layers: readonly Layer[]) => Data;

interface Options {
  merge: boolean | Merge;
  models: boolean;
  suffixes: string[];
  baseName: string | undefined;
}

/** Layers, weakest first, and what they merge to. */
interface Stack {
  layers: Layer[];
  data: Data;
}

/** The sources of data in one build. What pages share, by folder and layout, is merged once. */
export class Cascade {
  readonly models: Models | undefined;
  readonly #build: Build;
  readonly #options: Options;
  readonly #rules: Rules;
  readonly #files: LocalFiles;

  constructor(build: Build, options: Options, rules: Rules) {
    this.#build = build;
    this.#options = options;
    this.#rules = rules;
    this.#files = new LocalFiles(build, options.suffixes, rules);
    this.models = options.models && rules.additions ? new Models(build) : undefined;
  }

  get globals(): Stack {
    return this.#build.kept("the global data", this.#findGlobals);
  }

  readonly #findGlobals = (): Stack => {
    const build = this.#build;
    const layers = globalLayers(build, this.#rules, this.models?.fileIn(build.settings.input));
    return { layers, data: this.#mergeOnto({}, layers, true) };
  };

  readonly #globalData = (): Data => this.globals.data;

  /** A page's data, before anything is computed. */
  dataOf(page: Page): Data {
    const own = this.#ownLayers(page);
    const data = this.#mergeOnto(this.#sharedBy(page, own).data, own);
    if (Array.isArray(data.tags) && data.tags.length > 1) data.tags = this.#rules.joinedTags(data.tags);
    return data;
  }

  /** Every place that sets a path of keys for a page, weakest first. */
  originsOf(page: Page, path: string[]): Origin[] {
    const own = this.#ownLayers(page);
    let shared: Layer[];
    try {
      shared = this.#sharedBy(page, own, false).layers;
    } catch {
      // The place is wanted for the very error that says why the layout cannot be had.
      shared = [...this.globals.layers, ...this.#directoryLayers(posix.dirname(page.source.path))];
    }
    const layers = [...shared, ...own];
    const at = (keys: string[], kind?: string): Origin[] =>
      layers.flatMap((layer) => {
        const value = settingAt(layer.data, keys);
        return value === undefined
          ? []
          : [{ kind: kind ?? layer.kind, value, file: layer.file, line: this.#lineOf(layer, keys) }];
      });
    return [
      at(path),
      this.models?.originsOf(page, path) ?? [],
      ...["eleventyComputed", "computed"].map((key) => at([key, ...path], "computed data")),
    ].flat();
  }

  #lineOf({ file, depth = 0, lastLine }: Layer, keys: string[]): number | undefined {
    const { files } = this.#build;
    if (!file || !files.kind(file)) return undefined;
    return lineOfKey(files.text(file).split("\n", lastLine).join("\n"), keys.slice(depth));
  }

  #ownLayers({ source }: Page): Layer[] {
    const [folder, name] = [posix.dirname(source.path), posix.basename(source.stem)];
    // A file that is named after its folder has already been read as directory data.
    const beside = this.#namesIn(folder).includes(name)
      ? []
      : this.#files.layers("template data", folder, name, this.#globalData);
    return [...beside, frontMatterLayer("front matter", source, this.#rules)];
  }

  #sharedBy(page: Page, own: Layer[], placeErrors = true): Stack {
    const folder = posix.dirname(page.source.path);
    const sets = ({ data }: Layer): boolean => this.#rules.setsLayout(data);
    const takesLayouts = this.#build.templates.engine(page.source.engine).layouts !== false;
    const layout =
      takesLayouts && (own.findLast(sets) ?? this.#directoryLayers(folder).findLast(sets) ?? this.globals).data.layout;
    const name = layout ? String(layout) : "";
    try {
      return this.#build.kept(`the data of ${folder} with the layout "${name}"`, () => this.#stack(folder, name));
    } catch (error) {
      if (!placeErrors || !(error instanceof KitError) || error.details.file || isNotReady(error)) throw error;
      throw new KitError(error.code, error.message, { ...error.details, ...page.placeOf("layout") });
    }
  }

  #stack(folder: string, layout: string): Stack {
    const { globals } = this;
    const layers = [...(layout ? this.#layoutLayers(layout) : []), ...this.#directoryLayers(folder)];
    return { layers: [...globals.layers, ...layers], data: this.#mergeOnto(globals.data, layers) };
  }

  #layoutLayers(name: string): Layer[] {
    const build = this.#build;
    const chain =
      build.value(`the layouts of ${name}`, () => build.hooks.first("layoutChain", name, build)).get() ?? [];
    return chain.toReversed().map((source) => {
      const { layout: _, ...data } = source.data;
      return frontMatterLayer("layout", { ...source, data }, this.#rules);
    });
  }

  #directoryLayers(folder: string): Layer[] {
    return this.#build.kept(`the directory data of ${folder}`, () => {
      const top = folder === this.#build.settings.input || folder === ".";
      const here = this.#namesIn(folder).flatMap((name) =>
        this.#files.layers("directory data", folder, name, this.#globalData),
      );
      return [...(top ? [] : this.#directoryLayers(posix.dirname(folder))), ...here];
    });
  }

  #namesIn(folder: string): string[] {
    return this.#rules.directoryNames(folder === "." ? [] : [posix.basename(folder)], this.#options.baseName);
  }

  #mergeOnto(data: Data, layers: Layer[], alwaysDeep = false): Data {
    const rule = this.#options.merge;
    if (typeof rule === "function") return rule(data, layers);
    return layers.reduce((merged, layer) => merge(merged, layer.data, rule || alwaysDeep), data);
  }
}
