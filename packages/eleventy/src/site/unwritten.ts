import { after, type Content, type Maybe, type Page, Value } from "@kit/core";

const wholes = new WeakMap<Page, Value<Content | undefined>>();

/**
 * A page that has no file, with its layouts and transforms. Kit would render only its content, but Eleventy goes on, and
 * so makes the images that such a page shows, and lists its text in JSON.
 */
export function renderUnwritten(page: Page): Maybe<Content | undefined> {
  const { hooks } = page.build;
  const render = (): Maybe<Content | undefined> => {
    const { content } = page;
    if (content === undefined) return undefined;
    return after(hooks.pipe("render", content, page), (text) => hooks.pipe("transform", String(text), page));
  };
  const whole = wholes.get(page) ?? new Value(`the whole of ${page.id}`, render, page);
  wholes.set(page, whole);
  return whole.wait();
}

/** Whether a page is rendered although it has no file. One whose permalink is an object with no `build` is not. */
export function isUnwritten(page: Page): boolean {
  return page.outputPath === false && page.engines.length > 0;
}
