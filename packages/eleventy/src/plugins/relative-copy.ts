import { existsSync } from "node:fs";
import { posix } from "node:path";
import { type Build, KitError } from "@kit/core";
import type { UserConfig } from "../config/user-config.ts";
import { currentPage } from "../current.ts";
import type { Loose } from "../library.ts";
import { globMatcher, isFullUrl } from "../paths.ts";
import { filterOf } from "../site/copies.ts";
import { copyLog } from "../site/copy-results.ts";

/** Passthrough copies in `html-relative` mode: a file that a page links to is copied to where the link leads. */
export function addRelativeCopies(config: UserConfig): void {
  for (const entry of config.passthroughCopiesHtmlRelative) {
    const { match, extensions = "html", paths = [], failOnError = true, copyOptions = {} } = entry;
    const matches = globMatcher([match].flat());
    const follow = (link: string, page: { inputPath: string; outputPath: string }): void => {
      const beside = posix.join(posix.dirname(page.inputPath), link);
      if (!link || link.startsWith("/") || isFullUrl(link) || !matches(beside)) return;
      const { build } = currentPage("html-relative");
      const { files, settings } = build;
      const elsewhere = (paths as string[]).map((folder) => posix.join(folder, link)).filter(matches);
      const from = [beside, ...elsewhere].map((path) => files.path(path)).find((path) => files.kind(path));
      if (!from) {
        if (failOnError) throw new KitError("copy-not-found", `The page links to ${beside}, which does not exist.`);
        return;
      }
      if (files.inside(".", from) === undefined) {
        throw new KitError("outside-project", `The page links to ${from}, which is outside the project.`);
      }
      const to = posix.relative(settings.output, files.path(posix.dirname(page.outputPath), link));
      copyLog(build).linked.set(`${from} ${to}`, emitCopies(build, from, to, copyOptions));
    };
    config.htmlTransformer.addUrlTransform(
      extensions,
      function (link: string) {
        follow(link, this.page);
        return link;
      },
      { priority: -1 },
    );
  }
}

/** Copies a file or a whole folder, and gives the paths in the output. Unlike other copies, these leave dotfiles out. */
function emitCopies(build: Build, source: string, to: string, options: Loose): string[] {
  const { files, settings } = build;
  const { filter, rename, overwrite, dot = false } = options;
  const wanted = filterOf(filter, dot);
  const isFolder = files.kind(source) === "folder";
  const isOffLimits = (path: string): boolean =>
    path === settings.output || [".git", ".cache", "node_modules"].includes(posix.basename(path));
  return (isFolder ? files.walk(source, isOffLimits) : [source]).flatMap((from) => {
    const name = posix.relative(source, from);
    const path = posix.join(to, rename?.(name) ?? name);
    const isKept = overwrite === false && existsSync(files.absolute(posix.join(settings.output, path)));
    if (isKept || wanted?.(name || posix.basename(from)) === false) return [];
    build.emit({ from, path, yields: true });
    return path;
  });
}
