import { after, type Data, type Element, type Maybe, type Page } from "@kit/core";

/** Fences and comments come first, so that a heading inside one is passed over. */
const MARKDOWN_HEADING =
  /^ {0,3}(`{3,}|~{3,}).*\n[\s\S]*?^ {0,3}\1|<!--[\s\S]*?-->|^ {0,3}#[ \t]+(.+)|^(\S.*)\n=+[ \t]*$|(<h1[\s>][\s\S]*?<\/h1>)/gm;

const FOLDER_PAGE = /^(?:_?index|readme)$/i;

/** What a page is called: its `navTitle`, its `title`, the main heading of its source, or its file's name. */
export function titleOf(page: Page, path: string): Maybe<string> {
  const { data } = page;
  const given = textOf(data.navTitle) || textOf(data.title) || textOf((data.page as Data | undefined)?.title);
  if (given) return given;
  const [name = "", folder = "Home"] = path.split("/").reverse();
  return after(headingOf(page), (heading) => heading || wordsOf(isFolderPage(name) ? folder : name));
}

/** Whether a file of this name stands for its folder. */
export function isFolderPage(name: string): boolean {
  return FOLDER_PAGE.test(name);
}

/** `getting-started` becomes `Getting started`. */
export function wordsOf(name: string): string {
  return (name.replace(/[-_]+/g, " ").trim() || name).replace(/^./u, (first) => first.toUpperCase());
}

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}

/** It is read from the source: rendering the whole page for it would make each page wait for all the others. */
function headingOf(page: Page): Maybe<string> {
  const { body, engine, path: file, line } = page.source;
  const { templates } = page.build;
  if (templates.engine(engine).read === false) return "";
  const written = engine === "md" ? markdownHeading(body) : /<h1[\s>].*?<\/h1>/is.exec(body)?.[0];
  if (!written || /\{[{%]|<%/.test(written.replace(/`[^`]*`/g, ""))) return "";
  if (!written.startsWith("#")) return textIn(written, page);
  if (!/[*_`[<&\\{]|#\s*$/.test(written)) return written.slice(2).trim();
  const standIn = page.build.detachedPage(file);
  const rendered = after(templates.compile(written, ["md"], { file, line }), (render) => render({}, standIn));
  return after(rendered, (markup) => textIn(String(markup), page));
}

function markdownHeading(body: string): string | undefined {
  for (const [, , hashed, underlined, markup] of body.matchAll(MARKDOWN_HEADING)) {
    if (markup) return markup;
    if (hashed ?? underlined) return `# ${hashed ?? underlined}`;
  }
  return undefined;
}

function textIn(markup: string, page: Page): Maybe<string> {
  let text = "";
  const visit = (heading: Element): void => {
    text = heading.text.replace(/\s+/g, " ").trim();
  };
  return after(page.build.html(markup, page, [{ select: "h1", visit }]), () => text);
}
