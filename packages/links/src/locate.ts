import { existsSync } from "node:fs";
import { posix } from "node:path";
import { type Build, escapeHtml, type Page, type Place, type Source } from "@kit/core";
import { decodePath } from "@kit/urls";

/** Where a URL may be written without being a link. */
const COMMENTS = /<!--.*?-->|\{#\s.*?#\}/gs;
const CODE = /^ *(`{3,}|~{3,}).*?^ *\1|(`+)[^`\n]+\2/gms;
const TEXT_FILE = /\.(?:[cm]?[jt]sx?|json|ya?ml|toml|csv)$/i;

const MOST_MENTIONS = 10;

/** A place where a URL is written, with the tag that holds it if that can be told. */
interface Mention extends Place {
  tag: string | undefined;
}

/** Finds where a link was written. Rendering keeps no positions, so this searches the files that made the page. */
export class Locator {
  readonly #build: Build;
  readonly #texts = new Map<string, string>();
  readonly #places = new Map<string, Mention[]>();
  readonly #named = new Map<string, string[]>();

  constructor(build: Build) {
    this.#build = build;
  }

  /** The places in the page's templates; failing those, in its data; and failing that, the page's file. */
  find(url: string, tag: string, page: Page, shown: string[]): Place[] {
    const templates = new Set([page.source.path, ...shown, ...this.#layoutsOf(page)]);
    for (const file of templates) for (const include of this.#includesOf(file)) templates.add(include);
    const places = [...templates].flatMap((file) => this.#search(url, file));
    // The same URL may work in another element, as in an <img> whose file another plugin makes.
    const likely = places.filter((place) => (place.tag ?? tag) === tag);
    if (places.length > 0) return likely.length > 0 ? likely : places;
    for (const file of this.#dataFilesOf(page)) {
      const found = this.#search(url, file);
      if (found.length > 0) return found;
    }
    return [{ file: page.source.path }];
  }

  #layoutsOf({ data }: Page): string[] {
    const chain = data.layout ? this.#build.hooks.first("layoutChain", String(data.layout), this.#build) : undefined;
    return (chain as Source[] | undefined)?.map(({ path }) => path) ?? [];
  }

  /** The includes that a template's tags name, in whatever language. */
  #includesOf(file: string): string[] {
    let named = this.#named.get(file);
    if (named) return named;
    const { files, settings } = this.#build;
    const tags = this.#text(file).match(/\b(?:include|render|renderFile|extends|import|from|layout)\b[^\n]*/g) ?? [];
    const words = new Set(tags.flatMap((tag) => tag.split(/[\s"'(),/]+/)));
    const includes = settings.includes === settings.input ? [] : files.walk(settings.includes);
    named = includes.filter((each) => words.has(posix.basename(each)) || words.has(posix.parse(each).name));
    this.#named.set(file, named);
    return named;
  }

  #dataFilesOf(page: Page): string[] {
    const { files, settings } = this.#build;
    const own = Object.keys(page.given).map((key) => page.placeOf(key).file as string);
    return [...new Set([...own, ...files.walk(settings.data)])].filter((file) => TEXT_FILE.test(file));
  }

  #search(url: string, file: string): Mention[] {
    const key = `${file}\n${url}`;
    let places = this.#places.get(key);
    if (places) return places;
    const text = this.#text(file);
    places = [];
    for (const { index } of text.matchAll(patternOf(url, this.#build.settings.pathPrefix))) {
      if (places.push({ ...placeAt(text, index, file), tag: tagBefore(text, index) }) === MOST_MENTIONS) break;
    }
    this.#places.set(key, places);
    return places;
  }

  /** A file's text with its comments and code blanked out. A virtual file has no lines to point at. */
  #text(file: string): string {
    let text = this.#texts.get(file);
    if (text !== undefined) return text;
    const { files, templates } = this.#build;
    const blank = (found: string): string => found.replace(/[^\n]/g, " ");
    text = existsSync(files.absolute(file)) ? files.text(file) : "";
    if (templates.match(file)?.[1] === "md") text = text.replace(CODE, blank);
    text = text.replace(COMMENTS, blank);
    this.#texts.set(file, text);
    return text;
  }
}

export function placeAt(text: string, offset: number, file: string): Place {
  const lines = text.slice(0, offset).split("\n");
  return { file, line: lines.length, column: (lines.at(-1) as string).length + 1 };
}

function tagBefore(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - 300), offset);
  if (/(?:url\(|@import)\s*["']?$/i.test(before)) return "css";
  const markdown = /(!?)\[[^[\]]*\]\(<?$/.exec(before);
  if (markdown) return markdown[1] ? "img" : "a";
  return /<([a-z]+)\s[^<>]*$/i.exec(before)?.[1]?.toLowerCase();
}

/** Matches a URL where it stands as a value, however Markdown, escaping or the `url` filter changed it afterwards. */
function patternOf(url: string, pathPrefix: string): RegExp {
  const bare = url.startsWith(pathPrefix) ? url.slice(pathPrefix.length - 1) : url;
  const spellings = [url, bare].flatMap((each) => [
    each,
    decodePath(each),
    escapeHtml(each),
    each.replaceAll("/", "\\"),
  ]);
  const literals = [...new Set(spellings)].map((each) => each.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`(?<=["'(<=,] *|[:;-] +)(?:${literals.join("|")})(?=["')>,\\s]|$)`, "g");
}
