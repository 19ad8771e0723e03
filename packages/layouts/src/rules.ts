import type { Content, Data, Page } from "@kit/core";

/** For a page and its body: the variables that a layout gets beside the page's data, given what it wraps. */
export type ContentRule = (page: Page, body: Content) => (content: Content) => Data;

const asContent = (content: Content): Data => ({ content });

export const kitContent: ContentRule = () => asContent;

/** All that the `compatible` option changes: data called `content` wins over the page's text. */
export const eleventyContent: ContentRule = (page, body) => {
  if (!Object.hasOwn(page.data, "content")) return asContent;
  if (page.data.content !== body && String(body).trim()) {
    page.build.warn({
      code: "content-hidden",
      message: 'As in Eleventy, layouts get the data called "content" in place of this page\'s text.',
      hint: "Give the data another name.",
      ...page.placeOf("content"),
    });
  }
  return () => ({});
};
