import { posix } from "node:path";
import { type Build, KitError, type Place, suggest } from "@kit/core";

/** The file that a template includes: beside it, or in the includes or layouts folder. `/name` is never beside it. */
export function findInclude(name: string, from: string, build: Build, place: Place = {}): string {
  const { files, settings } = build;
  const beside = name.startsWith("/") ? [] : [posix.dirname(from)];
  const folders = [...beside, settings.includes, settings.layouts];
  const paths = folders.map((folder) => files.path(folder, name.replace(/^\/+/, "")));
  // A page may include a partial of its own name.
  const found =
    paths.find((path) => path !== from && files.kind(path) === "file") ?? paths.find((path) => path === from);
  if (found) return found;
  const names = files.walk(settings.includes).map((path) => files.inside(settings.includes, path) as string);
  const message = `There is no "${name}" ${beside.length > 0 ? "beside this file or " : ""}in ${settings.includes}.`;
  throw new KitError("include-not-found", message, { ...place, hint: suggest(name.replace(/^\/+/, ""), names) });
}
