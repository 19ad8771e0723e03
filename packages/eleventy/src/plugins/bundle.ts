import type { Core, Maybe, Page } from "@kit/core";
import type { Project } from "../config/project.ts";
import type { UserConfig } from "../config/user-config.ts";
import { currentPage, kitFunction } from "../current.ts";
import { type Loose, load } from "../library.ts";
import { BundleManager, fill, SIGN } from "./bundle-manager.ts";
import { type Node, textOf, visiting } from "./html-transformer.ts";

const [EARLY, DELAYED] = ["@11ty/eleventy-bundle", "@11ty/eleventy-bundle/delayed"];
const PRUNE = "11ty/eleventy-bundle/prune-empty";

function fillEarly(this: Loose, text: string): Maybe<string> {
  return fill(text, this.page, true);
}

function fillDelayed(this: Loose, text: string): Maybe<string> {
  return fill(text, this.page, false);
}

/** What each config knows of its bundles. `shared` is set once a plugin has asked for them. */
const states = new WeakMap<UserConfig, { managers: Record<string, BundleManager>; shared: boolean }>();

/** Gives `eleventyConfig` its `addBundle`. */
export function addBundling(config: UserConfig): void {
  const state = { managers: {} as Record<string, BundleManager>, shared: false };
  const { managers } = state;
  states.set(config, state);
  config.getBundleManagers = () => {
    state.shared = true;
    return managers;
  };
  config.addBundle = (name, { shortcodeName, bundleHtmlContentFromSelector: selector, ...given }: Loose = {}) => {
    if (!managers[name]) {
      managers[name] = new BundleManager(name, { ...given, selector, delayed: Boolean(selector || given.delayed) });
      if (selector) addPlucking(config, managers[name], selector);
    }
    if (shortcodeName === false) return;
    config.addPairedShortcode(shortcodeName || name, function (code, bucket, given) {
      const url = given || (this?.page ?? currentPage(name).data.page).url;
      if (url) managers[name]?.addToPage(url, code, bucket);
      return "";
    });
  };
  for (const name of ["getBundle", "getBundleFileUrl"]) config.addShortcode(name, kitFunction(name));
  setPruning(config, undefined);
  config.addTransform(EARLY, fillEarly);
  for (const transform of [fillEarly, fillDelayed]) config.builtInTransforms.add(transform);
}

/** Bundles that transforms add to are filled in after the config's own transforms. */
export function delayedBundles(config: UserConfig): void {
  config.addTransform(DELAYED, fillDelayed);
}

/** Adds the bundles `css`, `js` and `html`, and any others that are named. */
export function BundlePlugin(config: UserConfig, options: Loose = {}): void {
  const { bundles = [], toFileDirectory = "bundle", hoistDuplicateBundlesFor: hoisted = [] } = options;
  const { transforms, bundleExportKey, pruneEmptySelector } = options;
  setPruning(config, pruneEmptySelector);
  for (const name of bundles === false ? [] : new Set<string>(["css", "js", "html", ...bundles])) {
    config.addBundle(name, { toFileDirectory, transforms, bundleExportKey, hoist: hoisted.includes(name) });
  }
}
Object.defineProperty(BundlePlugin, "eleventyPackage", { value: "@11ty/eleventy-plugin-bundle" });

/** Moves what the elements of a selector hold into a bundle. */
function addPlucking(config: UserConfig, manager: BundleManager, selector: string): void {
  const pluck = (node: Node, url: string): Node => {
    const { attrs = {}, content } = node;
    if ("eleventy:ignore" in attrs) {
      delete attrs["eleventy:ignore"];
      return node;
    }
    const isCode = (part: Node | string): part is string => typeof part === "string" && !part.includes(SIGN);
    if (!Array.isArray(content) || content.length === 0 || !content.every(isCode)) return node;
    manager.addToPage(url, content, attrs["eleventy:bucket"]);
    return { tag: false, content: [] };
  };
  config.htmlTransformer.addPosthtmlPlugin("html", ({ url }) => visiting(selector, (node) => pluck(node, url)), {
    name: "11ty/eleventy/html-bundle-plucker",
  });
}

/** Once a site has a bundle, its empty styles and scripts are removed. */
function setPruning(config: UserConfig, selector: string | false = 'style,script,link[rel="stylesheet"]'): void {
  config.htmlTransformer.remove("html", ({ name }) => name === PRUNE);
  if (selector === false) return;
  const isEmpty = (node: Node): boolean => {
    const { tag, attrs = {} } = node;
    if ("eleventy:keep" in attrs) return !delete attrs["eleventy:keep"];
    if (tag === "link") return attrs.rel === "stylesheet" && !attrs.href?.trim();
    return (tag === "style" || (tag === "script" && !attrs.src?.trim())) && !textOf(node);
  };
  config.htmlTransformer.addPosthtmlPlugin("html", () => visiting(selector, (node) => !isEmpty(node) && node), {
    name: PRUNE,
    enabled: () => Object.keys(states.get(config)?.managers ?? {}).length > 0,
  });
}

/** Runs the site's bundles on @kit/bundle, which a site with none never loads. */
export function useBundles(core: Core, { config }: Project): void {
  const { managers = {}, shared } = states.get(config) ?? {};
  // The first releases of Eleventy's own plugin bring bundles of their own, and take over every part of the work.
  if (Object.keys(managers).length === 0 || (config.transforms[EARLY] !== fillEarly && !shared)) return;
  config.transforms[EARLY] = fillEarly;
  config.transforms[DELAYED] = fillDelayed;
  const bundle: typeof import("@kit/bundle").default = load("@kit/bundle").default;
  const bundles = Object.values(managers).map(({ name, options }) => {
    const { toFileDirectory, outputFileExtension, transforms, hoist, bundleExportKey, delayed } = options;
    return [name, { toFileDirectory, outputFileExtension, transforms, hoist, bundleExportKey, delayed }] as const;
  });
  core.use(
    bundle({
      bundles: [],
      toFileDirectory: "",
      compatible: true,
      followContent: false,
      prune: false,
      warnUnused: false,
    }),
  );
  for (const [name, options] of bundles) core.addBundle(name, { ...options, shortcodeName: false });
  core.on("render", (_, page) => void warnOfLostCode(page, Object.keys(managers)), { after: "layouts" });
}

function warnOfLostCode(page: Page, names: string[]): void {
  if (page.shown.size === 0 || !String(page.outputPath).endsWith(".html")) return;
  const blocksOf = (each: Page, name: string): string[] =>
    [...(page.build.hooks.first("bundleCode", each, name) as Map<string, Set<string>>).values()].flatMap((set) => [
      ...set,
    ]);
  for (const name of names) {
    const own = new Set(blocksOf(page, name));
    const shown = [...page.shown].find((each) => blocksOf(each, name).some((block) => !own.has(block)));
    if (!shown) continue;
    const message = `This page reads the content of ${shown.id} but, as in Eleventy, lacks the ${name} that it adds.`;
    page.build.warn({ code: "bundle-left-behind", message, hint: "If it shows that content, add the code here too." });
  }
}
