import { after, type Core, type Data, inTurn, type Maybe, Page } from "@kit/core";
import type { Project } from "../config/project.ts";
import type { UserConfig } from "../config/user-config.ts";
import { blaming } from "./blame.ts";

/** Whether anything happens to a page after its layouts. */
export function hasTransforms(config: UserConfig): boolean {
  const { transforms, builtInTransforms, htmlTransformer, linters } = config;
  const hasOwn = Object.values(transforms).some((transform) => !builtInTransforms.has(transform));
  return hasOwn || htmlTransformer.mayTransform() || Object.keys(linters).length > 0;
}

/** Runs the site's linters and transforms over each page. */
export function useTransforms(core: Core, { config }: Project): void {
  const linters = Object.values(config.linters);
  if (!hasTransforms(config)) return;
  core.on(
    "transform",
    (text, { data }) => {
      const page = data.page as Data;
      const linted = inTurn(linters, (lint) => lint.call(contextOf(page), text, page.inputPath, page.outputPath));
      return after(linted, () => runTransforms(config, text, page));
    },
    { before: "bundle" },
  );
}

function contextOf(page: Data, baseHref?: string): Data {
  return { inputPath: page.inputPath, outputPath: page.outputPath, url: page.url, page, baseHref };
}

/** Passes text through every transform, on behalf of the page whose `page` variable is given. */
export function runTransforms(config: UserConfig, text: string, page: Data, baseHref?: string): Maybe<string> {
  let content = text;
  const done = inTurn(Object.entries(config.transforms), ([name, transform]) => {
    const result = blaming({ code: "transform-failed", what: `The transform "${name}"` }, () =>
      transform.call(contextOf(page, baseHref), content, page.outputPath),
    );
    return after(result, (changed) => {
      if (content && !changed) {
        const kept = changed === "" ? "" : ", so the text was kept as it was";
        Page.of(page)?.build.warn({
          code: "empty-transform",
          message: `The transform "${name}" returned nothing${kept}.`,
        });
      }
      content = changed ?? content;
    });
  });
  return after(done, () => content);
}
