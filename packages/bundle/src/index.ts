import { after, type Core, type Data, type Plugin, readOptions } from "@kit/core";
import { add, closeContent, dropState, gather, stateOf } from "./blocks.ts";
import { type Bundle, type BundleOptions, bundlesOf, checkBundle, type Transform } from "./bundles.ts";
import { collectElement, collectExports } from "./collect.ts";
import { eleventyRules } from "./eleventy-rules.ts";
import { fill, isHtml, strip } from "./fill.ts";
import { dropIfEmpty, dropKeepMarks } from "./prune.ts";
import { type Behaviour, kitRules, type Rules } from "./rules.ts";
import { visitorFor } from "./select.ts";
import { adder, getter } from "./shortcodes.ts";
import { noteUnused, warnOfUnused } from "./unused.ts";

export type {} from "@kit/contracts";

export type {} from "./hooks.ts";
export type { BundleOptions, Transform };

export interface Options extends Pick<BundleOptions, "toFileDirectory" | "transforms" | "hoist" | "bundleExportKey"> {
  /** The names of all the bundles; or options by name, for bundles beside the default ones, or `false` to drop one. */
  bundles?: string[] | Record<string, BundleOptions | false>;
  /** Other names for the shortcodes. `add` has one for each bundle: `{ css: "addCss" }`. */
  shortcodes?: { get?: string; toFile?: string; add?: Record<string, string | false> };
  /** A page that shows another's content gets the code which that content added. */
  followContent?: boolean;
  /** Remove the elements that an empty bundle leaves empty; or, given a selector, all empty ones that match it. */
  prune?: boolean | string;
  /** Warn of code that a page adds and never prints. */
  warnUnused?: boolean;
  /** Give Eleventy's result where Kit's differs. */
  compatible?: boolean;
}

const NAMES = ["css", "js", "html"];

const defaults = {
  bundles: NAMES as NonNullable<Options["bundles"]>,
  toFileDirectory: "bundle",
  transforms: [] as Transform[],
  hoist: true,
  bundleExportKey: "bundle" as string | false,
  shortcodes: { get: "getBundle", toFile: "getBundleFileUrl", add: {} as Record<string, string | false> },
  followContent: true,
  prune: true as boolean | string,
  warnUnused: true,
  compatible: false,
};

/** Gathers the CSS, JavaScript and HTML that a page's templates add, and prints it where they ask for it. */
export default function bundle(given: Options = {}): Plugin {
  const options = readOptions("bundle", defaults, given, {
    bundles: ["array", "object"],
    transforms: [],
    prune: ["boolean", "string"],
    bundleExportKey: ["string", "boolean"],
  });
  options.shortcodes = readOptions("the bundle's shortcodes", defaults.shortcodes, options.shortcodes);
  const { bundles, shortcodes, prune, followContent } = options;
  const rules: Behaviour = { ...(options.compatible ? eleventyRules : kitRules), prune, followContent };
  const listed: Record<string, BundleOptions | false> = Array.isArray(bundles)
    ? Object.fromEntries(bundles.map((name) => [name, {}]))
    : { ...Object.fromEntries(NAMES.map((name) => [name, {}])), ...bundles };
  return {
    name: "bundle",
    tracked: true,
    setup(core) {
      if (typeof prune === "string") {
        const { select, visit } = visitorFor(prune, dropIfEmpty);
        core.html(select, visit);
      }
      for (const [name, own] of Object.entries(listed)) if (own) addBundle(core, name, own, options, rules);
      core.extend({
        addBundle(name, own) {
          addBundle(this, name, own, options, rules);
        },
      });
      core.addShortcode(shortcodes.get, getter("get", rules));
      core.addShortcode(shortcodes.toFile, getter("file", rules));

      core.on("script", (page, exports, template) =>
        collectExports(page, (key) => rules.exported(key, exports, template as Data)),
      );
      core.on("bundleAdd", (page, name, code, bucket) => {
        if (!bundlesOf(page.build).has(name)) return undefined;
        add(page, name, code, bucket);
        return true;
      });
      core.on("bundleCode", (page, name) => gather(page, followContent).get(name) ?? new Map());
      core.on("bundleFill", (text, page, early) => fill(text, page, rules, early));

      if (followContent) core.on("render", (_, page) => void closeContent(page), { before: "layouts" });
      core.on("render", (text, page) => (typeof text === "string" ? fill(text, page, rules, true) : text), {
        after: "layouts",
      });
      core.on("transform", (text, page) => {
        stateOf(page).isFilled = true;
        return after(fill(text, page, rules), (whole) =>
          prune === true && isHtml(page) ? dropKeepMarks(whole) : whole,
        );
      });
      core.on("check", (page) => {
        if (options.warnUnused) noteUnused(page);
        dropState(page);
      });
      // What no transform sees: a file that a plugin made of pages' content, or text that a later transform put in.
      core.on("write", (file) => {
        if (typeof file.content === "string") file.content = strip(file.content, rules);
      });
      if (options.warnUnused) core.on("finish", warnOfUnused);
    },
  };
}

function addBundle(
  core: Core,
  name: string,
  given: BundleOptions | undefined,
  options: typeof defaults,
  rules: Rules,
): void {
  const { toFileDirectory, transforms, hoist, bundleExportKey } = options;
  checkBundle(name, { transforms });
  const { shortcodeName = options.shortcodes.add[name] ?? name, ...own } = checkBundle(name, given);
  const selector = own.bundleHtmlContentFromSelector;
  const fresh: Bundle = {
    name,
    outputFileExtension: name,
    toFileDirectory,
    transforms,
    hoist,
    bundleExportKey,
    delayed: rules.delayed.includes(name),
  };
  core.on("bundles", (bundles) => {
    const merged = { ...(bundles.get(name) ?? fresh), ...own };
    // It is part of URLs, and may come from Windows' path.join.
    merged.toFileDirectory = merged.toFileDirectory.replaceAll("\\", "/");
    return bundles.set(name, merged.bundleHtmlContentFromSelector ? { ...merged, delayed: true } : merged);
  });
  if (shortcodeName) core.addPairedShortcode(shortcodeName, adder(name));
  if (!selector) return;
  const { select, visit } = visitorFor(selector, (element) => collectElement(element, name, rules));
  core.html(select, visit);
}
