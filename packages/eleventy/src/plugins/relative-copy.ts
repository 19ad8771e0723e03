import { posix } from "node:path";
import { KitError } from "@kit/core";
import type { UserConfig } from "../config/user-config.ts";
import { currentPage } from "../current.ts";
import { globMatcher, isFullUrl } from "../paths.ts";

/** Passthrough copies in `html-relative` mode: a file that a page links to is copied to where the link leads. */
export function addRelativeCopies(config: UserConfig): void {
  for (const { match, extensions = "html", paths = [], failOnError = true } of config.passthroughCopiesHtmlRelative) {
    const matches = globMatcher([match].flat());
    const copy = (link: string, page: { inputPath: string; outputPath: string }): void => {
      const beside = posix.join(posix.dirname(page.inputPath), link);
      if (!link || link.startsWith("/") || isFullUrl(link) || !matches(beside)) return;
      const { build } = currentPage("html-relative");
      const { files, settings } = build;
      const elsewhere = (paths as string[]).map((folder) => posix.join(folder, link)).filter(matches);
      const from = [beside, ...elsewhere].find((path) => files.kind(path) === "file");
      if (!from) {
        if (failOnError) throw new KitError("copy-not-found", `The page links to ${beside}, which does not exist.`);
        return;
      }
      if (files.inside(".", from) === undefined) {
        throw new KitError("outside-project", `The page links to ${from}, which is outside the project.`);
      }
      const target = files.path(posix.dirname(page.outputPath), link);
      build.emit({ from, path: posix.relative(settings.output, target), yields: true });
    };
    config.htmlTransformer.addUrlTransform(
      extensions,
      function (link: string) {
        copy(link, this.page);
        return link;
      },
      { priority: -1 },
    );
  }
}
