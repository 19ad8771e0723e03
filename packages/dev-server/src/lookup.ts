import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { posix, resolve, sep } from "node:path";
import type { Settings } from "@kit/core";
import type { Session } from "./session.ts";

/** What a URL leads to. */
export type Found = { redirect: string } | Served;

export interface Served {
  status: number;
  /** From the output folder. */
  path: string;
  content?: Buffer;
  /** In place of `content`: an absolute path. */
  file?: string;
  /** Set for a file that something other than Kit put in the output folder. */
  foreign?: boolean;
}

const LARGEST_HASHED = 2 ** 21;

/** What the site has at a URL's path. Only its own files can be the answer, whatever the path. */
export async function lookUp(session: Session, pathname: string): Promise<Found | undefined> {
  const { pathPrefix } = session.settings;
  const decoded = decode(pathname);
  if (pathPrefix !== "/" && (decoded === "/" || `${decoded}/` === pathPrefix))
    return { redirect: encodeURI(pathPrefix) };
  if (decoded?.startsWith(pathPrefix)) {
    const path = decoded.slice(pathPrefix.length);
    const isFolder = path === "" || path.endsWith("/");
    const found = await firstOf(
      session,
      isFolder ? [`${path}index.html`] : [path, `${path}/index.html`, `${path}.html`],
    );
    if (found) return !isFolder && found.path === `${path}/index.html` ? { redirect: `${pathname}/` } : found;
  }
  const missing = await firstOf(session, ["404.html", "404/index.html"]);
  return missing && { ...missing, status: 404 };
}

function decode(pathname: string): string | undefined {
  try {
    const decoded = decodeURIComponent(pathname).normalize("NFC");
    return /[\\\0]|\/\/|(?:^|\/)\.\.?(?:\/|$)/.test(decoded) ? undefined : decoded;
  } catch {
    return undefined;
  }
}

async function firstOf(session: Session, paths: string[]): Promise<Served | undefined> {
  const made = await session.open(paths);
  const { settings } = session;
  if (made?.from) return { status: 200, path: made.path, file: resolve(settings.root, made.from) };
  if (made) return { status: 200, path: made.path, content: Buffer.from(made.content ?? "") };
  for (const path of paths) {
    const file = inOutput(settings, path);
    if (file) return { status: 200, path, file, foreign: true };
  }
  return undefined;
}

/** Search indexers and CSS tools write there too, and a page that fails has its last good file there. */
function inOutput({ root, input, output }: Settings, path: string): string | undefined {
  const holdsSources = !posix.relative(output, input).startsWith("..");
  const file = resolve(root, output, path);
  if (holdsSources || /(?:^|\/)\.(?!well-known\/)/.test(path) || !existsSync(file)) return undefined;
  const real = realpathSync(file);
  return real.startsWith(realpathSync(resolve(root, output)) + sep) && statSync(real).isFile() ? real : undefined;
}

/** Tells one version of what a URL leads to from another. */
export function signatureOf(found: Found | undefined): string {
  if (!found || "redirect" in found) return found?.redirect ?? "missing";
  const stats = found.file === undefined ? undefined : statSync(found.file, { throwIfNoEntry: false });
  if (stats && stats.size > LARGEST_HASHED) return `${stats.size}-${stats.mtimeMs}`;
  return createHash("sha1")
    .update(found.content ?? (stats ? readFileSync(found.file as string) : ""))
    .digest("hex");
}
