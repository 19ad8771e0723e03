import { all, baseOf, pinUrls } from "./dom.ts";

const DECLARED = "template[shadowrootmode]";

/** Turns a parsed page's declarative shadow DOM into shadow roots. It throws if only a direct load can. */
export function attachShadowRoots(page: Document, url: string): void {
  const prepare = (root: ParentNode, isClosed: boolean): void => {
    for (const template of all(DECLARED, root) as HTMLTemplateElement[]) {
      const { content } = template;
      const hidden = isClosed || template.matches("[shadowrootmode=closed i]");
      if (hidden && content.querySelector("script")) throw Error("A closed shadow root has a script");
      pinUrls(all("*", content), baseOf(page, url));
      prepare(content, hidden);
    }
  };
  if (!page.querySelector(DECLARED)) return;
  prepare(page, false);
  // A root from `attachShadow` would differ: a custom element could not attach its own in its place.
  page.body.setHTMLUnsafe(page.body.innerHTML);
}

/** The elements that match, in order, with those in open shadow roots. */
export function allDeep(selector: string, root: ParentNode): Element[] {
  return all("*", root).flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? allDeep(selector, element.shadowRoot) : []),
  ]);
}
