import { spawn } from "node:child_process";
import { realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { KitError } from "@kit/core";
import { readJson } from "../paths.ts";
import { outsidePaths } from "./outside.ts";
import { nearest, Stage } from "./stage.ts";

const HELP = `Usage: eleventy compare [folder] [--keep] [--json] [--eleventy=<folder>] [--with=<folder>] [-- flags for both]

Builds a copy of the site with Eleventy and another with Kit, and lists the files that differ.
  --eleventy=<folder>   The package of Eleventy to use (default: the site's own)
  --with=<folder>       Another folder that the site reads, if its config does not name it
  --keep                Keep both builds, and print where they are
  --json                Print the result as JSON`;

const KIT = fileURLToPath(new URL("../..", import.meta.url));
const INSTALLED = join("node_modules", "@11ty", "eleventy");
const MOST_LISTED = 50;

interface Difference {
  path: string;
  /** What is different about it. */
  kind: "only in Eleventy" | "only in Kit" | "differs";
  /** For text, the first line that differs, and that part of each. */
  at?: { line: number; eleventy: string; kit: string };
}

/** Runs `eleventy compare`. Exits with 0 if both builds have the same files with the same bytes. */
export async function compare(argv: string[]): Promise<number> {
  const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
  const { values, positionals } = parse(argv.slice(0, end));
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const site = folderAt(positionals[0] ?? ".");
  const eleventy = findEleventy(site, values.eleventy);
  const outside = outsidePaths(site, argv.slice(end + 1));
  const stage = new Stage(
    site,
    ["eleventy", "kit"],
    [...outside, ...(values.with ?? []).map((path) => folderAt(path))],
  );
  const time = String(Date.now());
  const build = (name: string, generator: string | undefined, script: string): Promise<number> =>
    stage.with(name, generator, (root) =>
      run(name, [join(nearest(root, INSTALLED) as string, script), "--quiet", ...argv.slice(end + 1)], root, time),
    );
  try {
    const milliseconds = {
      eleventy: await build("eleventy", values.eleventy && eleventy, "cmd.cjs"),
      kit: await build("kit", KIT, "bin/eleventy.js"),
    };
    const made = stage.madeIn("eleventy");
    const differences = differencesOf(made, stage.madeIn("kit"));
    const result = { files: made.size, differences, milliseconds, kept: values.keep ? stage.folder : undefined };
    console.log(values.json ? JSON.stringify(result, null, 2) : report(result));
    return differences.length > 0 ? 1 : 0;
  } finally {
    if (!values.keep) stage.dispose();
  }
}

function parse(args: string[]) {
  const flag = { type: "boolean" } as const;
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        eleventy: { type: "string" },
        with: { type: "string", multiple: true },
        keep: flag,
        json: flag,
        help: flag,
      },
    });
  } catch (error) {
    throw new KitError("usage", (error as Error).message.replace(/\. .*/s, "."), {
      hint: "See eleventy compare --help.",
    });
  }
}

function folderAt(path: string): string {
  try {
    return realpathSync(join(path, "."));
  } catch {
    throw new KitError("input-not-found", `The folder ${path} does not exist.`);
  }
}

function findEleventy(site: string, named: string | undefined): string {
  const found = named ? resolve(named) : nearest(site, INSTALLED);
  if (found && readJson(join(folderAt(found), "package.json")).name === "@11ty/eleventy") return folderAt(found);
  const hint = "Install the site's packages as they were before the switch, or name a copy with --eleventy.";
  throw new KitError("eleventy-not-found", "There is no Eleventy here to compare with.", { hint });
}

/** Runs one generator, and gives the time that it took. */
function run(name: string, args: string[], cwd: string, time: string): Promise<number> {
  const started = performance.now();
  const child = spawn(process.execPath, ["--import", new URL("steady.js", import.meta.url).href, ...args], {
    cwd,
    env: { ...process.env, PWD: cwd, KIT_COMPARE_TIME: time },
    stdio: ["ignore", "pipe", "pipe"],
  });
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      printed += text;
    });
  }
  return new Promise((done, fail) => {
    child.on("error", fail).on("close", (code) => {
      if (code === 0) return done(Math.round(performance.now() - started));
      const who = name === "kit" ? "Kit" : "Eleventy";
      fail(new KitError("build-failed", `The build with ${who} failed:\n${printed.trim().slice(-4000)}`));
    });
  });
}

function differencesOf(eleventy: Map<string, Buffer>, kit: Map<string, Buffer>): Difference[] {
  return [...new Set([...eleventy.keys(), ...kit.keys()])].sort().flatMap((path): Difference[] => {
    const [theirs, ours] = [eleventy.get(path), kit.get(path)];
    if (!theirs || !ours) return [{ path, kind: ours ? "only in Kit" : "only in Eleventy" }];
    if (theirs.equals(ours)) return [];
    return [{ path, kind: "differs", at: theirs.includes(0) ? undefined : firstChange(`${theirs}`, `${ours}`) }];
  });
}

function firstChange(eleventy: string, kit: string): Difference["at"] {
  let at = 0;
  while (at < eleventy.length && eleventy[at] === kit[at]) at++;
  const around = (text: string): string => text.slice(Math.max(0, at - 40), at + 60);
  return { line: eleventy.slice(0, at).split("\n").length, eleventy: around(eleventy), kit: around(kit) };
}

function report(result: {
  files: number;
  differences: Difference[];
  milliseconds: { eleventy: number; kit: number };
  kept?: string;
}): string {
  const {
    files,
    differences,
    milliseconds: { eleventy, kit },
    kept,
  } = result;
  const lines = differences
    .slice(0, MOST_LISTED)
    .flatMap(({ path, kind, at }) => [
      `${kind}: ${path}${at ? `:${at.line}` : ""}`,
      ...(at ? [`  Eleventy ${JSON.stringify(at.eleventy)}`, `  Kit      ${JSON.stringify(at.kit)}`] : []),
    ]);
  const seconds = (time: number): string => `${(time / 1000).toFixed(2)} s`;
  return [
    ...lines,
    differences.length > MOST_LISTED && `${differences.length - MOST_LISTED} more; --json lists them all.`,
    differences.length > 0
      ? `Files that differ: ${differences.length}. Eleventy made ${files}.`
      : `No file differs. Both made ${files}.`,
    `Eleventy took ${seconds(eleventy)} and Kit ${seconds(kit)}: ${(kit / eleventy).toFixed(2)} times as long.`,
    kept && `The builds are in ${join(kept, "eleventy")} and ${join(kept, "kit")}.`,
  ]
    .filter(Boolean)
    .join("\n");
}
