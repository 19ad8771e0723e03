import type { Build, Core } from "@kit/core";
import { served } from "./page.ts";
import type { Redirect } from "./table.ts";

/** The lines of `_redirects`. Fields are split at spaces, and hosts compare URLs in their encoded form. */
export function hostFile(redirects: Redirect[], build: Build): string {
  const field = (url: string): string => served(url, build).replace(/[^!-~]+/g, encodeURIComponent);
  return redirects
    .filter(({ implied }) => !implied)
    .map(({ from, to, status }) => `${field(from)} ${field(to)} ${status}\n`)
    .join("");
}

/**
 * Puts the lines in a file that the site has itself, as a page or a copy. They go first, since the first match wins and
 * such a file often ends in a rule for everything.
 */
export function joinHostFile(core: Core, path: string, linesOf: (build: Build) => string): void {
  core.on("transform", (text, page) => (page.outputPath === path ? linesOf(page.build) + text : text));
  core.on("copy", (file, build) => (file.path === path ? linesOf(build) + build.files.text(file.from) : undefined));
}
