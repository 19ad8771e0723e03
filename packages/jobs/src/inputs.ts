import { after, type Build, version } from "@kit/core";
import { type Observer, type Query, unobserved, Workings } from "@kit/core/observer";
import { codeOf } from "@kit/modules";
import { hashOf, Queries, Stamps, setupFiles } from "@kit/reads";
import { Digests } from "./digest.ts";
import type { Summary } from "./record.ts";

type Fingerprints = NonNullable<Summary["inputs"]>;

/** The questions whose answers are the same on every machine with the same sources. The pages' digests cover the rest. */
const ASKED: Query[] = ["file", "module", "kind", "found", "variable"];
/** The flags that say how to build, and not what. */
const NO_SETTING = [
  "shard",
  "merge",
  "jobs",
  "quiet",
  "json",
  "verbose",
  "profile",
  "output",
  "dry-run",
  "offline",
  "no-fetch",
];

/** What a shard was built from, in a form that the machine which merges can hold to its own. */
export class Inputs {
  readonly observer: Observer;
  readonly #asked = new Map(ASKED.map((query) => [query, new Set<string>()]));
  readonly #data: Record<string, string> = {};

  constructor(root: string) {
    const note = (query: Query, name: string): unknown => this.#asked.get(query)?.add(name);
    this.observer = {
      ...unobserved,
      ask(query, name, answer) {
        note(query, name);
        return answer();
      },
      readFile(path, read) {
        note("file", path);
        return read();
      },
      // The data itself may hold secrets, so a shard keeps only its digest.
      once: (name, compute) =>
        after(compute(), (value) => {
          this.#data[name] = String(new Digests(root).of(value));
          return value;
        }),
    };
  }

  fingerprints(build: Build): Fingerprints {
    const { settings, sourcePages } = build;
    for (const { source } of sourcePages) this.#asked.get("file")?.delete(source.path);
    const isSource = (name: string): boolean =>
      [settings.output, ".cache"].every((folder) => build.files.inside(folder, name) === undefined);
    const answer = answersOf(build);
    const asked = Array.from(this.#asked, ([query, names]) => [
      query,
      Object.fromEntries([...names].filter(isSource).map((name) => [name, answer(query, name)])),
    ]);
    return { setup: setupOf(build), ...Object.fromEntries(asked), data: this.#data };
  }

  /** Gives a function that names the first thing which is not here as it was for a shard, if there is one. */
  comparer(build: Build): (theirs: Fingerprints) => { kind: string; name: string } | undefined {
    const [setup, answer] = [setupOf(build), answersOf(build)];
    const ours = (kind: string, name: string): string | undefined =>
      kind === "setup" ? setup[name] : kind === "data" ? this.#data[name] : answer(kind as Query, name);
    return (theirs) => {
      for (const [kind, given] of Object.entries(theirs)) {
        const names = Object.keys(kind === "setup" ? { ...setup, ...given } : given);
        const name = names.find((each) => ours(kind, each) !== given[each]);
        if (name !== undefined) return { kind, name };
      }
      return undefined;
    };
  }
}

function answersOf(build: Build): (query: Query, name: string) => string {
  const queries = new Queries(build, new Stamps(build.settings.root, new Map()));
  return (query, name) => queries.fingerprintOf(query, name) ?? "";
}

/** All that every page depends on, by what a message calls it. */
function setupOf(build: Build): Record<string, string> {
  const { root, output, jobs, ...settings } = build.settings;
  const { drafts = false, flags = {} } = build.options;
  const stamps = new Stamps(root, new Map());
  const fingerprintOf = (path: string): string =>
    `${stamps.hash(path)} ${codeOf(build.files.absolute(path)).environment}`;
  const paths = setupFiles(build);
  const isOutside = (path: string): boolean => build.files.inside(".", path) === undefined;
  const named = (label: (name: string) => string, values: object): [string, unknown][] =>
    Object.entries(values).map(([name, value]) => [label(name), value]);
  const given = Object.entries(flags).filter(([name]) => !NO_SETTING.includes(name));
  const parts: [string, unknown][] = [
    ["Kit's version", version],
    ["the flag --drafts", drafts],
    ...named((name) => `the setting "${name}"`, settings),
    ...named((name) => `the flag --${name}`, Object.fromEntries(given)),
    ["NODE_ENV", process.env.NODE_ENV],
    ...paths.filter((path) => !isOutside(path)).map((path): [string, unknown] => [path, fingerprintOf(path)]),
    // Their paths would tell of the machine.
    ["a lock file or linked package outside the project", paths.filter(isOutside).map(fingerprintOf).sort()],
    ["the list of plugins", new Workings(build).config.registrations],
  ];
  return Object.fromEntries(parts.map(([name, value]) => [name, hashOf(JSON.stringify([value]))]));
}
