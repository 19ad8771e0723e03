import { posix } from "node:path";
import { type Build, KitError, type Place, suggest } from "@kit/core";

/** The file that a template includes: beside it, or in the includes or layouts folder. `/name` is never beside it. */
export function findInclude(name: string, from: string, build: Build, place: Place = {}): string {
  const { files, settings } = build;
  const beside = name.startsWith("/") ? [] : [posix.dirname(from)];
  const folders = [...beside, settings.includes, settings.layouts];
  const paths = folders.map((folder) => files.path(folder, name.replace(/^\/+/, "")));
  // A page may include a partial of its own name.
  const isItself = (path: string): boolean => path.normalize("NFC") === from.normalize("NFC");
  const found = files.firstFile(paths.filter((path) => !isItself(path))) ?? (paths.some(isItself) && from);
  if (found) return found;
  const names = files.walk(settings.includes).map((path) => files.inside(settings.includes, path) as string);
  const message = `There is no "${name}" ${beside.length > 0 ? "beside this file or " : ""}in ${settings.includes}.`;
  throw new KitError("include-not-found", message, { ...place, hint: suggest(name.replace(/^\/+/, ""), names) });
}
