import { type Core, type Data, type Diagnostic, KitError, pathKeys, type Source } from "@kit/core";
import type { FrontMatterOptions } from "@kit/data-cascade";
import { parseYaml } from "@kit/formats";
import { type Loose, load } from "../library.ts";
import { dotted } from "../paths.ts";

/** Kit's options for what `setFrontMatterParsingOptions` was given, which are gray-matter's. */
export function frontMatterOptions(given: Loose, warn: (warning: Diagnostic) => void): FrontMatterOptions {
  const yaml = (text: string, file: string, line: number): unknown => {
    try {
      return parseYaml(text, { file, line });
    } catch (error) {
      if (!(error instanceof KitError && error.code === "invalid-date")) throw error;
      const message = `${error.message} As in Eleventy, it runs over into a later day.`;
      warn({ ...error.details, code: error.code, message });
      return load("js-yaml").load(text);
    }
  };
  const parsers: FrontMatterOptions["parsers"] = { yaml, yml: yaml };
  for (const [name, engine] of Object.entries<Loose>({ ...given.parsers, ...given.engines })) {
    const parse = (text: string, file: string): unknown =>
      (engine.parse ?? engine).call(engine, text, { ...given, filePath: dotted(file) });
    for (const each of [name, { javascript: "js", yaml: "yml" }[name] ?? name]) parsers[each] = parse;
  }
  const [open, close = open] = [given.delims ?? given.delimiters ?? "---"].flat();
  return { parsers, delimiters: [open, close], language: given.language ?? given.lang };
}

/** Takes excerpts once Kit has split the front matter off. */
export function useExcerpts(core: Core, options: Loose): void {
  if (!options.excerpt) return;
  core.on("load", (source, build) => {
    if (source.body) takeExcerpt(source, options, () => build.files.text(source.path));
  });
}

function takeExcerpt(source: Source, options: Loose, original: () => string): void {
  const { excerpt: wanted, excerpt_separator: separator, excerpt_alias: alias = "page.excerpt" } = options;
  const file = {
    content: source.body,
    data: source.data,
    excerpt: "",
    get orig(): Buffer {
      return Buffer.from(original());
    },
  };
  if (typeof wanted === "function") wanted(file, options);
  else {
    const mark = typeof wanted === "string" ? wanted : String(file.data.excerpt_separator || separator || "---");
    file.excerpt = file.content.slice(0, Math.max(0, file.content.indexOf(mark)));
  }
  const { content, data, excerpt } = file;
  Object.assign(source, { body: content, data });
  if (!excerpt) return;
  const head = excerpt + (separator || "---");
  if (content.startsWith(`${head}\n`)) source.body = `${excerpt.trim()}\n${content.slice(head.length + 1)}`;
  else if (content.startsWith(head)) source.body = excerpt + content.slice(head.length);
  setAt(data, alias, excerpt);
}

/** Sets the value at a path such as `page.excerpt`, making the objects on the way. */
export function setAt(data: Data, path: string, value: unknown): void {
  const keys = pathKeys(path);
  const last = keys.pop() as string;
  let holder = data;
  for (const key of keys) {
    holder[key] ??= {};
    holder = holder[key] as Data;
  }
  holder[last] = value;
}
