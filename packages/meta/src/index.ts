import { after, type Element, type Maybe, type Page, type Plugin, readOptions } from "@kit/core";
import { factsOf, type Person, type SiteFacts } from "./facts.ts";
import { readHead } from "./head.ts";
import { missingTags } from "./tags.ts";

export interface Options {
  /** The site's name, for `og:site_name`. */
  siteName?: string;
  /** The picture of a page that has no `image`: a path from the input folder, or a whole address. */
  image?: string;
  /** The author of a page that has no `author`. */
  author?: string | Person;
  /** `false` leaves JSON-LD out. */
  jsonLd?: boolean;
}

const defaults: SiteFacts = { siteName: undefined, image: undefined, author: undefined, jsonLd: true };

/** Adds the canonical, description, Open Graph and JSON-LD tags that a page's head lacks. */
export default function meta(given: Options = {}): Plugin {
  const site = readOptions("meta", defaults, given, {
    siteName: ["string"],
    image: ["string"],
    author: ["string", "object"],
  });
  const tagsFor = (elements: Element[], page: Page): Maybe<string> => {
    if (page.data.meta === false) return "";
    const head = readHead(elements);
    return after(factsOf(page, head, site), (facts) => missingTags(facts, head));
  };

  /** HTML lets a page leave `<head>` out. The tags then follow its title. */
  const withoutHead = (text: string, page: Page): Maybe<string> => {
    const elements: Element[] = [];
    const collect = { select: "title, meta, link, script", visit: (element: Element) => elements.push(element) };
    return after(page.build.html(text, page, [collect]), () => {
      const title = elements.find(({ tag, parent }) => tag === "title" && (!parent || parent.tag === "html"));
      if (!title) return text;
      return after(tagsFor(elements, page), (tags) => {
        const visit = (element: Element): unknown => element.start === title.start && element.wrap("", tags);
        return page.build.html(text, page, [{ select: "title", visit }]);
      });
    });
  };

  return {
    name: "meta",
    setup(core) {
      core.on("start", (build) => {
        if (build.settings.url) return;
        const message = "Canonical links and social cards need the site's address, so pages have no canonical link.";
        const hint = 'Add core.configure({ url: "https://example.com" }) to the config.';
        build.warn({ code: "missing-url", message, hint, plugin: "meta" });
      });
      core.html("head", (head, page) => {
        if (head.parent && head.parent.tag !== "html") return undefined;
        return after(tagsFor(head.children, page), (tags) => tags && head.append(tags));
      });
      core.on(
        "transform",
        (text, page) =>
          /\.html?$/i.test(page.outputPath || "") && !/<head[\s>]/i.test(text) ? withoutHead(text, page) : text,
        { before: "minify" },
      );
    },
  };
}
