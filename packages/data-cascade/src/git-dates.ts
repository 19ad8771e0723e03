import { spawnSync } from "node:child_process";
import type { Build } from "@kit/core";

type Dates = Map<string, { created: Date; modified: Date }>;

/** When git first and last saw each file, by its path from the project's folder. It takes one pass over the history. */
export function gitDates(build: Build): Dates {
  return build.value("the dates in git", () => readHistory(build)).get();
}

function readHistory(build: Build): Dates {
  const git = (...args: string[]): string | undefined => {
    const { status, stdout } = spawnSync("git", args, {
      cwd: build.settings.root,
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    });
    return status === 0 ? stdout : undefined;
  };
  const log = git("log", "--format=%x01%at", "--name-status", "--find-renames", "--relative", "-z");
  if (log === undefined) {
    build.warn({
      code: "no-git-history",
      message: "There is no git history here, so the times of the files are used.",
    });
  } else if (git("rev-parse", "--is-shallow-repository")?.trim() === "true") {
    const hint = 'Run "git fetch --unshallow" before the build.';
    build.warn({
      code: "no-git-history",
      message: "This clone has only part of the history, so dates from git may be wrong.",
      hint,
    });
  }
  const dates: Dates = new Map();
  const laterNames = new Map<string, string>();
  // Newest first: a file's first mention is its last change, and its last mention its creation.
  for (const commit of log?.split("\x01").slice(1) ?? []) {
    const [seconds, ...fields] = commit.split("\0");
    const date = new Date(Number(seconds) * 1000);
    while (fields.length > 1) {
      const renamed = fields.shift()?.trim().startsWith("R");
      const [oldName, name] = [renamed ? fields.shift() : undefined, fields.shift() as string];
      const current = laterNames.get(name) ?? name;
      dates.set(current, { created: date, modified: dates.get(current)?.modified ?? date });
      if (oldName) laterNames.set(oldName, current);
    }
  }
  return dates;
}
