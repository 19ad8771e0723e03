import type { Row } from "./measure.ts";
import type { Entrant } from "./workload.ts";

/** Says of each entrant with a `limit` whether it kept to it. One that did not makes the command fail. */
export function checkLimits(entrants: Entrant[], rows: Row[]): void {
  const secondsOf = (name: string): number | undefined => rows.find((row) => row.name === name)?.seconds;
  for (const { name, limit } of entrants) {
    const [own, other] = [secondsOf(name), limit && secondsOf(limit.of)];
    if (!limit || !own || !other) continue;
    const isKept = own <= limit.times * other;
    const verdict = `${isKept ? "within" : "over"} the limit of ${limit.times}`;
    console.log(`\n"${name}" took ${(own / other).toFixed(2)} times as long as "${limit.of}", ${verdict}.`);
    if (!isKept) process.exitCode = 1;
  }
}
