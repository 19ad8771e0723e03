import { createRequire } from "node:module";
import { KitError, type Place, type Template } from "@kit/core";
import type { Options } from "./options.ts";

/** EJS ships no types. */
export const library = createRequire(import.meta.url)("ejs") as {
  Template: new (
    text: string,
    options: object,
  ) => { source: string; generateSource(): void; scanLine(token: string): void };
  escapeXML(value: unknown): string;
};

/** The JavaScript that EJS makes of a template, and the way back from a line of it to a line of the template. */
export function generate(
  text: string,
  { file, line }: Template,
  options: Required<Options>,
): { code: string; placeOf(line: number): Place } {
  const generator = new library.Template(text, { ...options, compileDebug: false });
  const scan = generator.scanLine.bind(generator);
  const lines: number[] = [];
  let current = line;
  // The lines that EJS itself notes are those of tags, not of the statements inside them.
  generator.scanLine = (token) => {
    const before = generator.source;
    generator.source = "";
    scan(token);
    const spans = breaksIn(token);
    for (let index = 0; index < breaksIn(generator.source); index++) lines.push(current + Math.min(index, spans));
    generator.source = before + generator.source;
    current += spans;
  };
  try {
    generator.generateSource();
  } catch (error) {
    const message = `This is not valid EJS: ${(error as Error).message}`;
    throw new KitError("invalid-template", message, { file, line: current });
  }
  return { code: generator.source, placeOf: (at) => ({ file, line: lines[Math.min(at, lines.length) - 1] }) };
}

function breaksIn(text: string): number {
  return text.split("\n").length - 1;
}
