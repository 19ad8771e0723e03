import type { Core, Page } from "@kit/core";
import type { Project } from "../config/project.ts";

/**
 * What `templateEngineOverride` does in Eleventy. With `njk,md` the page's text goes through Nunjucks, but its
 * permalink and computed strings still go through the site's `markdownTemplateEngine`.
 */
export function useOverrides(core: Core, { returned }: Project): void {
  const values = returned.markdownTemplateEngine || undefined;
  const pairs = ["njk", "liquid"].filter((name) => name !== values).map((name) => `${name},md`);
  for (const name of pairs) {
    core.addEngine(name, {
      extensions: [],
      values,
      compile: (text, template) => template.build.templates.compile(text, name.split(","), template),
    });
  }
  core.on("data", (page) => {
    const { engines } = page;
    if (engines.length < 2) return;
    if (engines.at(-1) === "html") page.engines = engines.slice(0, -1);
    else if (pairs.includes(engines.join()) && hasStrings(page)) page.engines = [engines.join()];
  });
}

function hasStrings({ given }: Page): boolean {
  return typeof given.permalink === "string" || given.eleventyComputed !== undefined;
}
