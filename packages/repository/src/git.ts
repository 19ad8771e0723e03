import { spawnSync } from "node:child_process";
import type { Build } from "@kit/core";

interface Checkout {
  /** The project's folder from the top of the repository, with a slash at its end, or `""`. */
  folder: string;
  isShallow: boolean;
  commit: string;
}

/** The git checkout that the project lies in, if it does and that has a commit. */
export function checkoutOf(build: Build): Checkout | undefined {
  const ask = (): Checkout | undefined => {
    build.recheck();
    const args = ["rev-parse", "--is-shallow-repository", "--show-prefix", "HEAD"];
    const { status, stdout } = spawnSync("git", args, { cwd: build.settings.root, encoding: "utf8" });
    if (status !== 0) return undefined;
    const [shallow, folder = "", commit = ""] = stdout.split("\n");
    return { folder, isShallow: shallow === "true", commit };
  };
  return build.dataValue("the git checkout", ask).get();
}

/** When a page's source was last committed. A shallow clone would give every page the same date, so it gives none. */
export function lastCommitOf(path: string, build: Build): Date | undefined {
  const time = build.dataValue("the last commit of each page", () => commitTimes(build)).get()[path];
  return time === undefined ? undefined : new Date(time);
}

/** Reading a long history takes seconds, so the answer is kept until there is a new commit or a new page. */
function commitTimes(build: Build): Record<string, number | undefined> {
  const checkout = checkoutOf(build);
  if (!checkout || checkout.isShallow) return {};
  const paths = build.sourcePages.map(({ source }) => source.path);
  const key = build.cache.key("last commits", checkout.commit, checkout.folder, paths.join("\n"));
  const kept = build.cache.get(key);
  if (kept) return JSON.parse(kept.toString());
  const timeOf = (path: string) => (build.hooks.first("lastCommitted", path, build) as Date | undefined)?.getTime();
  const times = Object.fromEntries(paths.map((path) => [path, timeOf(path)]));
  build.cache.set(key, JSON.stringify(times));
  return times;
}

export function warnOfMissingHistory(build: Build): void {
  const checkout = checkoutOf(build);
  if (checkout && !checkout.isShallow) return;
  const reason = checkout ? "This clone has only part of the history" : "There is no git history here";
  const hint = checkout && 'Run "git fetch --unshallow" before the build.';
  build.warn({ code: "no-git-history", message: `${reason}, so pages do not say when they were updated.`, hint });
}
