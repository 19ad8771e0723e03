import type { Build } from "@kit/core";

/** A URL from the site's root, which may or may not have been given the path prefix, without it. */
export function withoutPrefix(url: string, build: Build): string {
  const { pathPrefix } = build.settings;
  if (pathPrefix === "/") return url;
  // Steps of "/." are how the core marks a URL that could be taken for one without the prefix.
  const rest = build
    .prefixed(url)
    .replace(/^(?:\/\.)+(?=\/)/, "")
    .slice(pathPrefix.length - 1);
  return rest.startsWith("/") ? rest : `/${rest}`;
}
