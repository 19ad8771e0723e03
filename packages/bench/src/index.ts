import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { blog } from "./blog.ts";
import { chart } from "./chart.ts";
import { blogWithFeatures } from "./features.ts";
import { images } from "./images.ts";
import { measure, type Row } from "./measure.ts";
import { plain } from "./plain.ts";
import { rebuilds } from "./rebuilds.ts";
import type { Workload } from "./workload.ts";

const { values: flags, positionals: asked } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string" }, only: { type: "string" }, keep: { type: "string" }, chart: { type: "string" } },
});

const { kit, hugo, eleventy, adapter } = blog(10_000);
const large = blog(100_000);
const WORKLOADS: Workload[] = [
  plain("one", 1, 9),
  plain("plain", 4000, 9),
  { name: "blog", runs: 5, entrants: [kit, hugo, eleventy, adapter, blogWithFeatures(10_000)] },
  // Eleventy does not finish this one in minutes.
  { name: "large", runs: 1, entrants: [large.kit, large.hugo] },
  images(),
];
const CHARTED = { plain: "4,000 plain pages", blog: "A blog of 10,000 posts", large: "A blog of 100,000 posts" };

const names = [...WORKLOADS.map(({ name }) => name), "rebuilds"];
const unknown = asked.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no workload "${unknown}". These are: ${names.join(", ")}.`);

const hugoVersion = spawnSync("hugo", ["version"], { encoding: "utf8" }).stdout?.split(" ")[1];
const takesPart = (generator: string): boolean =>
  (generator !== "hugo" || !!hugoVersion) && (flags.only?.split(",").includes(generator) ?? true);

function run(name: string, folder: string): Promise<Row[]> {
  const workload = WORKLOADS.find((each) => each.name === name);
  if (!workload) return rebuilds(Number(flags.runs ?? 7), folder, takesPart("hugo"));
  const entrants = workload.entrants.filter(({ generator }) => takesPart(generator));
  return measure({ name, entrants, runs: Number(flags.runs ?? workload.runs) }, folder);
}

function print(workload: string, rows: Row[]): void {
  console.log(
    `\n| ${workload} | Pages | Time | Peak memory | Against the first row |\n| --- | --- | --- | --- | --- |`,
  );
  for (const { name, pages = "", seconds, megabytes } of rows) {
    const ratio = (seconds / (rows[0] as Row).seconds).toFixed(2);
    console.log(
      `| ${name} | ${pages} | ${seconds.toFixed(seconds < 1 ? 3 : 2)} s | ${megabytes ? `${Math.round(megabytes)} MB` : ""} | ${ratio} |`,
    );
  }
}

console.log(
  `Node ${process.version}, Hugo ${hugoVersion ?? "is not on PATH"}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
const folder = flags.keep ?? mkdtempSync(join(tmpdir(), "kit-bench-"));
const charted: Parameters<typeof chart>[0] = [];
try {
  for (const name of asked.length > 0 ? asked : names) {
    const rows = await run(name, join(folder, name));
    print(name, rows);
    const title = CHARTED[name as keyof typeof CHARTED];
    if (title) charted.push([title, rows.filter((row) => ["Kit", "Hugo", "Eleventy"].includes(row.name))]);
  }
  if (flags.chart) writeFileSync(flags.chart, chart(charted));
} finally {
  if (!flags.keep) rmSync(folder, { recursive: true, force: true });
}
