import { readFileSync } from "node:fs";
import { type Build, type Data, escapeHtml, KitError, type Page } from "@kit/core";

/** A page as Pagefind is given it. */
export interface Document {
  url: string;
  content: string;
}

export type Filter = (data: Data) => boolean;

const ERROR_PAGE = /(?:^|\/)404\.html$|^404\/index\.html$/;
const BODY_MARK = /<[a-z][^<>]*\sdata-pagefind-body[\s=>]/i;
const REFRESH = /<meta\s[^<>]*http-equiv=["']?refresh[^<>]*url=|<meta\s[^<>]*url=[^<>]*http-equiv=["']?refresh/i;

/** The pages to index, by URL. They are read from the output, which also has those that a rebuild skipped. */
export async function documentsOf(build: Build, filter: Filter | undefined): Promise<Document[]> {
  const pages = build.pages.filter((page) => isIndexed(page, filter));
  const documents: Document[] = [];
  for (const page of pages) {
    // A page that failed has been reported.
    const file = await build.open(page.outputPath as string).catch(() => undefined);
    if (!file) continue;
    const text = Buffer.from(
      file.from ? readFileSync(build.files.absolute(file.from)) : (file.content ?? ""),
    ).toString();
    if (!REFRESH.test(text)) documents.push({ url: page.url as string, content: whole(text, page) });
  }
  // A site that marks what to index is left to Pagefind's rule. On any other, menus and footers would match every search.
  if (!documents.some(({ content }) => BODY_MARK.test(content))) {
    for (const each of documents) each.content = withBodyMark(each.content);
  }
  return documents.sort((a, b) => (a.url < b.url ? -1 : 1));
}

function isIndexed(page: Page, filter: Filter | undefined): boolean {
  try {
    const { outputPath: path, url, data } = page;
    if (!path || !url || !/\.html?$/i.test(path) || ERROR_PAGE.test(path) || path.startsWith("../")) return false;
    if (data.search === false || (data.noindex === true && data.search !== true)) return false;
    if (page.build.hooks.first("isDraft", page)) return false;
  } catch (error) {
    if (error instanceof KitError && error.code === "not-ready") throw error;
    return false;
  }
  return !filter || filter(page.data);
}

/** Pagefind passes over a page with no `<html>`, and tells languages apart only by its `lang`. */
function whole(text: string, { data }: Page): string {
  const tag = /<html(?=[\s>])[^>]*>/i.exec(text)?.[0];
  const language = data.lang ?? data.locale;
  const lang = typeof language === "string" ? ` lang="${escapeHtml(language)}"` : "";
  if (tag) return /\slang\s*=/i.test(tag) ? text : text.replace(/<html(?=[\s>])/i, () => `<html${lang}`);
  const title = typeof data.title === "string" ? `<title>${escapeHtml(data.title)}</title>` : "";
  if (/<(?:body|head)[\s>]/i.test(text)) return `<html${lang}>${text}</html>`;
  return `<html${lang}><head>${title}</head><body>${text}</body></html>`;
}

function withBodyMark(text: string): string {
  const holder = [/<main(?=[\s>])/i, /<body(?=[\s>])/i].find((pattern) => pattern.test(text)) ?? /<html(?=[\s>])/i;
  return text.replace(holder, "$& data-pagefind-body");
}
