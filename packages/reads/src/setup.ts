import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Build } from "@kit/core";
import { Workings } from "@kit/core/observer";
import { codeOf } from "@kit/modules";

const LOCK_FILES = [
  "package.json",
  "package-lock.json",
  "npm-shrinkwrap.json",
  "pnpm-lock.yaml",
  "yarn.lock",
  "bun.lock",
  "bun.lockb",
];

/** The files that every page depends on: the config, what it imports or names, and the lists of installed packages. */
export function setupFiles(build: Build): string[] {
  const { files, settings } = build;
  const named = new Workings(build).config.dependencies.flatMap((item) => {
    const path = files.path(item);
    return files.kind(path) === "folder" ? files.walk(path) : path;
  });
  const found = named.flatMap((path) => codeOf(files.absolute(path)).files);
  // In a monorepo the lock file lies above the project.
  for (let folder = settings.root; ; folder = dirname(folder)) {
    found.push(...LOCK_FILES.map((name) => join(folder, name)).filter((file) => existsSync(file)));
    if (folder === dirname(folder) || existsSync(join(folder, ".git"))) return found.map((file) => files.path(file));
  }
}
