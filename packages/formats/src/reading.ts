import { createRequire } from "node:module";
import { type Diagnostic, KitError } from "@kit/core";

/** Where a piece of text comes from, and how to take its dates. */
export interface Reading {
  /** From the project's folder. */
  file: string;
  /** The line of the file that the text starts on. Default: 1 */
  line?: number;
  /** The zone of dates that name none. Default: `UTC` */
  timeZone?: string;
  /** Told of text that is valid, but may not mean what its author meant. */
  warn?: (warning: Diagnostic) => void;
}

/** Turns text into data, or throws an error that names the file, line and cause. */
export type Parser = (text: string, reading: Reading) => unknown;

/** Loads a library when a file first needs it. */
export const load = createRequire(import.meta.url);

/** A fault at a line of the text, counted from 1. */
export function faultAt(
  { file, line: first = 1 }: Reading,
  code: string,
  message: string,
  { line, column, hint }: { line: number; column?: number; hint?: string },
): KitError {
  return new KitError(code, message, { file, line: first + line - 1, column, hint });
}

/** Reports a doubt at a line of the text, counted from 1. */
export function warnAt({ file, line: first = 1, warn }: Reading, warning: Diagnostic & { line: number }): void {
  warn?.({ ...warning, file, line: first + warning.line - 1 });
}

export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
