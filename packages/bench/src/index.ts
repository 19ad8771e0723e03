import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { blog } from "./blog.ts";
import { measure, type Row } from "./measure.ts";
import { plain } from "./plain.ts";
import type { Workload } from "./workload.ts";

const { kit, hugo, eleventy } = blog(10_000);
const WORKLOADS: Workload[] = [
  plain("one", 1, 9),
  plain("plain", 4000, 5),
  { name: "blog", runs: 3, entrants: [kit, hugo, eleventy] },
];

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string" }, only: { type: "string" }, keep: { type: "string" } },
});

function print(name: string, rows: Row[]): void {
  console.log(
    `\n| ${name} | Pages | Time | Peak memory | First row's time as a share |\n| --- | --- | --- | --- | --- |`,
  );
  for (const { name, pages, seconds, megabytes } of rows) {
    const share = ((rows[0] as Row).seconds / seconds).toFixed(2);
    console.log(
      `| ${name} | ${pages} | ${seconds.toFixed(2)} s | ${megabytes ? `${Math.round(megabytes)} MB` : ""} | ${share} |`,
    );
  }
}

const folder = flags.keep ?? mkdtempSync(join(tmpdir(), "kit-bench-"));
try {
  for (const workload of WORKLOADS.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const entrants = workload.entrants.filter(({ generator }) => flags.only?.split(",").includes(generator) ?? true);
    print(
      workload.name,
      await measure({ ...workload, entrants, runs: Number(flags.runs ?? workload.runs) }, join(folder, workload.name)),
    );
  }
} finally {
  if (!flags.keep) rmSync(folder, { recursive: true, force: true });
}
