import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldersUp, isFile } from "./job.ts";
import { isStylesheet } from "./names.ts";

/** The file at a path such as `bootstrap/scss/_grid.scss`, among the packages that a folder has. */
export function inPackages(path: string, from: string): string | undefined {
  if (path.startsWith(".")) return undefined;
  return foldersUp(from)
    .map((folder) => join(folder, "node_modules", path))
    .find(isFile);
}

/** The stylesheet that a package's manifest gives for a name such as `bootstrap` or `swiper/css`. */
export function stylesheetOfPackage(specifier: string, from: string): string | undefined {
  const [, name, below] = /^((?:@[^/]+\/)?[^/:]+)(\/.*|)$/.exec(specifier) ?? [];
  const file = name && inPackages(`${name}/package.json`, from);
  if (!file) return undefined;
  const { exports, sass, style, main } = JSON.parse(readFileSync(file, "utf8"));
  const chosen = (target: unknown): unknown[] =>
    typeof target === "object" && target
      ? ["sass", "style", "default"].flatMap((key) => chosen(Reflect.get(target, key)))
      : [target];
  const found = [...chosen(exports?.[`.${below}`]), ...(below ? [] : [...chosen(exports), sass, style, main])].find(
    (path) => typeof path === "string" && isStylesheet(path),
  );
  return found ? join(dirname(file), found as string) : undefined;
}
