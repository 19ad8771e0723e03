// Which stylesheets and scripts a page's components want, and the tags for them.

import { dirname, relative, sep } from "node:path";
import { type Build, escapeHtml, KitError, type Page, Value } from "@kit/core";
import { isCssModule } from "@kit/css";
import { endOfHead } from "@kit/placeholders";
import { encodePath } from "@kit/urls";
import type { Catalog } from "./catalog.ts";
import { publish } from "./publish.ts";
import { scopeIdOf } from "./scoping.ts";

/** Those of a page's content are in its notes, since a list that shows the content needs them too. */
const ofContent = ({ notes }: Page): string[] => (notes.components as string[] | undefined) ?? [];
const ofLayouts = new WeakMap<object, string[]>();

export function linkFile(file: string, page: Page): void {
  const isInContent = Value.current === page.contentValue || page.contentValue.waitsForCaller();
  if (isInContent) page.notes.components ??= [];
  const files = isInContent ? ofContent(page) : ofLayouts.getOrInsertComputed(page.key, () => []);
  if (!files.includes(file)) files.push(file);
}

/** Has a page link to the stylesheets among some imported files, and to the files beside those that are components. */
export function linkImported(files: string[], catalog: () => Catalog, page: Page): void {
  const beside = (): Map<string, string[]> =>
    new Map(Array.from(catalog().values(), (each) => [each.file, each.companions]));
  const companions = page.build.value("the files beside each component", beside).get();
  for (const file of files) {
    // A script that is imported runs in the build.
    const wanted = isStylesheet(file) ? [file] : (companions.get(file)?.filter((each) => !files.includes(each)) ?? []);
    for (const each of wanted) linkFile(each, page);
  }
}

const isStylesheet = (file: string): boolean => /\.(?:css|s[ac]ss)$/i.test(file);

/** The scripts of all components, used or not. */
export const scriptsIn = (catalog: Catalog): string[] =>
  [...catalog.values()].flatMap(({ companions }) => companions.filter((file) => !isStylesheet(file)));

/** Call when a template has rendered: the content that it showed brings its files along. */
export function linkShownFiles(page: Page): void {
  for (const other of page.shown) for (const file of ofContent(other)) linkFile(file, page);
}

/** A whole page with the tags for its components' files. Those of layouts come first, as the more general. */
export function withLinks(html: string, page: Page): string {
  const outer = ofLayouts.get(page.key);
  const files = outer ? [...new Set([...outer, ...ofContent(page)])] : ofContent(page);
  if (files.length === 0 || !/\.html?$/i.test(String(page.outputPath))) return html;
  let [styles, scripts] = ["", ""];
  for (const file of files) {
    const url = escapeHtml(urlOf(file, page));
    const scope = hasAssets(page.build) && scopeIdOf(file);
    if (isStylesheet(file)) styles += `<link rel="stylesheet" href="${url}"${scope ? ` kit:scope="${scope}"` : ""}>`;
    else scripts += `<script type="module" src="${url}"></script>`;
  }
  const at = endOfHead(html);
  return html.slice(0, at) + styles + scripts + html.slice(at);
}

function urlOf(file: string, { build, source }: Page): string {
  // Its names are needed while a component's imports run, which cannot wait for Sass.
  if (isCssModule(file) && !file.endsWith(".css")) {
    const hint = "Write it as .css, which can nest rules too.";
    throw new KitError("invalid-template", "A component's CSS module cannot be Sass.", { file, hint });
  }
  if (!hasAssets(build)) return build.prefixed(`/${encodePath(publish(file, build))}`, true);
  const { files, settings } = build;
  const inInput = files.inside(settings.input, file);
  if (inInput !== undefined) return `/${encodePath(inInput)}`;
  const path = relative(dirname(files.absolute(source.path)), files.absolute(file));
  return `./${encodePath(path.replaceAll(sep, "/"))}`;
}

function hasAssets(build: Build): boolean {
  return build
    .value("whether assets are compiled", () => build.functions.list("filter", "assets").has("compiledAsset"))
    .get();
}
