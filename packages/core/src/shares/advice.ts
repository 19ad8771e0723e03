import { availableParallelism } from "node:os";
import type { BuildOptions, Result, RunBuild } from "../site/build-options.ts";

/** Rendering that takes fewer milliseconds than this, or fewer pages, does not repay the start of a worker. */
const WORTH_JOBS = { milliseconds: 5000, pages: 20 };
/** With more cores than this at work already, as when images are encoded, there is little to gain. */
const BUSY = 1.5;

/** Runs a build on one thread, and says in its result if jobs would have shortened it. */
export async function buildWithAdvice(options: BuildOptions, run: RunBuild): Promise<Result> {
  const now = (): { time: number; cpu: number } => {
    const { user, system } = process.cpuUsage();
    return { time: performance.now(), cpu: (user + system) / 1000 };
  };
  const ends = new Map<string, ReturnType<typeof now>>();
  const onProgress: BuildOptions["onProgress"] = (label, done, total) => {
    if (done === total) ends.set(label, now());
    options.onProgress?.(label, done, total);
  };
  const result = await run({ ...options, onProgress });
  const [start, end] = [ends.get("Routing pages"), ends.get("Rendering pages")];
  if (!start || !end || !result.ok || availableParallelism() < 2) return result;
  const time = end.time - start.time;
  const isLong = time > Math.max(WORTH_JOBS.milliseconds, result.milliseconds / 2);
  if (isLong && result.counts.rendered >= WORTH_JOBS.pages && end.cpu - start.cpu < time * BUSY)
    result.advice = `Rendering took ${Math.round(time / 1000)} s on one core. Try --jobs auto, with --verify the first time.`;
  return result;
}
