import { posix } from "node:path";
import { unescape as decoded } from "node:querystring";
import { type Data, KitError } from "@kit/core";
import type { UserConfig } from "../config/user-config.ts";
import { currentPage } from "../current.ts";
import { dotted, isFullUrl, undotted } from "../paths.ts";
import { contentMapOf } from "../site/maps.ts";
import { unique } from "./identity.ts";

/** The URL of the template that a link names: from the project's folder, the input folder or the linking file. */
function find(link: string, config: UserConfig, from?: string): string | undefined {
  if (isFullUrl(link)) return link;
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(link) ?? [];
  if (!path) return undefined;
  const { build, data } = currentPage("inputPathToUrl");
  const { input } = config.directories;
  const beside = posix.dirname(from ?? String((data.page as Data).inputPath));
  const candidates = [
    posix.normalize(path).startsWith(undotted(input).slice(0, -1)) && path,
    posix.join(input, path),
    !path.startsWith("/") && posix.join(beside, path),
    path,
  ];
  const { inputPathToUrl } = contentMapOf(build);
  for (const [index, candidate] of candidates.entries()) {
    const urls = candidate && inputPathToUrl[index < 3 ? dotted(decoded(candidate)) : candidate];
    if (Array.isArray(urls)) return `${urls[0]}${rest}`;
  }
  return undefined;
}

/** The `inputPathToUrl` filter. */
export function urlOfInput(link: string, config: UserConfig): string {
  const url = find(link, config);
  if (url === undefined) throw new KitError("dead-link", `inputPathToUrl finds no template at ${link}.`);
  return url;
}

function inputPathToUrl(config: UserConfig, { extensions = "html" } = {}): void {
  config.htmlTransformer.addUrlTransform(extensions, function (link: string) {
    return find(link, config, this.page.inputPath) ?? link;
  });
}

/** Turns links to templates, such as `about.md`, into their URLs. */
export const InputPathToUrlTransformPlugin = unique("inputpath-to-url-transform-plugin", inputPathToUrl);
