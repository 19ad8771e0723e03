import type { Content } from "@kit/core";
import type { Stamped } from "@kit/reads";
import type { Pack, PackIndex } from "./pack.ts";
import type { CachedSource } from "./sources.ts";
import type { Recording, Step } from "./trace.ts";

/** What a build learns of its values, of all files, and of pages' files. */
export interface Findings {
  recordings: Map<string, Recording>;
  stamped: Stamped;
  sources: Map<string, CachedSource>;
}

export interface Tables extends Findings {
  pack: PackIndex;
}

/** The record as it was last saved whole. Later builds save only how they differ from it. */
export interface Base extends Tables {
  id: string;
}

/** All that one build leaves for the next. It holds plain data only, and nothing of the build itself. */
export class Memory implements Findings {
  recordings = new Map<string, Recording>();
  stamped: Stamped = new Map();
  sources = new Map<string, CachedSource>();
  /** Only a memory that is saved has these two. */
  pack: Pack | undefined;
  base: Base | undefined;
  /** Rendered content, for as long as its recording lives. */
  readonly texts = new WeakMap<Recording, Content>();
  #shapes = new Map<string, Step[]>();

  /** `setup` stands for the config, the installed packages and Kit: what every page depends on. */
  constructor(readonly setup: string) {}

  /** Pages of one layout take the same steps, and so can share one list of them. */
  intern(steps: Step[]): Step[] {
    const key = JSON.stringify(steps);
    if (!this.#shapes.has(key)) this.#shapes.set(key, steps);
    return this.#shapes.get(key) as Step[];
  }

  /** Takes in what a build learnt. One that was cut short, or began from an edit, says nothing of what it did not reach. */
  update({ recordings, stamped, sources }: Findings, complete: boolean): void {
    this.recordings = complete ? recordings : merged(this.recordings, recordings);
    this.stamped = complete ? stamped : merged(this.stamped, stamped);
    this.sources = complete ? sources : merged(this.sources, sources);
    const used = new Set(Array.from(this.recordings.values(), ({ steps }) => steps));
    this.#shapes = new Map([...this.#shapes].filter(([, steps]) => used.has(steps)));
  }
}

function merged<Key, T>(map: Map<Key, T>, more: Map<Key, T>): Map<Key, T> {
  for (const [key, value] of more) map.set(key, value);
  return map;
}
