import { posix } from "node:path";
import type { Build } from "@kit/core";
import type { Project } from "../config/project.ts";
import { globMatcher } from "../paths.ts";

/** What one passthrough copy did: how many files it copied, and where each went. */
export interface CopyResult {
  count: number;
  map: Record<string, string>;
}

interface Log {
  /** The source of each path in the output. */
  copied: Map<string, string>;
  /** For each link that `html-relative` mode followed, the paths in the output that it asked for. */
  linked: Map<string, string[]>;
}

const logs = new WeakMap<Build, Log>();

/** What a build has copied so far. */
export function copyLog(build: Build): Log {
  const log = logs.get(build) ?? { copied: new Map(), linked: new Map() };
  logs.set(build, log);
  return log;
}

/** One result for each copy in the config, each file that is copied for its format, and each link that was followed. */
export function copyResults(build: Build, { config }: Project): CopyResult[] {
  const { copied, linked } = copyLog(build);
  const isLinked = new Set([...linked.values()].flat());
  const others = [...copied].filter(([path]) => !isLinked.has(path));
  const configured = Object.keys(config.passthroughCopies).map((glob) => {
    const matches = globMatcher([build.files.path(glob)], true);
    return others.filter(([, from]) => matches(from)).map(([path]) => path);
  });
  const isConfigured = new Set(configured.flat());
  const byFormat = others.filter(([path]) => !isConfigured.has(path)).map(([path]) => [path]);
  return [...configured, ...byFormat, ...linked.values()].map((paths) => {
    const done = paths.filter((path) => copied.has(path));
    const pairs = done.map((path) => [copied.get(path), posix.join(config.directories.output, path)]);
    return { count: done.length, map: Object.fromEntries(pairs) };
  });
}
