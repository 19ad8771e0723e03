import { posix } from "node:path";
import { Value } from "@kit/core";
import { kitFunction } from "../current.ts";
import { type Loose, load } from "../library.ts";
import { isFullUrl } from "../paths.ts";
import { addBundling, delayedBundles } from "../plugins/bundle.ts";
import { runTransforms } from "../site/transforms.ts";
import type { UserConfig } from "./user-config.ts";

/** What `eleventyConfig` has before the site's config runs. The order of the transforms is part of it. */
export function addBuiltIns(config: UserConfig): void {
  addBundling(config);
  config.addTransform("@11ty/eleventy/html-transformer", function (content) {
    return config.htmlTransformer.transformContent(this.outputPath, content, this);
  });
  config.builtInTransforms.add(config.transforms["@11ty/eleventy/html-transformer"]);

  config.addFilter("slugify", remembering(slugify));
  config.addFilter(
    "slug",
    remembering((text, options) => load("slugify")(`${text}`, { replacement: "-", lower: true, ...options })),
  );
  config.addFilter("url", (url, prefix) =>
    prefixUrl(url, prefix && typeof prefix === "string" ? prefix : (config.pathPrefix ?? "/")),
  );
  config.addFilter("log", (value, ...more) => {
    console.log(value, ...more);
    return value;
  });
  config.addFilter("inputPathToUrl", (path) => load("./plugins/input-path.js").urlOfInput(path, config));
  config.addAsyncFilter("renderTransforms", function (content, page, baseHref) {
    return runTransforms(config, content, page || this.page, baseHref);
  });
  for (const kind of ["CollectionItemIndex", "CollectionItem", "PreviousCollectionItem", "NextCollectionItem"]) {
    config.addFilter(`get${kind}`, kitFunction(`get${kind}`));
  }
}

/** The plugins that run ahead of those in the config's file, and after those that a program adds. */
export function addBuiltInPlugins(config: UserConfig): void {
  config.addPlugin(delayedBundles);
  config.addPlugin(function htmlRelativeCopy() {
    if (config.passthroughCopiesHtmlRelative.size > 0) load("./plugins/relative-copy.js").addRelativeCopies(config);
  });
}

/** The same tags and titles come up on page after page. */
function remembering(make: (text: unknown, options?: object) => string): typeof make {
  const known = new Map<unknown, string>();
  return (text, options) => {
    if (options || typeof text !== "string") return make(text, options);
    if (!known.has(text)) known.set(text, make(text));
    return known.get(text) as string;
  };
}

/** Unlike Kit's own filter, this drops the letters that have no Latin spelling. */
export function slugify(given: unknown, options?: object): string {
  const text = `${given}`;
  if (!options && /^[a-z\d]+(?:[ -][a-z\d]+)*$/i.test(text)) return text.toLowerCase().replaceAll(" ", "-");
  const slug: string = load("@sindresorhus/slugify").default(text, { decamelize: false, ...options });
  if (slug === "" && /\p{L}/u.test(text)) {
    const hint = "Write the slug yourself, or add a filter that keeps these letters.";
    Value.current?.page?.build.warn({ code: "empty-slug", message: `slugify leaves nothing of "${text}".`, hint });
  }
  return slug;
}

/** Unlike Kit's own filter, this adds the prefix to a URL that has it already. */
export function prefixUrl(given: Loose, prefix: string): string {
  const url = given || "";
  if (isFullUrl(url) || (url.startsWith("//") && url !== "//")) return url;
  const join = (...parts: string[]): string => posix.join(...parts).replace(/\/\.$/, "/");
  const [path, root] = [join(url), join("/", prefix)];
  if (path === "/" || path === root) return join(root, "/");
  return path.startsWith("/") ? join(root, url) : path;
}
