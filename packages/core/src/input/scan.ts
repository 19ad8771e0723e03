import { posix } from "node:path";
import type { Ignore } from "ignore";
import type { Diagnostic } from "../base/error.ts";
import { leadsOut, pathInside } from "../base/paths.ts";
import type { Files } from "./files.ts";
import { matcherOf } from "./patterns.ts";

const HIDDEN = /(?:^|\/)\.(?!well-known$)[^./][^/]*$/;
/** What people write, and builds seldom put out. */
const SOURCE = /^(?!readme\.).*\.(?:md|markdown|njk|liquid|pug|ejs|webc)$/i;
const NEVER_INPUT = new Set(["node_modules", ".git", ".cache", ".kit-shards"]);

/** Where to look, and what to leave out. Paths are from the project's folder. */
export interface ScanRules {
  input: string;
  includes: string;
  layouts: string;
  data: string;
  output: string;
  /** As in `.gitignore`. */
  patterns: string[];
  /** Whether to leave something out, whatever the patterns say. Any answer but `true` or `false` leaves it to them. */
  decide(path: string, isFolder: boolean): unknown;
  warn(warning: Diagnostic): void;
}

export interface Scanned {
  paths: string[];
  /** Those of them that lie in a hidden folder, such as `.github` or `.trash`, that the config has not asked for. */
  hidden: Set<string>;
}

/** The files of the input folder that are not ignored. */
export function scanInput(files: Files, scan: ScanRules): Scanned {
  const { input, output, patterns, decide } = scan;
  const hiddenFolders: string[] = [];
  const ownRules = patterns.length > 0 ? matcherOf(patterns) : undefined;
  const gitRules = gitignoreRules(files, input);
  const skip = (path: string, isFolder: boolean): boolean => {
    if (isFolder && (path === output || NEVER_INPUT.has(posix.basename(path)))) return true;
    if (isFolder && leadsOut(path) && isOwnFolder(path, files, scan)) return true;
    const answer = decide(path, isFolder);
    if (typeof answer === "boolean") return answer;
    const target = isFolder ? `${path}/` : path;
    const inProject = pathInside(".", target);
    const own = inProject ? ownRules?.test(inProject) : undefined;
    if (own?.ignored) return true;
    if (isFolder && HIDDEN.test(path) && !own?.unignored) hiddenFolders.push(target);
    let ignored = false;
    for (const { folder, rules } of gitRules(posix.dirname(path))) {
      const verdict = rules.test(pathInside(folder, target) as string);
      ignored = verdict.ignored || (ignored && !verdict.unignored);
    }
    return ignored;
  };
  const { paths, built } = files.survey(input, skip);
  for (const folder of built) warnOfSourcesIn(folder, files, scan);
  const hidden =
    hiddenFolders.length > 0 ? paths.filter((path) => hiddenFolders.some((each) => path.startsWith(each))) : [];
  return { paths, hidden: new Set(hidden) };
}

/** One build with a mistaken `--output` must not take a folder of pages out of the site without a word. */
function warnOfSourcesIn(folder: string, { folders }: Files, { warn }: ScanRules): void {
  const source = [...folders.entries(folder).keys()].find((name) => SOURCE.test(name));
  if (!source) return;
  const message = `Kit has built into ${folder}, so nothing there is input, not even ${source}.`;
  const hint = "If it is a folder of sources, delete the files that Kit wrote there. If not, name it in core.ignore().";
  warn({ code: "built-folder", message, hint, file: `${folder}/${source}` });
}

/** An input folder above the project's leads back into it, where the folders that hold no pages go by other paths. */
function isOwnFolder(path: string, files: Files, { includes, layouts, data }: ScanRules): boolean {
  const own = files.path(path);
  return own !== path && [includes, layouts, data].includes(own);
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
