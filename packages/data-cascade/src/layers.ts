import { posix } from "node:path";
import {
  after,
  type Build,
  type Data,
  inTurn,
  isNotReady,
  isPlainObject,
  KitError,
  type Maybe,
  pathKeys,
  type Source,
  version,
} from "@kit/core";
import { dataExtensions, readDataFile } from "./data-files.ts";
import { merge, nested } from "./merge.ts";
import { type Rules, SCRIPTS } from "./rules.ts";

/** One source of a page's data. */
export interface Layer {
  /** What to call it, such as "directory data". */
  kind: string;
  data: Data;
  file?: string;
  /** How many keys of a path into `data` come from the file's name, not its text. */
  depth?: number;
  /** The last line of the file that can hold data, if not the last of all. */
  lastLine?: number;
}

/**
 * The data of the data folder, less the file that is a `model`, and then that of the config. Functions in either are
 * given what the config has added.
 */
export function globalLayers(build: Build, rules: Rules, model?: string): Layer[] {
  const configured = (): Data =>
    build.kept("the data from the config, merged", () =>
      configLayers(build, rules).reduce((merged: Data, { data }, index) => (index ? merge(merged, data) : data), {}),
    );
  const [own, ...added] = configLayers(build, rules);
  return [own as Layer, ...dataFolderLayers(build, configured, rules, model), ...added];
}

/** What Kit itself sets, and then what the config has added. */
function configLayers(build: Build, rules: Rules): Layer[] {
  const read = (): Maybe<Layer[]> => {
    const { settings, options, hooks } = build;
    const { root, url, pathPrefix } = settings;
    const kit = { version, generator: `Kit v${version}`, runMode: options.mode ?? "build", root, url, pathPrefix };
    const layers: Layer[] = [{ kind: "Kit", data: rules.additions ? { kit } : {} }];
    if (hooks.has("globalData")) build.alwaysRun("the config adds data");
    const adding = after(hooks.pipe("globalData", [], build), (entries) =>
      inTurn(entries, ({ name, value }) => {
        const label = `the global data ${name} (${layers.length - 1})`;
        const call = (): unknown => build.once(label, () => (typeof value === "function" ? value() : value));
        return after(build.value(label, call).wait(), (result) =>
          layers.push({ kind: "addGlobalData", data: nested(pathKeys(name), result) }),
        );
      }),
    );
    return after(adding, () => layers);
  };
  return build.keptData("the data from the config", read);
}

function dataFolderLayers(build: Build, argument: () => Data, rules: Rules, model?: string): Layer[] {
  const { files, settings } = build;
  const folder = settings.data;
  const paths =
    folder === settings.input ? build.inputFiles : files.walk(folder, (path) => posix.basename(path).startsWith("."));
  const faults: unknown[] = [];
  const read = (file: string, extension: string): unknown => {
    try {
      return readDataFile(build, file, extension, argument, rules);
    } catch (error) {
      if (isNotReady(error)) throw error;
      faults.push(error);
      return undefined;
    }
  };
  const layers = dataExtensions(build, rules).flatMap((extension) =>
    paths
      .filter((file) => file !== model && file.toLowerCase().endsWith(`.${extension}`))
      .map((file): Layer => {
        const keys = (files.inside(folder, file) as string)
          .slice(0, -extension.length - 1)
          .normalize("NFC")
          .split("/");
        const data = nested(keys, rules.globalValue(read(file, extension), extension));
        return { kind: "global data", data, file, depth: keys.length };
      }),
  );
  // One build shows every broken file.
  for (const fault of faults.slice(0, -1)) build.fail(KitError.from(fault, { plugin: "data-cascade" }));
  if (faults.length > 0) throw faults.at(-1);
  return layers;
}

/** Finds the data files that lie beside pages. */
export class LocalFiles {
  readonly #build: Build;
  readonly #suffixes: readonly string[];
  readonly #rules: Rules;

  constructor(build: Build, suffixes: readonly string[], rules: Rules) {
    this.#rules = rules;
    this.#build = build;
    this.#suffixes = suffixes;
  }

  /** The layers of the files in a folder that are named after `name`, weakest first. */
  layers(kind: string, folder: string, name: string, argument: () => Data): Layer[] {
    const index = this.#build.kept(`the data files in ${folder}`, () => this.#index(folder));
    const found = index.get(name.normalize("NFC")) ?? [];
    return found.map(([file, extension]) => {
      const data = readDataFile(this.#build, file, extension, argument, this.#rules) ?? {};
      if (isPlainObject(data)) return layerOf(kind, file, data, this.#rules);
      if (!this.#rules.refusesNonObjects) return { kind, file, data: {} };
      const hint = `Give the value a name, or move the file to ${this.#build.settings.data}.`;
      throw new KitError("invalid-data", `As ${kind}, this file must hold an object.`, { file, line: 1, hint });
    });
  }

  #index(folder: string): Map<string, [string, string][]> {
    const index = new Map<string, [file: string, extension: string][]>();
    const extensions = dataExtensions(this.#build, this.#rules);
    const isData = (name: string): boolean => extensions.includes(name.slice(name.lastIndexOf(".") + 1).toLowerCase());
    const entries = this.#build.files.entries(folder);
    const names = [...entries.keys()].filter((name) => isData(name) && entries.get(name) === "file");
    for (const suffix of this.#suffixes.toReversed()) {
      // Without a suffix, a script or table that shares a page's name is more likely meant for visitors.
      for (const extension of suffix
        ? extensions
        : extensions.filter((each) => ![...SCRIPTS, "csv", "tsv"].includes(each))) {
        const ending = `${suffix}.${extension}`.toLowerCase();
        for (const name of names.filter((each) => each.toLowerCase().endsWith(ending))) {
          const owner = name.slice(0, -ending.length).normalize("NFC");
          index.set(owner, [...(index.get(owner) ?? []), [posix.join(folder, name), extension]]);
        }
      }
    }
    return index;
  }
}

export function frontMatterLayer(kind: string, { path, data, line }: Source, rules: Rules): Layer {
  const layer = layerOf(kind, path, data, rules);
  if (line > 1) layer.lastLine = line - 1;
  return layer;
}

/** `tags` becomes a list in each layer, so that one tag and a list of tags join. */
function layerOf(kind: string, file: string, data: Data, rules: Rules): Layer {
  const key = "override:tags" in data ? "override:tags" : "tags";
  return { kind, file, data: key in data ? { ...data, [key]: tagList(data[key], rules) } : data };
}

function tagList(tags: unknown, rules: Rules): string[] {
  const list =
    typeof tags === "string" && tags ? tags.split(",") : Array.isArray(tags) ? tags : !tags && tags !== 0 ? [] : [tags];
  return [...new Set(rules.tagNames(list))];
}
