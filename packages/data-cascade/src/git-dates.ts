import { spawnSync } from "node:child_process";
import { posix } from "node:path";
import type { Build } from "@kit/core";

/** What git knows of one file. */
interface Dates {
  modified?: Date;
  firstAdded?: Date;
  lastAdded?: Date;
  /** Whether it was added by a commit that also deleted a file, which may have been its old name. */
  mayBeRenamed?: boolean;
}

interface History {
  /** The project's folder, from the top of the repository. */
  prefix: string;
  /** By the path from the top of the repository. */
  files: Map<string, Dates>;
  /** Whether files that were renamed and edited at once are followed. That takes their old text. */
  followsEdits: boolean;
}

/** A date of a file, by its path from the project's folder. One pass over the history serves all files. */
export function gitDate(build: Build, path: string, which: "modified" | "firstAdded" | "lastAdded"): Date | undefined {
  const { prefix, files, followsEdits } = build.kept("the dates in git", () => {
    // A rebuild reads the history again only after a commit.
    if (build.options.changed) build.kept("the commit of the dates in git", () => lastCommit(build));
    return readHistory(build);
  });
  const dates = files.get(posix.join(prefix, path).normalize("NFC"));
  if (which === "modified" || followsEdits || !dates?.mayBeRenamed) return dates?.[which];
  // A partial clone fetches the few old files that this needs.
  const added = git(build, ["log", "--format=%at", "--diff-filter=A", "--follow", "--", `:(literal)${path}`]);
  const seconds = added?.match(/^\d+$/gm)?.at(which === "firstAdded" ? -1 : 0);
  if (seconds) return new Date(Number(seconds) * 1000);
  const message = "This clone lacks old files, so Kit cannot tell whether this one is older than its name.";
  build.warn({ code: "no-git-history", message, file: path, hint: "Clone without --filter." });
  return dates[which];
}

function lastCommit(build: Build): string | undefined {
  build.recheck();
  return git(build, ["rev-parse", "--is-shallow-repository", "HEAD"]);
}

function git(build: Build, args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", ["-c", "log.showSignature=false", "-c", "diff.relative=false", ...args], {
    cwd: build.settings.root,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    env: { ...process.env, GIT_TERMINAL_PROMPT: "0" },
  });
  return status === 0 ? stdout : undefined;
}

function readHistory(build: Build): History {
  const [shallow, prefix = ""] =
    git(build, ["rev-parse", "--is-shallow-repository", "--show-prefix"])?.split("\n") ?? [];
  const isPartial = git(build, [
    "config",
    "--get-regexp",
    String.raw`^remote\..*\.promisor$|^extensions\.partialclone$`,
  ]);
  // With -c, a merge lists the files that differ from all its parents.
  const format = ["--format=%x01%at", "--raw", "--no-abbrev", "--root", "-c", "--date-order", "-z"];
  const following = isPartial ? undefined : git(build, ["log", ...format, "--find-renames"]);
  const log = following ?? git(build, ["log", ...format, "--find-renames=100%"]);
  if (log === undefined) {
    const message = "There is no git history here, so the times of the files are used.";
    build.warn({ code: "no-git-history", message });
  } else if (shallow === "true") {
    const message = "This clone has only part of the history, so dates from git may be wrong.";
    build.warn({ code: "no-git-history", message, hint: 'Run "git fetch --unshallow" before the build.' });
  }
  const files = datesIn(log ?? "", git(build, ["ls-tree", "-r", "-z", "--full-tree", "HEAD"]) ?? "");
  return { prefix, files, followsEdits: following !== undefined };
}

/** The log is newest first: a file's first mention is its last change, and its last mention its creation. */
function datesIn(log: string, tree: string): Map<string, Dates> {
  const blobs = new Map<string, string | undefined>();
  for (const [, blob, name = ""] of tree.matchAll(/ (\w+)\t([^\0]+)\0/g)) blobs.set(name.normalize("NFC"), blob);
  const files = new Map<string, Dates>();
  const laterNames = new Map<string, string>();
  for (const commit of log.split("\x01").slice(1)) {
    const date = new Date(Number.parseInt(commit, 10) * 1000);
    const changes = changesIn(commit);
    const deletes = changes.some(({ status }) => status === "D");
    for (const { status, blob, name, oldName } of changes) {
      const current = laterNames.get(name) ?? name;
      const dates = files.get(current) ?? {};
      files.set(current, dates);
      // A change that a merge threw away did not give the file the text that it has.
      if (blob === (blobs.get(current) ?? blob)) dates.modified ??= date;
      dates.firstAdded = date;
      if (status === "A") dates.lastAdded ??= date;
      if (status === "A") dates.mayBeRenamed ||= deletes;
      if (oldName) laterNames.set(oldName, current);
    }
  }
  for (const dates of files.values()) dates.lastAdded ??= dates.firstAdded;
  return files;
}

/** Each change is `:modes blobs status`, then its path, or for a rename outside a merge the old path and the new. */
function changesIn(commit: string): { status: string; blob?: string; name: string; oldName?: string }[] {
  const fields = commit.normalize("NFC").split("\0");
  const changes = [];
  for (let at = 1; at < fields.length; at++) {
    const head = (fields[at] as string).trim();
    if (!head.startsWith(":")) continue;
    const [blob, status = ""] = head.split(" ").slice(-2);
    const oldName = /^R\d/.test(status) ? fields[++at] : undefined;
    changes.push({ status, blob, oldName, name: fields[++at] as string });
  }
  return changes;
}
