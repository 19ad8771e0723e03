import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { restyling } from "./assets.ts";
import { chart } from "./chart.ts";
import { cms } from "./cms.ts";
import { million } from "./divided.ts";
import { edits } from "./edits.ts";
import { checkLimits } from "./limits.ts";
import { measure, type Row } from "./measure.ts";
import { moving } from "./moving.ts";
import { rebuilds } from "./rebuilds.ts";
import { table } from "./report.ts";
import { writeSite } from "./sites.ts";
import type { Workload } from "./workload.ts";
import { bodiesFrom, workloads } from "./workloads.ts";

const { values: flags, positionals: asked } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string" },
    only: { type: "string" },
    corpus: { type: "string" },
    keep: { type: "string" },
    write: { type: "string" },
    results: { type: "string" },
    redraw: { type: "boolean" },
    chart: { type: "string" },
  },
});

function refuse(message: string): never {
  console.error(message);
  process.exit(1);
}

const all = workloads(flags.corpus);
/** The workloads that are no plain race between generators. */
const others: Record<string, (folder: string) => Promise<Row[]>> = {
  rebuilds: (folder) => rebuilds(Number(flags.runs ?? 7), folder, takesPart("hugo")),
  edits: (folder) => edits(Number(flags.runs ?? 7), folder, bodiesFrom(flags.corpus), takesPart),
  restyling: (folder) => restyling(Number(flags.runs ?? 7), folder),
  cms: (folder) => cms(Number(flags.runs ?? 3), folder),
  moving,
  million,
};
const names = [...all.map(({ name }) => name), ...Object.keys(others)];
const chosen = asked.length > 0 ? asked : names.filter((name) => name !== "million");
const unknown = asked.find((name) => !names.includes(name));
if (unknown) refuse(`There is no workload "${unknown}". These are: ${names.join(", ")}.`);
if (flags.corpus && !existsSync(flags.corpus)) refuse(`There is no folder ${flags.corpus}.`);
if (flags.runs && !/^[1-9]\d*$/.test(flags.runs)) refuse("--runs takes a whole number, from 1.");
if (flags.redraw && !existsSync(flags.results ?? "")) refuse("--redraw needs the --results file of an earlier run.");

const hugoVersion = spawnSync("hugo", ["version"], { encoding: "utf8" }).stdout?.split(" ")[1];
const takesPart = (generator: string): boolean =>
  (generator !== "hugo" || !!hugoVersion) && (flags.only?.split(",").includes(generator) ?? true);

function workloadCalled(name: string): Workload | undefined {
  const workload = all.find((each) => each.name === name);
  if (!workload) return undefined;
  const entrants = workload.entrants.filter(({ generator }) => takesPart(generator));
  return { ...workload, entrants, runs: Number(flags.runs ?? workload.runs) };
}

const results: Record<string, Row[]> =
  flags.results && existsSync(flags.results) ? JSON.parse(readFileSync(flags.results, "utf8")) : {};

async function runAll(): Promise<void> {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`;
  console.log(`Node ${process.version}, Hugo ${hugoVersion ?? "is not on PATH"}, ${machine}`);
  const parent = flags.keep ? resolve(flags.keep) : mkdtempSync(join(tmpdir(), "kit-bench-"));
  try {
    for (const name of chosen) {
      const workload = workloadCalled(name);
      if (workload?.entrants.length === 0) continue;
      const folder = join(parent, name);
      const rows = (await (workload ? measure(workload, folder) : others[name]?.(folder))) ?? [];
      results[name] = rows;
      console.log(`\n${table(name, rows)}`);
      checkLimits(workload?.entrants ?? [], rows);
      if (flags.results) writeFileSync(flags.results, `${JSON.stringify(results, null, 2)}\n`);
    }
  } finally {
    if (!flags.keep) rmSync(parent, { recursive: true, force: true });
  }
}

async function writeAll(parent: string): Promise<void> {
  for (const name of chosen) {
    for (const entrant of workloadCalled(name)?.entrants ?? []) {
      if (entrant.warm || (entrant.args && entrant.generator !== "hugo")) continue;
      const { folder, command } = await writeSite(entrant, resolve(parent, name));
      console.log(`cd ${folder} && ${[...command, ...(entrant.args ?? [])].join(" ")}`);
    }
  }
}

if (flags.write) await writeAll(flags.write);
else if (!flags.redraw) await runAll();
else for (const name of chosen) if (results[name]) console.log(`${table(name, results[name])}\n`);

if (flags.chart) {
  const isCharted = ({ name }: Row): boolean => ["Kit", "Kit, cache kept", "Hugo", "Eleventy"].includes(name);
  const charted = all.flatMap(({ name, title }): Parameters<typeof chart>[0] =>
    title && results[name] ? [[title, results[name].filter(isCharted)]] : [],
  );
  writeFileSync(flags.chart, chart(charted));
}
