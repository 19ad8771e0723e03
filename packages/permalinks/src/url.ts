import { posix } from "node:path";
import type { Build } from "@kit/core";

/** The `url` filter: a URL from the site's root gets the path prefix, once. Other URLs keep their meaning. */
export function prefixUrl(given: unknown, pathPrefix: string, build?: Build): string {
  const url = String(given || "");
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/.)/i.test(url)) return url;
  const [, path = "", rest] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  if (!path.startsWith("/")) return path || !rest ? posix.normalize(path) + rest : url;
  const prefix = posix.join("/", pathPrefix, "/");
  if (build && prefix !== "/") {
    // Only the core knows whether /docs/a/ is a page in a folder named like the prefix. It may put "/./." before its answer.
    if (url.startsWith(`/./.${prefix}`)) return url;
    const tidy = posix.normalize(path) + rest;
    const prefixed = build.prefixed(tidy);
    if (prefixed !== tidy) return prefixed;
  }
  if (`${path}/` === prefix) return prefix + rest;
  return posix.join(path.startsWith(prefix) ? "/" : prefix, path) + rest;
}
