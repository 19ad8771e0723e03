import { existsSync, statSync } from "node:fs";
import { type Build, version } from "@kit/core";
import { Workings } from "@kit/core/observer";
import { codeOf, isLoadedOld } from "@kit/modules";
import { hashOf, Stamps } from "@kit/reads";

/** A hash of all that every page depends on. */
export function fingerprintOfSetup(build: Build, paths: string[]): string {
  const { since, registrations } = new Workings(build).config;
  const { root, jobs, ...settings } = build.settings;
  const { mode, drafts, keepLineEnds, contextData, flags } = build.options;
  const { quiet, json, verbose, incremental, profile, offline, "no-fetch": noFetch, ...otherFlags } = flags ?? {};
  const stamps = new Stamps(root, new Map());
  const files = paths.map((path) => [path, stamps.hash(path), codeOf(build.files.absolute(path)).environment]);
  // Nothing tells which text of a file the config saw if that was saved while it ran, so such a setup equals no other.
  const isUnsure = (absolute: string): boolean =>
    existsSync(absolute) && (statSync(absolute).ctimeMs > since + 1 || isLoadedOld(absolute));
  const unsure = paths.some((path) => isUnsure(build.files.absolute(path))) && since;
  const { NODE_ENV, TZ } = process.env;
  const machine = [version, process.versions.node.split(".")[0], NODE_ENV, TZ];
  // A config can register other things from the same text, as when it reads an environment variable.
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
