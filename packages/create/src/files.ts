import { existsSync, readFileSync } from "node:fs";

/** A missing file has no text. */
export function textOf(file: string): string {
  return existsSync(file) ? readFileSync(file, "utf8").replace(/^\uFEFF/, "") : "";
}

/** A file's content as `parse` reads it. Its error names the file. */
export function parsed<T>(file: string, parse: (text: string) => T): T {
  try {
    return parse(textOf(file));
  } catch (error) {
    throw new Error(`${file}: ${error instanceof Error ? error.message : error}`);
  }
}

export function toJson(value: unknown, indent: string | number = 2): string {
  return `${JSON.stringify(value, null, indent)}\n`;
}
