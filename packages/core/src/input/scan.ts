import { posix } from "node:path";
import type { Ignore } from "ignore";
import { pathInside } from "../base/paths.ts";
import type { Files } from "./files.ts";
import { matcherOf } from "./patterns.ts";

const NEVER_INPUT = new Set(["node_modules", ".git", ".cache"]);

/** Where to look, and what to leave out. Paths are from the project's folder. */
export interface ScanRules {
  input: string;
  includes: string;
  layouts: string;
  data: string;
  outputs: string[];
  /** As in `.gitignore`. */
  patterns: string[];
  /** Whether to leave something out, whatever the patterns say. Any answer but `true` or `false` leaves it to them. */
  decide(path: string, isFolder: boolean): unknown;
}

/** The files of the input folder that are not ignored. */
export function scanInput(files: Files, scan: ScanRules): string[] {
  const { input, outputs, patterns, decide } = scan;
  const ownRules = patterns.length > 0 ? matcherOf(patterns) : undefined;
  const gitRules = gitignoreRules(files, input);
  const skip = (path: string, isFolder: boolean): boolean => {
    if (isFolder && (outputs.includes(path) || NEVER_INPUT.has(posix.basename(path)))) return true;
    if (isFolder && path.startsWith("../") && isOwnFolder(path, files, scan)) return true;
    const answer = decide(path, isFolder);
    if (typeof answer === "boolean") return answer;
    const target = isFolder ? `${path}/` : path;
    const inProject = pathInside(".", target);
    if (inProject && ownRules?.ignores(inProject)) return true;
    let ignored = false;
    for (const { folder, rules } of gitRules(posix.dirname(path))) {
      const verdict = rules.test(pathInside(folder, target) as string);
      ignored = verdict.ignored || (ignored && !verdict.unignored);
    }
    return ignored;
  };
  return files.walk(input, skip);
}

/** An input folder above the project's leads back into it, where the folders that hold no pages go by other paths. */
function isOwnFolder(path: string, files: Files, { includes, layouts, data, outputs }: ScanRules): boolean {
  const own = files.path(path);
  return own !== path && [includes, layouts, data, ...outputs].includes(own);
}

type Rules = { folder: string; rules: Ignore }[];

/** The `.gitignore` files that govern a folder, outermost first. */
function gitignoreRules(files: Files, input: string): (folder: string) => Rules {
  const known = new Map<string, Rules>();
  return function rulesOf(folder: string): Rules {
    let found = known.get(folder);
    if (found) return found;
    const outermost = folder === "." || (folder === input && pathInside(".", folder) === undefined);
    found = outermost ? [] : rulesOf(posix.dirname(folder));
    const file = posix.join(folder, ".gitignore");
    if (files.kind(file) === "file") {
      const rules = matcherOf(files.text(file));
      // An input folder that git ignores as a whole is generated, and wanted all the same.
      const below = pathInside(folder, input);
      if (!(below && rules.ignores(`${below}/`))) found = [...found, { folder, rules }];
    }
    known.set(folder, found);
    return found;
  };
}
