import { readFileSync, statSync } from "node:fs";
import { posix } from "node:path";
import type { Build } from "@kit/core";
import { findFile } from "@kit/urls";
import { isScript } from "../names.ts";

/** A script element, in HTML or in Pug. Its attributes may hold a template's tags. */
const TAG = /<script\b(?:<%.*?%>|[^>]){0,600}>|^\s*script\([^\n]*|<link\b[^>]{0,300}modulepreload[^>]{0,300}>/gim;
const PATH = /(?<![^\s"'`(=,[:])(?:[^\s"'`<>(){}[\],=:]|\{\{[^{}]*\}\}|[$#]\{[^{}]*\})+\.(?:[cm]?[jt]s|[jt]sx)\b/g;
const VARIABLE = /\{\{[^{}]*\}\}|[$#]\{[^{}]*\}/;
const DATA_FILE = /\.(?:json|ya?ml|toml)$/i;

/** The module script elements in each template, with the state of the file when it was read. */
export type SeenTags = Map<string, { stamp: string; tags: string[] }>;

/**
 * The modules that the site's pages are likely to name. They must be compiled together to share code, and the first
 * page needs its hashes before the last is rendered, so they are looked for in the templates' text. One that is missed
 * is compiled by itself, and one that no page turns out to name is not published.
 */
export function likelyModules(build: Build, seen: SeenTags | undefined): string[] {
  const { files, settings, templates, inputFiles } = build;
  const shared = [settings.includes, settings.layouts, settings.data].filter(
    (folder) => files.inside(settings.input, folder) === undefined && folder !== settings.input,
  );
  const all = [...inputFiles, ...new Set(shared.flatMap((folder) => files.walk(folder)))];
  const isTemplate = (file: string): boolean => templates.match(file) !== undefined;
  const scripts = all.filter((file) => isScript(file) && !isTemplate(file));
  const found = new Set<string>();
  const add = (text: string, holder: string): number => {
    const paths = text.match(PATH) ?? [];
    const named = paths.flatMap((path) => filesNamed(build, path, posix.dirname(holder), scripts));
    for (const file of named) if (!isTemplate(file)) found.add(file);
    return paths.length;
  };
  const read = (file: string): string => readFileSync(files.absolute(file), "utf8");
  const tagsIn = (file: string): string[] => {
    const stats = seen && statSync(files.absolute(file));
    const stamp = `${stats?.size} ${stats?.ctimeMs}`;
    const known = seen?.get(file);
    if (known?.stamp === stamp) return known.tags;
    const text = read(file);
    const tags = text.includes("module")
      ? (text.match(TAG) ?? []).filter((tag) => /module/.test(tag) && /\b(?:src|href)\b/.test(tag))
      : [];
    seen?.set(file, { stamp, tags });
    return tags;
  };
  const holders = all.filter((file) => isTemplate(file) || /\.(?:html?|njk|liquid)$/i.test(file));
  let isComputed = false;
  for (const file of holders) {
    for (const tag of unlessGone(() => tagsIn(file)) ?? [])
      if (add(tag, file) === 0 && !tag.includes("//")) isComputed = true;
  }
  // With `src="{{ script }}"`, the paths are somewhere in the site's data.
  if (isComputed) {
    const isData = (file: string): boolean =>
      DATA_FILE.test(file) && !/(?:^|\/)(?:package|[jt]sconfig)[^/]*$/.test(file);
    const data = all.filter(
      (file) => isData(file) || (isScript(file) && files.inside(settings.data, file) !== undefined),
    );
    for (const file of [...holders, ...data]) {
      add((unlessGone(() => read(file)) ?? "").replace(/<script\b[^>]*>|^\s*import\b.*/gim, ""), file);
    }
  }
  return [...found].sort();
}

/** A file that is deleted during a build is left to the next one. */
function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function filesNamed(build: Build, path: string, folder: string, scripts: string[]): string[] {
  const parts = path.replace(/^(?:\{\{[^{}]*\}\})(?=\/)/, "").split(VARIABLE);
  if (parts.length === 1)
    return [findFile(build, parts[0] as string, folder) ?? findFile(build, `/${parts[0]}`, folder) ?? []].flat();
  const pattern = new RegExp(
    `(?:^|/)${parts
      .map((part) => part.replace(/\W/g, "\\$&"))
      .join("[^/]+")
      .replace(/^(?:\\[./])+/, "")}$`,
  );
  return (parts[0] as string).includes("/") ? scripts.filter((file) => pattern.test(file)) : [];
}
