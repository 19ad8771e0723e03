import { type Build, type Data, KitError, type Maybe, readOptions, suggest } from "@kit/core";

/** Changes a whole bundle's code. It runs once for each distinct bundle, or if it reads `this.page`, for each page. */
export type Transform = (this: { type: string; buckets: string[]; page: Data }, code: string) => Maybe<string>;

export interface BundleOptions {
  /** The folder of its files, from the output folder. */
  toFileDirectory?: string;
  /** The extension of its files. Default: its name. */
  outputFileExtension?: string;
  /** The paired shortcode that adds to it, or `false` for none. Default: its name. */
  shortcodeName?: string | false;
  /** Functions that change its code, in order. They may be asynchronous. */
  transforms?: Transform[];
  /** Move code that a page would print twice to the default bucket. */
  hoist?: boolean;
  /** The export of a JavaScript template that adds to it, or `false` for none. */
  bundleExportKey?: string | false;
  /** A CSS selector: what these elements hold moves into the bundle. */
  bundleHtmlContentFromSelector?: string;
  /** Print it after the HTML pass, not before. Default: for `css`, `js` and any bundle with a selector. */
  delayed?: boolean;
}

/** One kind of bundle, with every option settled. */
export interface Bundle extends Required<Omit<BundleOptions, "shortcodeName" | "bundleHtmlContentFromSelector">> {
  name: string;
  bundleHtmlContentFromSelector?: string;
}

const NONE: Record<keyof BundleOptions, undefined> = {
  toFileDirectory: undefined,
  outputFileExtension: undefined,
  shortcodeName: undefined,
  transforms: undefined,
  hoist: undefined,
  bundleExportKey: undefined,
  bundleHtmlContentFromSelector: undefined,
  delayed: undefined,
};

/** The options that were given a value. Throws if the name or one of them is wrong. */
export function checkBundle(name: string, given?: BundleOptions): BundleOptions {
  if (typeof name !== "string" || !/^[^\s:/\\]+$/.test(name)) {
    throw new KitError("invalid-option", `A bundle's name is one word, such as "svg", not ${JSON.stringify(name)}.`);
  }
  const options = readOptions<BundleOptions>(`the bundle "${name}"`, NONE, given);
  const { transforms = [] } = options;
  if (!Array.isArray(transforms) || transforms.some((each) => typeof each !== "function")) {
    throw new KitError("invalid-option", `The transforms of the bundle "${name}" must be a list of functions.`);
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

export function bundlesOf(build: Build): Map<string, Bundle> {
  return build.value("the bundles", () => build.hooks.pipe("bundles", new Map())).get();
}

export function bundleNamed(name: unknown, build: Build): Bundle {
  const bundles = bundlesOf(build);
  const bundle = bundles.get(String(name));
  if (bundle) return bundle;
  const known = bundles.size ? `The bundles are ${[...bundles.keys()].join(", ")}. ` : "";
  const hint = suggest(String(name), bundles.keys()) ?? `${known}Add one with addBundle() in the config.`;
  throw new KitError("unknown-bundle", `There is no bundle called "${name}".`, { hint });
}
