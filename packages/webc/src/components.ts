import { posix } from "node:path";
import { type Build, KitError } from "@kit/core";

/** The project's path for one that is written in a file of `folder`. `npm:` is node_modules, and `~/` the project. */
export function resolve(written: string, folder: string): string {
  if (written.startsWith("npm:")) return posix.join("node_modules", written.slice(4));
  return written.startsWith("~/") ? posix.normalize(written.slice(2)) : posix.join(folder, written);
}

/** The files of the components that globs name, by tag. */
export function findComponents(globs: string | string[], folder: string, build: Build): Map<string, string> {
  const patterns = [globs].flat().map((glob) => resolve(String(glob), folder));
  const find = async (): Promise<Map<string, string>> => {
    const { default: picomatch } = await import("picomatch");
    const { files, settings } = build;
    const found = new Map<string, string>();
    for (const pattern of patterns) {
      const { base, isGlob } = picomatch.scan(pattern, { unescape: true });
      const skip = (path: string): boolean =>
        path === settings.output || /(?:^|\/)(?:node_modules|\.[^/]*)$/.test(path);
      const matches = picomatch(pattern.normalize("NFC"), { nocase: true });
      const start = files.find(isGlob ? base || "." : pattern) ?? pattern;
      for (const file of isGlob ? files.walk(start, skip).filter((each) => matches(each.normalize("NFC"))) : [start]) {
        const tag = posix.parse(file).name.normalize("NFC").toLowerCase();
        const rival = found.get(tag) ?? file;
        if (rival !== file) {
          const hint = "Rename one, or bring it in with webc:import.";
          throw new KitError("component-conflict", `Both ${rival} and ${file} define <${tag}>.`, { file, hint });
        }
        found.set(tag, file);
      }
    }
    return found;
  };
  return build.value(`the WebC components in ${patterns.join(", ")}`, find).get();
}
