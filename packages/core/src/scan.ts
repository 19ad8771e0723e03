import { posix } from "node:path";
import type { Ignore } from "ignore";
import type { Build } from "./build.ts";
import { matcherOf } from "./patterns.ts";
import { pathInside } from "./settings.ts";

const NEVER_INPUT = new Set(["node_modules", ".git", ".cache"]);

/** The files of the input folder that are not ignored. */
export function scanInput(build: Build, patterns: string[]): string[] {
  const { files, settings, hooks } = build;
  const ownRules = patterns.length > 0 ? matcherOf(patterns) : undefined;
  const gitRules = gitignoreRules(build);
  const skip = (path: string, isFolder: boolean): boolean => {
    if (
      isFolder &&
      (path === settings.output || path === build.configuredOutput || NEVER_INPUT.has(posix.basename(path)))
    )
      return true;
    if (isFolder && path.startsWith("../") && isOwnFolder(path, build)) return true;
    const answer = hooks.first("ignore", path, isFolder, build);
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
  return files.walk(settings.input, skip);
}

/** An input folder above the project's leads back into it, where the folders that hold no pages go by other paths. */
function isOwnFolder(path: string, { files, settings }: Build): boolean {
  const own = files.path(path);
  return own !== path && [settings.includes, settings.layouts, settings.data, settings.output].includes(own);
}

type Rules = { folder: string; rules: Ignore }[];

/** The `.gitignore` files that govern a folder, outermost first. */
function gitignoreRules({ files, settings }: Build): (folder: string) => Rules {
  const known = new Map<string, Rules>();
  return function rulesOf(folder: string): Rules {
    let found = known.get(folder);
    if (found) return found;
    const outermost = folder === "." || (folder === settings.input && pathInside(".", folder) === undefined);
    found = outermost ? [] : rulesOf(posix.dirname(folder));
    const file = posix.join(folder, ".gitignore");
    if (files.kind(file) === "file") {
      const rules = matcherOf(files.text(file));
      // An input folder that git ignores as a whole is generated, and wanted all the same.
      const input = pathInside(folder, settings.input);
      if (!(input && rules.ignores(`${input}/`))) found = [...found, { folder, rules }];
    }
    known.set(folder, found);
    return found;
  };
}
