import { posix } from "node:path";
import type { Item } from "@kit/collections";
import { type Content, type Data, Page } from "@kit/core";
import { collectionsAreMade } from "./collection-steps.ts";
import { readContent } from "./contents.ts";

/** The content that a site's code gave an item, once its page had been rendered. */
const replaced = new WeakMap<Page, Content>();

const CONTENT: PropertyDescriptor = {
  enumerable: true,
  get() {
    const page = Page.of(this) as Page;
    return replaced.get(page) ?? readContent(page);
  },
  // What a custom collection sets is lost when the page is rendered.
  set(content) {
    const page = Page.of(this) as Page;
    if (collectionsAreMade(page.build)) replaced.set(page, content);
  },
};
const TEMPLATE: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get() {
    return templateOf(Page.of(this) as Page);
  },
};

/** In Eleventy a copy of an item has its content. */
export function equip(item: Item, page: Page): void {
  Object.defineProperty(item, "templateContent", CONTENT);
  Object.defineProperty(item, "content", CONTENT);
  Object.defineProperty(item, "template", TEMPLATE);
  const pagination = page.given.pagination as Data | undefined;
  if (pagination) Object.assign(item, { pageNumber: pagination.pageNumber });
}

/** `item.template` is not documented, but sites read a page's source through it. */
function templateOf({ source, data, build }: Page): Data {
  const { inputPath, fileSlug, filePathStem, excerpt } = data.page as Record<string, string>;
  const read = { content: source.body, data: source.data, excerpt };
  return {
    inputPath,
    filePathStem,
    fileSlugStr: fileSlug,
    parsed: posix.parse(inputPath as string),
    read: async () => read,
    getFrontMatterData: async () => read,
    getInputContent: async () => build.files.text(source.path),
    get inputContent() {
      return Promise.resolve(build.files.text(source.path));
    },
  };
}
