import { join } from "node:path";
import type { Build } from "../build.ts";
import { Memory } from "./memory.ts";
import { Pack, type PackIndex } from "./pack.ts";
import type { Stamped } from "./stamps.ts";
import type { Recording, Step } from "./trace.ts";

/** A record of another version is never read. It is only a cache, so it needs no migration. */
const VERSION = 1;

type Entries<T> = T extends Map<infer Key, infer Item> ? [Key, Item][] : never;

interface Saved {
  setup: string;
  shapes: Step[][];
  recordings: [name: string, shape: number, rest: Omit<Recording, "steps">][];
  stamped: Entries<Stamped>;
  pack: Entries<PackIndex>;
}

function keyOf({ cache, settings }: Build): string {
  return cache.key("the record of reads", String(VERSION), settings.output);
}

/** The memory that an earlier process saved, or an empty one if that is missing, damaged or of another setup. */
export function loadMemory(build: Build, setup: string): Memory {
  const memory = new Memory(setup);
  const bytes = build.cache.get(keyOf(build));
  const saved = bytes && (JSON.parse(bytes.toString()) as Saved);
  const file = join(build.settings.root, ".cache", "kit", `output-v${VERSION}-${keyOf(build).slice(0, 8)}.pack`);
  memory.pack = new Pack(file, new Map(saved?.pack));
  memory.stamped = new Map(saved?.stamped);
  if (saved?.setup !== setup) return memory;
  for (const [name, shape, rest] of saved.recordings)
    memory.recordings.set(name, Object.assign(rest, { steps: saved.shapes[shape] as Step[] }));
  return memory;
}

export function saveMemory(build: Build, { setup, recordings, stamped, pack }: Memory): void {
  const shapes = new Map<Step[], number>();
  const hashes = new Set<string>();
  const listed = Array.from(recordings, ([name, { steps, ...rest }]): Saved["recordings"][number] => {
    if (!shapes.has(steps)) shapes.set(steps, shapes.size);
    for (const file of [rest.made, ...(rest.emitted ?? [])]) if (file?.hash) hashes.add(file.hash);
    return [name, shapes.get(steps) as number, rest];
  });
  pack?.close(hashes);
  const saved: Saved = {
    setup,
    shapes: [...shapes.keys()],
    recordings: listed,
    stamped: [...stamped],
    pack: [...(pack?.index ?? [])],
  };
  build.cache.set(keyOf(build), JSON.stringify(saved));
}
