import { existsSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { version } from "../base/version.ts";
import { codeOf } from "../input/scripts/graph.ts";
import { isLoadedOld } from "../input/scripts/reloading.ts";
import type { Build } from "../site/build.ts";
import { hashOf } from "./fingerprints.ts";
import { Stamps } from "./stamps.ts";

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
export function setupFiles({ files, settings, registered }: Build): string[] {
  const named = registered.dependencies.inOrder().flatMap(({ item }) => {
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

/** A hash of all that every page depends on. */
export function fingerprintOfSetup(build: Build, paths: string[]): string {
  const { registered } = build;
  const { root, jobs, ...settings } = build.settings;
  const { mode, drafts, keepLineEnds, contextData, flags } = build.options;
  const { quiet, json, verbose, incremental, profile, ...otherFlags } = flags ?? {};
  const stamps = new Stamps(root, new Map());
  // A config can register other things from the same text, as when it reads an environment variable.
  const registries = [registered.handlers, registered.visitors, registered.functions, registered.engines];
  const registrations = registries.map((registry) => registry.names());
  const files = paths.map((path) => [path, stamps.hash(path), codeOf(build.files.absolute(path)).environment]);
  // Nothing tells which text of a file the config saw if that was saved while it ran, so such a setup equals no other.
  const isUnsure = (absolute: string): boolean =>
    existsSync(absolute) && (statSync(absolute).ctimeMs > registered.since + 1 || isLoadedOld(absolute));
  const unsure = paths.some((path) => isUnsure(build.files.absolute(path))) && registered.since;
  const { NODE_ENV, TZ } = process.env;
  const machine = [version, process.versions.node.split(".")[0], NODE_ENV, TZ];
  return hashOf(
    JSON.stringify([
      machine,
      settings,
      mode,
      drafts,
      keepLineEnds,
      contextData,
      otherFlags,
      registrations,
      files,
      unsure,
    ]),
  );
}
