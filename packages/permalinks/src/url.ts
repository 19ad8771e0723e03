import { posix } from "node:path";

/** The `url` filter: a URL from the site's root gets the path prefix, once. Other URLs keep their meaning. */
export function prefixUrl(given: unknown, pathPrefix: string): string {
  const url = String(given || "");
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/.)/i.test(url)) return url;
  const [, path = "", rest] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  if (!path.startsWith("/")) return path || !rest ? posix.normalize(path) + rest : url;
  const prefix = posix.join("/", pathPrefix, "/");
  if (`${path}/` === prefix) return prefix + rest;
  return posix.join(path.startsWith(prefix) ? "/" : prefix, path) + rest;
}
