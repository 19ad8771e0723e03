import type { Build, Context, Page } from "@kit/core";

/** The URL of a file of the output, with the path prefix unless Eleventy's base plugin is about to add it. */
export function inPage(path: string, page: Page): string {
  const { build } = page;
  const prefix = build.value("the prefix of assets", () => (addsPrefix(build, page) ? "/" : build.settings.pathPrefix));
  return prefix.get() + path;
}

function addsPrefix({ functions }: Build, page: Page): boolean {
  const withBase = functions.list("filter", "javascript").get("htmlBaseUrl");
  return withBase !== undefined && withBase.run.call({ kitPage: page } as Context, "/a") !== "/a";
}
