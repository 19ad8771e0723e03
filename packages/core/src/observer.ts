// @kit/core/observer: what a plugin needs to watch a build, or to stand in for parts of it.

export { chunksOf } from "./base/chunks.ts";
export { placeInStack } from "./base/error.ts";
export type { Life, ReadLog, ValueNode } from "./bus/value.ts";
export { diagnose } from "./input/diagnostics.ts";
export type { RunBuild } from "./site/build-options.ts";
export type { Reads, Recall } from "./site/history.ts";
export {
  type Effect,
  type MakePage,
  type Observer,
  type PageOutcome,
  type Query,
  unobserved,
} from "./site/observer.ts";
export { Workings } from "./site/workings.ts";
