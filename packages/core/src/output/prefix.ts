/**
 * With the prefix `/docs/`, the URL `/docs/` may be the home page with its prefix, or the page `docs/index.md` still
 * without. An answer that could be so mistaken has this in front, which means nothing to a browser, until its file is finished.
 */
const MARK = "/./.";

/** A URL from the site's root, with the prefix in front once. `exists` says whether the site has a file at a path. */
export function withPrefix(url: string, prefix: string, bare: boolean, exists: (path: string) => boolean): string {
  if (prefix === "/" || !url.startsWith("/") || url.startsWith("//") || url.startsWith(MARK + prefix)) return url;
  const isOurs = (each: string): boolean => pathsOf(each).some(exists);
  if (!bare && `${url.replace(/[?#].*/s, "")}/`.startsWith(prefix) && !isOurs(url)) return url;
  const whole = prefix + url.slice(1);
  return isOurs(whole) ? MARK + whole : whole;
}

export function withoutMarks<T>(content: T, prefix: string): T | string {
  return prefix !== "/" && typeof content === "string" ? content.replaceAll(MARK + prefix, prefix) : content;
}

/** The files that a URL may lead to. */
function pathsOf(url: string): string[] {
  let path = url.replace(/[?#].*/s, "").slice(1);
  try {
    path = decodeURIComponent(path);
  } catch {}
  return path.endsWith("/") ? [`${path}index.html`] : [path, `${path}/index.html`];
}
