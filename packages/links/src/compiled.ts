import { posix } from "node:path";
import type { Element, Page } from "@kit/core";
import { findFile, isExternal, splitUrl } from "@kit/urls";

const NEEDS_COMPILING = /\.(?:[cm]?ts|[jt]sx|s[ac]ss)$/i;

/** What to do about a script or a style that no browser reads as it is. */
export function compilerHint(file: string): string | undefined {
  if (!NEEDS_COMPILING.test(file)) return undefined;
  return `Browsers cannot read ${file} as it is. Install @kit/assets and add core.use(assets()), which compiles it.`;
}

/** Such a file is published if a relative URL names it, so the check of dead links would pass it. */
export function warnIfUncompiled(url: string, element: Element, page: Page): void {
  const [path] = splitUrl(url);
  if (!NEEDS_COMPILING.test(path) || path.startsWith("/") || isExternal(path)) return;
  // Other types are for a compiler that runs in the browser.
  const isLoaded =
    element.tag === "script"
      ? /^(?:module|\w+\/javascript)?$/i.test(element.get("type") ?? "")
      : element.get("rel")?.toLowerCase() === "stylesheet";
  const file = isLoaded && findFile(page.build, path, posix.dirname(element.origin.source.path));
  if (!file || page.build.templates.match(file)) return;
  const message = "A page loads this file, and nothing compiles it.";
  page.build.warn({ code: "uncompiled-source", message, hint: compilerHint(file), file, plugin: "links" });
}
