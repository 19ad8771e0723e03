import { parseArgs } from "node:util";
import { type BuildOptions, KitError, Reporter, suggest } from "@kit/core";
import { Eleventy } from "./eleventy.ts";
import { FLAGS, help } from "./flags.ts";
import { ELEVENTY_VERSION } from "./library.ts";
import { actAsInstalled, isLendable, retryLending } from "./linked.ts";

export type Flags = Record<string, string | undefined>;

/** Runs the `eleventy` command and gives its exit code. */
export async function main(argv: string[]): Promise<number> {
  // Before the config can add to it.
  const environment = { ...process.env };
  try {
    if (argv[0] === "compare") return await (await import("./compare/index.ts")).compare(argv.slice(1));
    actAsInstalled();
    return await run(parse(argv), environment);
  } catch (error) {
    const retried = argv[0] === "compare" ? undefined : retryLending(error, argv);
    if (retried === undefined) new Reporter({ json: argv.includes("--json") }).thrown(error);
    return retried ?? 1;
  }
}

async function run(flags: Flags, environment: NodeJS.ProcessEnv): Promise<number> {
  const isOn = (name: string): boolean => flags[name] !== undefined && flags[name] !== "false";
  if (isOn("help") || isOn("version")) {
    console.log(isOn("help") ? help() : ELEVENTY_VERSION);
    return 0;
  }
  const { to = "fs" } = flags;
  if (to !== "fs" && to !== "json" && to !== "ndjson") throw usage(`--to takes json, ndjson or fs, not "${to}".`);
  const runMode = isOn("serve") ? "serve" : isOn("watch") ? "watch" : "build";
  if (runMode !== "build" && to !== "fs") throw usage(`--to=${to} cannot be used with --${runMode}.`);
  const json = isOn("json");
  if (json && (runMode !== "build" || to !== "fs")) throw usage("--json cannot be used with --serve, --watch or --to.");
  const writes = runMode === "build" && to === "fs" && !isOn("dryrun");
  const division = divisionOf(flags.jobs, isOn("verify"), writes);
  const eleventy = new Eleventy(flags.input, flags.output, {
    source: "cli",
    runMode,
    configPath: flags.config,
    pathPrefix: flags.pathprefix,
    dryRun: isOn("dryrun"),
    quietMode: to !== "fs" || json || (flags.quiet === undefined ? undefined : isOn("quiet")),
  });
  eleventy.setFormats(flags.formats);
  eleventy.setIncrementalBuild(isOn("incremental"));
  const { config } = await eleventy.open();
  if (isOn("ignore-initial")) config.withoutEffect("--ignore-initial", "Kit always starts with a build");
  if (flags.incremental) config.withoutEffect("The file given to --incremental", "the whole site is built");
  if (flags.loader) config.withoutEffect("--loader", "Node tells ES modules from CommonJS");
  if (runMode !== "build") return eleventy.develop(runMode, { port: portOf(flags.port), environment });

  const { result, pages } = await eleventy.build(to, { ...division, json }, (errors) => {
    for (const error of errors) if (isLendable(error)) throw new KitError(error.code, error.message);
  });
  if (result.ok && to === "json") console.log(JSON.stringify(pages, null, 2));
  if (result.ok && to === "ndjson") for (const page of pages) console.log(JSON.stringify(page));
  return result.ok ? 0 : 1;
}

/** The flags that were given. A switch has the value "", unless it was given one. */
function parse(args: string[]): Flags {
  const options = Object.fromEntries(
    Object.entries(FLAGS).map(([name, [value]]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  const { values } = parseArgs({ args, options, strict: false });
  const entries = Object.entries(values).map(([name, value]) => {
    const names = Object.keys(FLAGS).map((each) => `--${each}`);
    if (!FLAGS[name]) throw usage(`There is no flag --${name}.`, suggest(`--${name}`, names));
    if (FLAGS[name][0] && (value === true || String(value).startsWith("--"))) throw usage(`--${name} needs a value.`);
    return [name, value === true ? "" : value];
  });
  return Object.fromEntries(entries);
}

function divisionOf(text: string | undefined, verify: boolean, writes: boolean): Pick<BuildOptions, "jobs" | "verify"> {
  if (!writes && (text || verify))
    throw usage(`--${text ? "jobs" : "verify"} is only for one build that writes files.`);
  if (text !== undefined && !/^(?:auto|[1-9]\d*)$/.test(text))
    throw usage(`--jobs takes a number or auto, not "${text}".`);
  const jobs = text === "auto" ? text : Number(text ?? 1);
  if (verify && jobs === 1) throw usage("--verify needs --jobs, with more than one.");
  return writes ? { jobs, verify } : {};
}

function portOf(text: string | undefined): number | undefined {
  if (text !== undefined && !(/^\d+$/.test(text) && Number(text) <= 65535)) throw usage(`${text} is not a port.`);
  return text === undefined ? undefined : Number(text);
}

function usage(message: string, hint = "See eleventy --help."): KitError {
  return new KitError("usage", message, { hint });
}
