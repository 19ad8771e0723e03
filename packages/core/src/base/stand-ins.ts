import type { StandIn } from "./defined.ts";
import type { Place } from "./error.ts";
import type { Data } from "./objects.ts";
import type { Source } from "./source.ts";

/** A build, to the rooms below `site/`: something to pass on. */
export type Build = StandIn<"Build", object>;

/** A page, to the rooms below `site/`. */
export type Page = StandIn<"Page", PageOutline>;

export interface PageOutline {
  readonly id: string;
  readonly build: { observer: { nodeOf(value: unknown, life: string): undefined } };
  readonly source: Source;
  readonly data: Data;
  readonly engines: readonly string[];
  readonly shown: Set<Page>;
  readonly contentValue: { get(): unknown };
  placeOf(...path: string[]): Place;
}
