import { createHistory, type Plugin, readOptions } from "@kit/core";

/** Has a build with `history` or `incremental` skip the pages whose reads are as they were. Its code loads only then. */
export default function incremental(given: Record<string, never> = {}): Plugin {
  readOptions("incremental", {}, given);
  return {
    name: "incremental",
    tracked: true,
    setup(core) {
      // First, since these stand in for the plain build and its observer, and others then wrap them.
      core.on(
        "runner",
        (run) => async (options) => {
          const { history, changed, observer } = options;
          if (!history || !changed || observer) return run(options);
          return (await import("./series.ts")).seriesOf(history).tracking.rebuild(core, run, options);
        },
        { order: "first" },
      );
      core.on(
        "observe",
        (_, build) => {
          const { history, incremental, observer } = build.options;
          if (observer || (!history && !incremental)) return undefined;
          return import("./series.ts").then(async ({ seriesOf }) =>
            seriesOf(history ?? (await createHistory())).observe(build),
          );
        },
        { order: "first" },
      );
      core.on("previewSource", async (path, build) => (await import("./preview.ts")).preview(build, path));
    },
  };
}
