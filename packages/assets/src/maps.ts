import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { TraceMap } from "@jridgewell/trace-mapping";
import type { Place } from "@kit/core";

const require = createRequire(import.meta.url);

/** Code on its way through the compilers, with a source map for each step that it has been through, latest first. */
export interface Code {
  /** The absolute path of its source. */
  file: string;
  text: string;
  maps: string[];
}

const traced = new WeakMap<string[], TraceMap>();

/** One map, from code as it is after all the steps to the files that it came from. */
export function joinMaps(maps: string[]): string {
  if (maps.length === 1) return maps[0] as string;
  const remapping: typeof import("@jridgewell/remapping").default = require("@jridgewell/remapping");
  const [latest = "", ...earlier] = maps;
  // A step may bring in other files, so only its source of the same name as its result stands for the step before.
  const stepBefore = (source: string, { depth }: { depth: number }): string | undefined =>
    depth === 1 && source === JSON.parse(latest).file ? joinMaps(earlier) : undefined;
  return remapping(latest, stepBefore).toString();
}

/** `code` after one more step. `toUrl` turns the names of the map's sources into file URLs. */
export function afterStep(code: Code, text: string, map: object, toUrl = (source: string): string => source): Code {
  const sources = (map as { sources: string[] }).sources.map(toUrl);
  const named = JSON.stringify({ ...map, sourceRoot: undefined, file: pathToFileURL(code.file).href, sources });
  return { file: code.file, text, maps: [named, ...code.maps] };
}

/** Where a line and column of compiled code were written. */
export function originOf({ file, maps }: Code, line: number, column: number): Place & { file: string } {
  if (maps.length === 0) return { file, line, column };
  const tracing: typeof import("@jridgewell/trace-mapping") = require("@jridgewell/trace-mapping");
  const map = traced.get(maps) ?? new tracing.TraceMap(joinMaps(maps));
  traced.set(maps, map);
  const [found] = [tracing.GREATEST_LOWER_BOUND, tracing.LEAST_UPPER_BOUND]
    .map((bias) => tracing.originalPositionFor(map, { line, column: Math.max(0, column - 1), bias: bias as 1 | -1 }))
    .filter(({ source }) => source?.startsWith("file:"));
  return found?.source ? { file: fileURLToPath(found.source), line: found.line, column: found.column + 1 } : { file };
}

/** Gives the line and column of positions in a text, which must be asked for in order. */
export function positionsIn(text: string): (index: number) => [line: number, column: number] {
  let [line, start] = [1, 0];
  let end = text.indexOf("\n");
  return (index) => {
    for (; end >= 0 && end < index; end = text.indexOf("\n", start)) [line, start] = [line + 1, end + 1];
    return [line, index - start + 1];
  };
}
