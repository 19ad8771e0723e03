import type { Build, Diagnostic, Value } from "@kit/core";
import type { Asset, Compiled, Job } from "./job.ts";
import { type Done, lasts, type Memory, type Work } from "./memory.ts";
import { isInPackage } from "./names.ts";
import { likelyModules } from "./scripts/entries.ts";
import { compileScript, compileTogether } from "./scripts/script.ts";
import { compileStylesheet } from "./styles/stylesheet.ts";

/** How a page uses a file. `either` is a script that may be a module or not, and `file` is published as it is. */
export type Kind = "style" | "module" | "classic" | "either" | "file";

/** A source that a page names, by its path from the project's folder, and the imports that its import map sees to. */
export type Entry = [kind: Kind, file: string, ...external: string[]];

/** All that an entry comes to. */
export interface Result extends Compiled {
  assets: Asset[];
  warnings: Diagnostic[];
  /** Under `kit serve`: why the entry no longer compiles. The rest is then as it last was, so open pages keep working. */
  error?: unknown;
}

/** An entry's result, which is worked out once in a build. */
export function resultOf(entry: Entry, build: Build, memory: Memory): Value<Result> {
  const name = `the asset ${entry.join(" ")}`;
  return build.value(name, async () => {
    const [kind, file] = entry;
    const done = await (kind === "module" ? asModule(entry, build, memory) : alone(entry, build, memory));
    const compiled = done.compiled?.get(build.files.absolute(file));
    const fresh = compiled && { ...compiled, assets: done.job.assetsOf(compiled), warnings: done.job.warnings };
    const last = memory.served.get(name);
    const result = fresh ?? (last && { ...last, warnings: [], error: done.error });
    if (!result) throw done.error;
    if (build.options.mode !== "serve") return result;
    memory.served.set(name, result);
    // A browser asks for these as soon as it has the first page, long before a large site is finished.
    const isThere = ({ from }: Asset): boolean => !from || build.files.kind(from) === "file";
    const assets = fresh ? fresh.assets : result.assets.filter(isThere);
    for (const asset of assets) emit(asset, build);
    return { ...result, assets };
  });
}

/** Tells rebuilds what a job read. */
export function noteInputs({ volatile, inputs }: Job, build: Build): void {
  if (volatile) build.alwaysRun("its styles rest on all of the site's files");
  // No watcher should follow packages, but a build that is not served checks them.
  for (const file of inputs) if (!lasts(build) || !isInPackage(file)) build.files.depend(build.files.path(file));
}

/** Runs a job once in a build. */
function run(name: string, work: Work, build: Build, memory: Memory): Promise<Done> | Done {
  const compute = async (): Promise<Done> => {
    const done = await memory.run(name, work, build);
    noteInputs(done.job, build);
    return done;
  };
  return build.value(`compiling ${name}`, compute).wait();
}

function alone([kind, file]: Entry, build: Build, memory: Memory): Promise<Done> | Done {
  const absolute = build.files.absolute(file);
  const work: Work = async (job) => {
    if (kind === "file") return new Map([[absolute, { path: job.copy(absolute) }]]);
    return new Map([
      [absolute, await (kind === "style" ? compileStylesheet(job, absolute) : compileScript(job, absolute, kind))],
    ]);
  };
  return run(`${kind} ${file}`, work, build, memory);
}

/** Compiles a module together with the site's others, leaving out those that fail. */
async function asModule([, file, ...external]: Entry, build: Build, memory: Memory): Promise<Done> {
  const together = (files: string[]): Promise<Done> | Done => {
    const absolute = files.map((each) => build.files.absolute(each));
    const work: Work = (job) => compileTogether(job, absolute, { format: "esm", external });
    return run(`modules ${JSON.stringify([files, external])}`, work, build, memory);
  };
  const look = (): string[] => {
    build.alwaysRun("its scripts rest on all of the site's templates");
    return likelyModules(build, lasts(build) ? memory.seenTags : undefined);
  };
  const likely = build.value("the site's modules", look).get();
  if (!likely.includes(file)) return together([file]);
  const all = await together(likely);
  if (all.compiled) return all;
  const each = await Promise.all(likely.map((one) => together([one])));
  const sound = likely.filter((_, index) => each[index]?.compiled);
  return together(sound.includes(file) ? sound : [file]);
}

/** Two sources with the same name and bytes come to the same file, which either can stand for. */
export function emit(asset: Asset, build: Build): void {
  const paths = build.value("the paths of assets", () => new Map<string, Asset>()).get();
  if (!paths.has(asset.path)) paths.set(asset.path, asset);
  build.emit(paths.get(asset.path) as Asset);
}
