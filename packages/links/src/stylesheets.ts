import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { Build } from "@kit/core";
import { decodePath, findFile, isExternal, isPublic, mapCssUrls, splitUrl, withoutPrefix } from "@kit/urls";
import { placeAt } from "./locate.ts";
import { followInSite } from "./resolve.ts";
import { addUse, type Uses } from "./uses.ts";

export const isCss = (path: string | false): boolean => path !== false && /\.css$/i.test(path);

/** Text that gives the same bytes back, whatever the file's encoding and line ends. */
function read(file: string, { files }: Build): [text: string, encoding: BufferEncoding] {
  const bytes = files.bytes(file);
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  return [bytes.toString(encoding), encoding];
}

/** A stylesheet's bytes with the path prefix before its URLs from the root, unless it has none. */
export function prefixedStylesheet(file: string, build: Build): Buffer | undefined {
  const { pathPrefix } = build.settings;
  if (pathPrefix === "/") return undefined;
  const [text, encoding] = read(file, build);
  const prefix = encoding === "utf8" ? pathPrefix : encodeURI(decodePath(pathPrefix));
  const changed = mapCssUrls(text, (url) =>
    url.startsWith("/") && !isExternal(url) ? prefix + withoutPrefix(url, build).slice(1) : url,
  );
  return changed === text ? undefined : Buffer.from(changed, encoding);
}

/**
 * Follows the copied stylesheets that are linked, and those that they import. Their URLs are added to `uses`, and the
 * files that the relative ones name are published where a browser will look for them.
 */
export function followStylesheets(uses: Uses, build: Build, publishes: boolean): void {
  const seen = new Set<string>();
  // A map's iterator also meets the keys that are added on the way.
  for (const url of uses.keys()) {
    const [base] = splitUrl(url);
    if (!isCss(base) || !base.startsWith("/") || seen.has(base)) continue;
    seen.add(base);
    const file = build.outputAt(pathOf(base))?.from;
    if (!file) continue;
    const [text] = read(file, build);
    mapCssUrls(text, (written, offset) => {
      if (isExternal(written)) return written;
      const [path] = splitUrl(written);
      const isRelative = !path.startsWith("/");
      const target = isRelative ? followInSite(path, base, build) : withoutPrefix(path, build);
      if (isRelative && target && publishes && !build.outputAt(pathOf(target))) {
        const from = findFile(build, path, posix.dirname(file));
        if (from && isPublic(from, build) && !build.templates.match(from)) {
          build.emit({ path: pathOf(target), from, yields: true });
        }
      }
      addUse(uses, target ?? path, { written, tag: "css", place: () => ({ ...placeAt(text, offset, file), file }) });
      return written;
    });
  }
}

function pathOf(url: string): string {
  return decodePath(url).slice(1).normalize("NFC");
}
