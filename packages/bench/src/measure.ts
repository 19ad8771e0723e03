import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { clean, inspect, type Site, writeSite } from "./sites.ts";
import type { Workload } from "./workload.ts";

export interface Measure {
  seconds: number;
  /** Peak resident memory. Only Linux reports it. */
  megabytes?: number;
}

export interface Row extends Measure {
  name: string;
  pages?: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] as number;
}

/** Runs a site's command as a whole process. */
export function timed({ command: [program = "", ...args], folder }: Site, ...more: string[]): Promise<Measure> {
  // Otherwise one run pays for flushing the files of the one before.
  spawnSync("sync");
  const started = performance.now();
  const child = spawn(program, [...args, ...more], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  let megabytes: number | undefined;
  const watcher = setInterval(() => {
    try {
      megabytes =
        Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1024 || megabytes;
    } catch {}
  }, 20);
  return new Promise<Measure>((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", (code) => {
      if (code === 0) resolve({ seconds: (performance.now() - started) / 1000, megabytes });
      else reject(new Error(`${program} ${args.join(" ")} failed in ${folder}.`));
    });
  }).finally(() => clearInterval(watcher));
}

/** Runs a workload's entrants in turn, and checks that they made the same site. */
export async function measure({ entrants, runs }: Workload, folder: string): Promise<Row[]> {
  const sites = new Map<Site, Measure[]>();
  for (const entrant of entrants) sites.set(await writeSite(entrant, folder), []);
  for (const site of sites.keys()) if (site.entrant.warm) await timed(site);
  for (let run = 0; run < runs; run++) {
    for (const [site, measures] of sites) {
      clean(site);
      measures.push(await timed(site));
    }
  }
  const made = Array.from(sites, ([site, measures]) => ({ ...site.entrant, ...inspect(site), measures }));
  return made.map(({ name, pages, hash, apart, sameBytesAs, measures }) => {
    const twin = made.find((other) => other.name === sameBytesAs);
    if (twin && twin.hash !== hash) throw new Error(`The output of ${name} is not that of ${twin.name}.`);
    if (!apart && pages !== made[0]?.pages)
      throw new Error(`${name} made ${pages} pages, and ${made[0]?.name} ${made[0]?.pages}.`);
    const megabytes = Math.max(...measures.map((each) => each.megabytes ?? 0)) || undefined;
    return { name, pages, seconds: median(measures.map((each) => each.seconds)), megabytes };
  });
}
