import { cpSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { loadConfig } from "@kit/core";
import { site } from "@kit/testing/vitest";

/** A copy of a folder of examples/, with the packages that it names. After a build it has that build's `settings`. */
export function copyOf(name, config = {}) {
  const copy = site({}, async (core) => {
    await loadConfig(core);
    core.configure(config);
    copy.settings = core.settings;
  });
  const filter = (path) => !["node_modules", "_site", ".cache", ".turbo"].includes(basename(path));
  cpSync(join("examples", name), copy.root, { recursive: true, filter });
  symlinkSync(resolve("examples", name, "node_modules"), join(copy.root, "node_modules"), "junction");
  return copy;
}
