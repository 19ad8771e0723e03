import { availableParallelism } from "node:os";
import { addEmbedding } from "./builtin/embed.ts";
import { publishFiles } from "./builtin/publish.ts";
import type { History } from "./rebuild/history.ts";
import { buildWithAdvice } from "./shares/advice.ts";
import { type Core, type CoreOptions, openCore } from "./site/core.ts";
import { unobserved } from "./site/observer.ts";
import { type Extras, Registrations } from "./site/registrations.ts";
import { checkConfig } from "./site/settings.ts";

// This file puts the rooms together: the site's core, the functions that are built in, rebuilds and divided builds.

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
  async run(settings, options, run) {
    const { jobs, shard, merge } = options;
    if (shard) return (await import("./shares/shards.ts")).buildShard(shard, settings, options, run);
    if (merge) return (await import("./shares/shards.ts")).mergeShards(settings, options, run);
    if (jobs === undefined) return run(options);
    checkConfig({ jobs });
    const count = jobs === "auto" ? availableParallelism() : jobs;
    if (count === 1 && !options.verify) return buildWithAdvice(options, run);
    return (await import("./shares/jobs.ts")).buildWithJobs(Math.max(count, 2), settings, options, run);
  },
  async observe(build) {
    const { history, incremental } = build.options;
    return history || incremental ? (history ?? (await createHistory())).observe(build) : unobserved;
  },
  preview: async (build, path) => (await import("./rebuild/preview.ts")).preview(build, path),
};
