import { posix } from "node:path";
import { type Build, isPlainObject, type Page, type Place } from "@kit/core";

const SCRIPT = /\.[cm]?[jt]sx?$/;
const DATA_SCRIPT = /(?:\.(?:11ty)?data|\/eleventyComputed|\/computed)\.[cm]?[jt]s$/;
/** Group 1 is what holds no code though it looks as if it did. */
const TAGS =
  /(\{%-?\s*(raw|comment|verbatim)\s*-?%\}.*?\{%-?\s*end\2\s*-?%\}|\{#.*?#\}|<%#.*?%>)|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>/gs;
/** The keys of data that hold templates, or the names of other keys. */
const HOLD_CODE = ["permalink", "pagination", "computed", "eleventyComputed"];

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The site's templates and scripts, as text. */
export class Sources {
  /** The code of each template but Markdown, with all else blanked out so that positions stay. */
  readonly code = new Map<string, string>();
  readonly #build: Build;
  readonly #shared: string[];
  #words: Set<string> | undefined;

  constructor(build: Build) {
    const { files, settings, templates } = build;
    this.#build = build;
    const folders = [...new Set([settings.includes, settings.layouts])].filter((each) => each !== settings.input);
    this.#shared = [...new Set(folders.flatMap((folder) => files.walk(folder)))].filter((file) =>
      templates.match(file),
    );
    const pages = build.sourcePages.flatMap(({ source }) => (source.virtual ? [] : source.path));
    const dataScripts = this.#scripts().filter((file) => DATA_SCRIPT.test(file));
    for (const file of [...pages, ...this.#shared, ...dataScripts]) {
      if (templates.match(file)?.[1] !== "md") this.code.set(file, codeIn(this.text(file), file));
    }
  }

  /** A file's text, or none if it cannot be read. The build has then said why. */
  text(file: string): string {
    try {
      return this.#build.files.text(file);
    } catch {
      return "";
    }
  }

  /** Every name that the site's templates, scripts and config mention. */
  get words(): Set<string> {
    if (this.#words) return this.#words;
    const texts = new Set([...this.code.values(), ...this.#scripts().map((file) => this.text(file))]);
    const seen = new Set<unknown>();
    const addStrings = (value: unknown): void => {
      if (typeof value === "string" || typeof value === "function") texts.add(String(value));
      else if (isPlainObject(value) && seen.size < seen.add(value).size) Object.values(value).forEach(addStrings);
    };
    for (const { source, given } of this.#build.sourcePages) {
      if (source.engine === "md" && /\{[{%]/.test(source.body)) texts.add(source.body.match(TAGS)?.join(" ") ?? "");
      for (const key of HOLD_CODE) addStrings(given[key]);
    }
    for (const file of this.#shared) if (!this.code.has(file)) texts.add(codeIn(this.text(file), file));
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
    const code = this.code.get(file) ?? codeIn(this.text(file), file);
    const word = String.raw`(?<![\w$])${name.replace(/\W/g, "\\$&")}(?![\w$])`;
    const after = String.raw`["'\]]*\s*(?:\?|&&|\|\||!=|=(?!>)|\|\s*(?:default|d)\b|(?:or|and|is|if)\s)`;
    const before = String.raw`(?:\b(?:if|elif|elsif|unless|not|or|and|typeof)[\s(="']+|(?:!|&&)\s*)[\w$.?\[\]"']*`;
    return new RegExp(`${word}${after}|${before}${word}`).test(code);
  }

  /** Whether a file is a page's own, or one that it or its layouts name, however deep. */
  isUsedBy(file: string, { source, given }: Page): boolean {
    const nameOf = (path: string): string => posix.basename(path).replace(/\..*/, "");
    const used = new Set([source.path]);
    for (const each of used) {
      const text = `${this.text(each)} ${each === source.path ? given.layout : ""}`;
      for (const other of this.#shared) if (text.includes(nameOf(other))) used.add(other);
    }
    return used.has(file) || (DATA_SCRIPT.test(file) && source.path.startsWith(`${posix.dirname(file)}/`));
  }

  /** Where a piece of a page's markup is written: in its own file, or else in a layout or include. */
  find(pattern: RegExp, { source }: Page): Place {
    for (const file of [source.path, ...this.#shared]) {
      const text = this.text(file);
      const at = text.search(pattern);
      if (at >= 0) return placeAt(file, text, at);
    }
    return { file: source.path };
  }

  /** The scripts of the input and data folders, and those beside the config. */
  #scripts(): string[] {
    const { files, settings, inputFiles } = this.#build;
    const top = [...files.entries(".")].flatMap(([name, kind]) => (kind === "file" ? name : []));
    const all = new Set([...top, ...inputFiles, ...files.walk(settings.data), ...files.walk(settings.includes)]);
    return [...all].filter((file) => SCRIPT.test(file) && !/\.(?:min\.js|d\.ts)$/.test(file));
  }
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
  for (const { 0: tag, 1: isText, index } of text.matchAll(TAGS)) {
    code += blank(text.slice(from, index)) + (isText ? blank(tag) : tag);
    from = index + tag.length;
  }
  return code;
}
