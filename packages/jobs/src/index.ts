import { availableParallelism } from "node:os";
import { type BuildOptions, type Plugin, readOptions } from "@kit/core";

/** What the flags `--shard` and `--merge` add to a build's options. */
type Asked = BuildOptions & { shard?: [number, number]; merge?: boolean };

/** Divides a build among processes with `jobs`, or among machines with shards. Its code loads only then. */
export default function jobs(given: Record<string, never> = {}): Plugin {
  readOptions("jobs", {}, given);
  return {
    name: "jobs",
    tracked: true,
    setup(core) {
      core.on("runner", (run, settings) => async ({ jobs = 1, verify = false, shard, merge, ...options }: Asked) => {
        if (shard) return (await import("./shards.ts")).buildShard(shard, settings, options, run);
        if (merge) return (await import("./shards.ts")).mergeShards(settings, options, run);
        const count = jobs === "auto" ? availableParallelism() : jobs;
        if (count === 1 && !verify) return run(options);
        return (await import("./jobs.ts")).buildWithJobs({ count: Math.max(count, 2), verify }, settings, options, run);
      });
    },
  };
}
