import { after, type Element, type Maybe, type Page, type Plugin, readOptions } from "@kit/core";
import { factsOf, type Person, type SiteFacts } from "./facts.ts";
import { readHead } from "./head.ts";
import { correctRobots, isRobotsTag, mustNotIndex, NOINDEX, withNoindex } from "./robots.ts";
import { missingTags } from "./tags.ts";

export type {} from "@kit/contracts";

export interface Options {
  /** The site's name, for `og:site_name` and the home page's JSON-LD. */
  siteName?: string;
  /** The picture of a page that has no `image`: a path from the input folder, or a whole address. */
  image?: string;
  /** The author of a page that has no `author`. */
  author?: string | Person;
  /** `false` leaves JSON-LD out. */
  jsonLd?: boolean;
  /** With `false`, a site with no `url` gets no warning. */
  requireUrl?: boolean;
  /** With @kit/image, download an `image` that is a whole address, and publish it at a size fit for a card. */
  selfHost?: boolean;
}

const defaults: SiteFacts & { requireUrl: boolean } = {
  siteName: undefined,
  image: undefined,
  author: undefined,
  jsonLd: true,
  requireUrl: true,
  selfHost: false,
};

/** Adds the canonical, description, Open Graph and JSON-LD tags that a page's head lacks. */
export default function meta(given: Options = {}): Plugin {
  const site = readOptions("meta", defaults, given, {
    siteName: ["string"],
    image: ["string"],
    author: ["string", "object"],
  });
  const tagsFor = (elements: Element[], page: Page): Maybe<string> => {
    if (page.data.meta === false) return mustNotIndex(page) && !elements.some(isRobotsTag) ? NOINDEX : "";
    const head = readHead(elements);
    return after(factsOf(page, head, site), (facts) => missingTags(facts, head));
  };

  /** HTML lets a page leave `<head>` out. The tags then follow its title. */
  const withoutHead = (text: string, page: Page): Maybe<string> => {
    const elements: Element[] = [];
    const collect = (element: Element): void => {
      elements.push(element);
      correctRobots([element], page);
    };
    return after(
      page.build.html(text, page, [{ select: "title, meta, link, script", visit: collect }]),
      (corrected) => {
        const titles = elements.filter(({ tag }) => tag === "title");
        const index = titles.findIndex(({ parent }) => !parent || parent.tag === "html");
        if (index < 0) return mustNotIndex(page) && !elements.some(isRobotsTag) ? withNoindex(text) : corrected;
        return after(tagsFor(elements, page), (tags) => {
          let seen = 0;
          const visit = (title: Element): unknown => seen++ === index && title.wrap("", tags);
          return page.build.html(corrected, page, [{ select: "title", visit }]);
        });
      },
    );
  };
  const withHead = new WeakSet<object>();

  return {
    name: "meta",
    tracked: true,
    setup(core) {
      core.addFlag("noindex", { summary: "Ask search engines to pass over every page, as for a preview" });
      core.on("start", (build) => {
        if (build.settings.url || !site.requireUrl) return;
        const message = "Canonical links and social cards need the site's address, so pages have no canonical link.";
        const hint = 'Add core.configure({ url: "https://example.com" }) to the config.';
        build.warn({ code: "missing-url", message, hint, plugin: "meta" });
      });
      core.html("head", (head, page) => {
        if (head.parent && head.parent.tag !== "html") return undefined;
        const { children } = head;
        withHead.add(page.key);
        correctRobots(children, page);
        return after(tagsFor(children, page), (tags) => tags && head.append(tags));
      });
      core.on(
        "transform",
        (text, page) =>
          !withHead.has(page.key) && /\.html?$/i.test(page.outputPath || "") ? withoutHead(text, page) : text,
        { before: "minify" },
      );
    },
  };
}
