import { dirname, join, posix, resolve } from "node:path";
import { decodePath, isExternal, splitUrl } from "@kit/urls";
import { foldersUp, isFile, type Job } from "../job.ts";
import { type Code, originOf, positionsIn } from "../maps.ts";
import { isVendored } from "../names.ts";

const STRING = String.raw`"(?:[^"\\\n]|\\[\s\S])*"|'(?:[^'\\\n]|\\[\s\S])*'`;
const URL_TOKEN = String.raw`url\(\s*(${STRING}|(?:[^\s"'()\\]|\\.)*)\s*\)`;
/** A `url()`; or the start of an `image-set()`; or what may hold either without being one. */
const TOKENS = new RegExp(
  String.raw`/\*[\s\S]*?(?:\*/|$)|\\.|@(?:import|namespace)\s[^;"'(]*(?:${STRING}|\([^)]*\))|(?<![\w-])${URL_TOKEN}|(${STRING})|image-set\(|[;{}]`,
  "gi",
);

/** Points each `url()` at a hashed copy of its file. With `quiet`, those that lead nowhere are left for others to check. */
export function hashUrls(job: Job, code: Code, quiet: boolean): string {
  const { text } = code;
  if (!/url\(|image-set\(/i.test(text)) return text;
  const positionOf = positionsIn(text);
  let inImageSet = false;
  return text.replace(TOKENS, (token, inUrl: string | undefined, string: string | undefined, index: number) => {
    if (/^(?:image-set\(|[;{}])$/i.test(token)) inImageSet = token.length > 1;
    const isCandidate = string && inImageSet && !/type\(\s*$/.test(text.slice(Math.max(0, index - 12), index));
    const url = unquote(inUrl ?? (isCandidate ? string : ""));
    const [path, rest] = splitUrl(url);
    if (!path || isExternal(url)) return token;
    const place = originOf(code, ...positionOf(index));
    const file = find(job, decodePath(path), [dirname(place.file), dirname(code.file)]);
    const write = (target: string): string => (string ? JSON.stringify(target) : `url(${JSON.stringify(target)})`);
    // A query is there to get past caches, which the hash now does. `?#iefix` must stay as it is.
    if (file) return write(job.urlOf(job.copy(file)) + rest.replace(/^\?[^#]+/, ""));
    if (quiet) return token;
    if (!isVendored(place.file)) {
      job.volatile = true;
      job.warn("dead-link", `The URL ${url} leads to no file.`, place);
    }
    return write(job.build.prefixed(publishedAt(job, path, dirname(code.file)) ?? path) + rest);
  });
}

function unquote(written: string): string {
  const inner = /^["']/.test(written) ? written.slice(1, -1) : written;
  return inner
    .replace(
      /\\(?:([\da-f]{1,6})\s?|(.))/gi,
      (_, hex, letter) => letter ?? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)),
    )
    .trim();
}

/** Looks beside the file that has the URL, beside the one that was compiled (as Sass does), then in packages. */
function find(job: Job, path: string, folders: string[]): string | undefined {
  const { pathPrefix } = job.build.settings;
  if (path.startsWith("/")) {
    const bare = path.startsWith(pathPrefix) ? path.slice(pathPrefix.length - 1) : path;
    return (
      job.atRoot(path) ??
      job.atRoot(bare) ??
      (bare.startsWith("/node_modules/") ? inPackages(bare.slice(14), job.root) : undefined)
    );
  }
  const beside = folders.flatMap((folder) => [resolve(folder, path), resolve(folder, path.normalize("NFD"))]);
  const published = publishedAt(job, path, folders.at(-1) as string);
  return (
    beside.find(isFile) ??
    (published && job.atRoot(published)) ??
    inPackages(path.replace(/^~/, ""), folders[0] as string)
  );
}

export function inPackages(path: string, from: string): string | undefined {
  if (path.startsWith(".")) return undefined;
  return foldersUp(from)
    .map((folder) => join(folder, "node_modules", path))
    .find(isFile);
}

/** Where a relative URL would lead if its stylesheet were published where it stands in the input folder. */
function publishedAt({ build: { files, settings } }: Job, path: string, folder: string): string | undefined {
  const inInput = files.inside(settings.input, `${files.path(folder)}/-`.replace(/^\.\//, ""));
  return path.startsWith("/") || inInput === undefined ? undefined : posix.join("/", posix.dirname(inInput), path);
}
