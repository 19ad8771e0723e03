import { availableParallelism } from "node:os";

/** With fewer pages, setting a flag costs more than it saves: Node then compiles its own modules afresh. */
const LEAST_PAGES = 500;
const MOST_CORES = 4;
/** How much bytecode a function runs before V8 thinks of optimizing it. It is seven times the default. */
const BUDGET = 500_000;

let isCalm = false;

/**
 * Node 20 optimizes hundreds of functions that a build is soon done with, on cores that Kit's own threads need. This
 * has it wait longer, so that it optimizes only code that runs for long. Later versions have a cheaper compiler for the rest.
 */
export function calmOptimizer(pages: number): void {
  if (isCalm || pages < LEAST_PAGES) return;
  isCalm = true;
  if (process.versions.v8.startsWith("11.") && availableParallelism() <= MOST_CORES)
    process.getBuiltinModule("node:v8").setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}
