import { posix } from "node:path";
import { type Build, KitError, type Page, suggest } from "@kit/core";
import { addressOf, decodePath, findFile, isExternal, publishFile, siteAddress, splitUrl } from "@kit/urls";

/**
 * The file that a path names: from beside a post, or with no post or a slash in front, from the input folder. A URL
 * that a file is copied to names that file.
 */
export function fileOf(written: string, build: Build, post?: Page): string | undefined {
  const folder = post ? posix.dirname(post.source.path) : build.settings.input;
  if (isExternal(written)) return undefined;
  const copy = written.startsWith("/") ? build.outputAt(decodePath(written).slice(1)) : undefined;
  return copy?.from ?? findFile(build, written, folder);
}

/** The address of a file that a feed points to. It is published, unless the site has it at that URL already. */
export function assetAddress(written: string, build: Build, post?: Page): string {
  const known = publishedAddress(written, build);
  if (known) return known;
  const file = fileOf(written, build, post);
  const isPage = file !== undefined && build.templates.match(file) !== undefined;
  const url = isPage
    ? build.pagesOf(file)[0]?.url
    : file && publishFile(build, file, written.startsWith("/") ? undefined : post);
  if (url) return addressOf(url, siteAddress(build.settings, "A feed"));
  throw notFound(written, build, post);
}

/** The address of a URL that has a host, or that leads from the site's root to a file in the output. */
export function publishedAddress(written: string, build: Build): string | undefined {
  const site = siteAddress(build.settings, "A feed");
  if (isExternal(written)) return URL.canParse(written, site) ? new URL(written, site).href : undefined;
  const path = decodePath(splitUrl(written)[0]).replace(/\/$/, "/index.html");
  return path.startsWith("/") && build.outputAt(path.slice(1)) ? addressOf(written, site) : undefined;
}

export function notFound(written: string, build: Build, post?: Page): KitError {
  const from = post && !written.startsWith("/") ? posix.dirname(post.source.path) : build.settings.input;
  const file = posix.join(from, written);
  const hint = suggest(posix.basename(file), build.files.entries(posix.dirname(file)).keys());
  return new KitError("file-not-found", `A feed needs the file ${file}, which does not exist.`, { hint });
}
