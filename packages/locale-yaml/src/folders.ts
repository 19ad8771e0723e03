import { posix } from "node:path";
import { type Build, type Data, isPlainObject, KitError } from "@kit/core";
import { parseYaml } from "@kit/formats";
import { codeOf, type Locale, type Locales } from "./locales.ts";

export const GLOBALS = "globals";
export const INDEX = "index";

/** A folder of locale files. */
export interface Folder {
  /** From the project's folder. */
  path: string;
  /** Its files, by the code of their locale or as `index`. */
  files: Map<string, string>;
}

/** A name as folders and pages are matched by it. */
export function nameOf(text: string): string {
  return text.normalize("NFC").toLowerCase();
}

/** The folders that hold locale files, by their name below `root`. Warns of files that no locale would read. */
export function findFolders(build: Build, root: string, locales: Locales): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  for (const file of build.files.walk(root, (path) => posix.basename(path).startsWith("."))) {
    const [, within, stem] = /^(?:(.*)\/)?([^/]*)\.ya?ml$/i.exec(build.files.inside(root, file) as string) ?? [];
    if (stem === undefined) continue;
    const warn = (code: string, message: string, hint: string): void =>
      build.warn({ code, message, hint, file, plugin: "locale-yaml" });
    const code = codeOf(stem);
    if (within === undefined) {
      warn("stray-locale-file", "This file is in no folder, so no page reads it.", `Move it to ${root}/${GLOBALS}/.`);
    } else if (code !== INDEX && !locales.find(code)) {
      warn("unknown-locale", `"${stem}" is not one of the site's locales, so this file is not read.`, locales.hint);
    } else {
      const folder = folders.get(nameOf(within)) ?? { path: posix.dirname(file), files: new Map() };
      const rival = folder.files.get(code);
      if (rival)
        warn("duplicate-locale-file", `This file is not read, since ${rival} is.`, "Make one file of the two.");
      else folder.files.set(code, file);
      folders.set(nameOf(within), folder);
    }
  }
  return folders;
}

/** The files of a folder that have these codes, in that order. */
export function filesOf(folder: Folder | undefined, codes: string[]): string[] {
  return codes.flatMap((code) => folder?.files.get(code) ?? []);
}

/** The files that a locale reads, weakest first. The default's come below `index.yml`: they only fill gaps. */
export function layersOf(folder: Folder | undefined, locale: Locale, locales: Locales): string[] {
  const own = locales.lineage(locale);
  return filesOf(folder, [...locales.lineage(locales.default).filter((code) => !own.includes(code)), INDEX, ...own]);
}

/** The keys in a locale file. */
export function readKeys(build: Build, file: string): Data {
  const read = (): { keys: Data } => {
    const keys = parseYaml(build.files.text(file), { file, timeZone: build.settings.timeZone }) ?? {};
    // Wrapped, since translators may call a key `then`.
    if (isPlainObject(keys)) return { keys };
    const hint = 'Give each text a key, as in "title: Hello".';
    throw new KitError("invalid-locale-file", "A locale file must hold keys and their values.", {
      file,
      line: 1,
      hint,
    });
  };
  return build.value(`the locale file ${file}`, read).get().keys;
}

/** The keys of several files, each over the one before. */
export function readMerged(build: Build, files: string[]): Data {
  return files.reduce((keys: Data, file) => merge(keys, readKeys(build, file)), {});
}

/** `over` laid on `base`: objects merge, arrays are replaced, and a key left blank keeps what was there. */
export function merge(base: Data, over: Data): Data {
  const merged = new Map(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const below = merged.get(key);
    merged.set(key, isPlainObject(below) && isPlainObject(value) ? merge(below, value) : (value ?? below ?? null));
  }
  return Object.fromEntries(merged);
}
