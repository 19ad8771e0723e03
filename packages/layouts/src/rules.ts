import type { Content, Data, Page, Source } from "@kit/core";

/** For a page and its body: the variables that a layout gets beside the page's data, given what it wraps. */
type ContentRule = (page: Page, body: Content) => (content: Content) => Data;

const asContent = (content: Content): Data => ({ content });

/** Kit's way, on each point where Eleventy has another. */
export const kitRules = {
  content: (() => asContent) as ContentRule,
  /** The engines that a layout asks to be rendered with, in place of its extension's. */
  enginesOf: (layout: Source): unknown => layout.data.templateEngineOverride,
};

export type Rules = typeof kitRules;

/** Data called `content` wins over the page's text. */
const eleventyContent: ContentRule = (page, body) => {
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

/** All that the `compatible` option changes. A layout's `templateEngineOverride` is only data for its pages. */
export const eleventyRules: Rules = { content: eleventyContent, enginesOf: () => undefined };
