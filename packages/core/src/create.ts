import { addEmbedding } from "./builtin/embed.ts";
import { publishFiles } from "./builtin/publish.ts";
import type { History } from "./rebuild/history.ts";
import { type Core, type CoreOptions, openCore } from "./site/core.ts";
import { unobserved } from "./site/observer.ts";
import { type Extras, Registrations } from "./site/registrations.ts";

// This file puts the rooms together: the site's core, the functions that are built in, and rebuilds.

/** A core with no plugins. Cores share nothing. */
export function createCore(options: CoreOptions = {}): Core {
  return openKit(options).core;
}

/** A core, with what is registered with it. */
export function openKit(options: CoreOptions): { core: Core; registered: Registrations } {
  const registered = new Registrations(extras);
  return { core: openCore(options, registered), registered };
}

/** A memory for a series of builds of one site, with which each skips what has not changed since the one before. */
export async function createHistory(): Promise<History> {
  return new (await import("./rebuild/history.ts")).History();
}

const extras: Extras = {
  setup: addEmbedding,
  publish: publishFiles,
  async observe(build) {
    const { history, incremental } = build.options;
    return history || incremental ? (history ?? (await createHistory())).observe(build) : unobserved;
  },
  preview: async (build, path) => (await import("./rebuild/preview.ts")).preview(build, path),
};
