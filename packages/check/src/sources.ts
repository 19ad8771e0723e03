import { posix } from "node:path";
import { type Build, isPlainObject, type Page, type Place, type Source } from "@kit/core";
import { literally } from "./markup.ts";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const DATA_SCRIPT = /(?:\.(?:11ty)?data|\/eleventyComputed|\/computed)\.[cm]?[jt]s$/;
/** Group 1 is what holds no code though it looks as if it did. */
const TAGS =
  /(\{%-?\s*(raw|comment|verbatim)\s*-?%\}.*?\{%-?\s*end\2\s*-?%\}|\{#.*?#\}|<%#.*?%>)|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>/gs;
const SAMPLES = /^[ \t>]*(```+|~~~+).*?^[ \t>]*\1|`[^`\n]+`/gms;
/** The keys of data that hold templates, or the names of other keys. */
const HOLD_CODE = ["permalink", "pagination", "computed", "eleventyComputed"];

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The site's templates and scripts, as text. */
export class Sources {
  readonly #build: Build;
  /** The layouts and includes. */
  readonly #shared: string[];
  readonly #texts = new Map<string, string>();
  readonly #codes = new Map<string, string>();
  #scripts: string[] | undefined;
  #words: Set<string> | undefined;

  constructor(build: Build) {
    const { files, settings, templates } = build;
    this.#build = build;
    const folders = [...new Set([settings.includes, settings.layouts])].filter((each) => each !== settings.input);
    this.#shared = [...new Set(folders.flatMap((folder) => files.walk(folder)))].filter((file) =>
      templates.match(file),
    );
  }

  /** Every file that may read a page's data. */
  get all(): string[] {
    const pages = this.#build.sourcePages.filter(({ source }) => !source.virtual && !isPlainText(source));
    const dataScripts = this.#allScripts().filter((file) => DATA_SCRIPT.test(file));
    return [...pages.map(({ source }) => source.path), ...this.#shared, ...dataScripts];
  }

  /** A file's code, with all else blanked out so that positions stay. */
  code(file: string): string {
    if (!this.#codes.has(file)) this.#codes.set(file, codeIn(this.text(file), file));
    return this.#codes.get(file) as string;
  }

  /** A file's text, or none if it cannot be read. The build has then said why. */
  text(file: string): string {
    try {
      if (!this.#texts.has(file)) this.#texts.set(file, this.#build.files.text(file));
      return this.#texts.get(file) as string;
    } catch {
      return "";
    }
  }

  /** Every name that the site's templates, scripts and config mention. */
  get words(): Set<string> {
    if (this.#words) return this.#words;
    const texts = new Set([
      ...this.all.map((file) => this.code(file)),
      ...this.#allScripts().map((file) => this.text(file)),
    ]);
    const seen = new Set<unknown>();
    const addStrings = (value: unknown): void => {
      if (typeof value === "string" || typeof value === "function") texts.add(String(value));
      else if (isPlainObject(value) && seen.size < seen.add(value).size) Object.values(value).forEach(addStrings);
    };
    for (const { given } of this.#build.sourcePages) for (const key of HOLD_CODE) addStrings(given[key]);
    this.#words = new Set();
    for (const text of texts) {
      for (const word of text.match(/[\p{L}_$][\p{L}\d_$]*(?:-[\p{L}\d_]+)*/gu) ?? []) {
        for (const each of [word, ...word.split("-")]) this.#words.add(each);
      }
    }
    return this.#words;
  }

  /** Whether a file asks if a name has a value, or gives it a default or a value of its own. */
  testsFor(name: string, file: string): boolean {
    const code = this.code(file);
    const word = String.raw`(?<![\w$])${name.replace(/\W/g, "\\$&")}(?![\w$])`;
    const after = String.raw`["'\]]*\s*(?:\?|&&|\|\||!=|=(?!>)|\|\s*(?:default|d)\b|(?:or|and|is|if)\s)`;
    const before = String.raw`(?:\b(?:if|elif|elsif|unless|not|or|and|typeof)[\s(="']+|(?:!|&&)\s*)[\w$.?\[\]"']*`;
    return new RegExp(`${word}${after}|${before}${word}`).test(code);
  }

  /** A page's own file, the layouts and includes that it names however deep, and the data scripts above it. */
  usedBy(page: Page): Set<string> {
    const { path } = page.source;
    const isAbove = (file: string): boolean => `./${path}`.includes(`${posix.dirname(file)}/`);
    const dataScripts = this.#allScripts().filter((file) => DATA_SCRIPT.test(file) && isAbove(file));
    return new Set([...this.#templatesOf(page), ...dataScripts]);
  }

  /** Where a piece of a page's markup is written. Of the patterns, the first that is found anywhere wins. */
  find(patterns: RegExp[], page: Page): Place {
    const { files, settings } = this.#build;
    for (const list of [() => [page.source.path], () => this.#templatesOf(page), () => files.walk(settings.data)]) {
      const candidates = [...list()];
      for (const pattern of patterns) {
        for (const file of candidates) {
          const at = withoutSamples(this.text(file), file).search(pattern);
          if (at >= 0) return placeAt(file, this.text(file), at);
        }
      }
    }
    return { file: page.source.path };
  }

  #templatesOf({ source, given }: Page): Set<string> {
    const nameOf = (path: string): string => literally(posix.basename(path).replace(/\..*/, ""));
    const used = new Set([source.path]);
    for (const each of used) {
      const layout = each === source.path ? given.layout : /^layout:.*/m.exec(this.text(each));
      const text = ` ${this.code(each)} ${layout} `;
      for (const other of this.#shared)
        if (new RegExp(`[\\s"'/<]${nameOf(other)}[\\s"'./>]`).test(text)) used.add(other);
    }
    return used;
  }

  /** The scripts of the input and data folders, and those beside the config. */
  #allScripts(): string[] {
    if (this.#scripts) return this.#scripts;
    const { files, settings, inputFiles } = this.#build;
    const top = [...files.entries(".")].flatMap(([name, kind]) => (kind === "file" ? name : []));
    const all = [...top, ...inputFiles, ...files.walk(settings.data), ...files.walk(settings.includes)];
    this.#scripts = [...new Set(all.filter((file) => SCRIPT.test(file) && !/\.(?:min\.js|d\.ts)$/.test(file)))];
    return this.#scripts;
  }
}

function isPlainText({ engine, body }: Source): boolean {
  return engine === "md" && !/\{[{%]/.test(body);
}

/** Markdown's code is shown, and not run. */
function withoutSamples(text: string, file: string): string {
  return /\.(?:md|markdown)$/.test(file) ? text.replace(SAMPLES, blank) : text;
}

export function placeAt(file: string, text: string, offset: number): Place {
  const lines = text.slice(0, offset).split("\n");
  return { file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

export function isScript(file: string): boolean {
  return SCRIPT.test(file);
}

function codeIn(text: string, file: string): string {
  if (/\.(?:pug|webc)$/.test(file)) return text;
  if (isScript(file)) return text.replace(/^\s*\/\/.*|^\s*\/\*[\s\S]*?\*\//gm, blank);
  let [code, from] = ["", 0];
  for (const { 0: tag, 1: isText, index } of withoutSamples(text, file).matchAll(TAGS)) {
    code += blank(text.slice(from, index)) + (isText ? blank(tag) : tag);
    from = index + tag.length;
  }
  return code;
}
