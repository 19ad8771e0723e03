import { after, type Element, type Maybe, type Page, type Pipe } from "@kit/core";
import { isExternal, mapUrls, siteAddress, URL_ELEMENTS } from "@kit/urls";

declare module "@kit/core" {
  interface Hooks {
    /** Fills the placeholders of bundles in a page's content. */
    bundleFill: Pipe<string, [page: Page, early?: boolean]>;
  }
}

/** A post's content as it stands in its own page, with URLs that work anywhere. `base` is the post's address. */
export function contentOf(post: Page, base: string): Maybe<string> {
  const { build, content } = post;
  const filled = build.hooks.pipe("bundleFill", typeof content === "string" ? content : "", post);
  const visited = after(filled, (markup) => build.html(markup, post));
  // A second pass, since the first does not look into the markup that visitors write.
  return after(visited, (markup) => absoluteUrls(markup, base, post));
}

export function absoluteUrls(markup: string, base: string, page: Page): Maybe<string> {
  const pass = page.build.value("the pass that makes URLs absolute", absolutePass);
  return pass.get()(markup, base, page);
}

/** One list of visitors serves all posts, since preparing it costs more than running it. The pass is synchronous. */
function absolutePass(): typeof absoluteUrls {
  let current = "";
  const visit = (element: Element, page: Page): void => mapUrls(element, (url) => absoluteUrl(url, current, page));
  const visitors = [{ select: URL_ELEMENTS, visit, plugin: "rss" }];
  return (markup, base, page) => {
    current = base;
    return page.build.html(markup, page, visitors);
  };
}

/** A URL as seen from `base`. If that is in the site, a URL from the site's root gets the path prefix once. */
export function absoluteUrl(url: string, base: string, { build }: Page): string {
  if ((isExternal(url) && !url.startsWith("//")) || !URL.canParse(url, base)) return url;
  const { url: site, pathPrefix } = build.settings;
  if (!url.startsWith("/") || url.startsWith("//") || (site && new URL(site).host !== new URL(base).host)) {
    return new URL(url, base).href;
  }
  // The site's address may have a path of its own, in front of the prefix.
  const root = site ? new URL(siteAddress(build.settings, "A feed")).pathname : pathPrefix;
  return new URL(url.startsWith(root) ? url : root + build.prefixed(url).slice(pathPrefix.length), base).href;
}
