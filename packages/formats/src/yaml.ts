import { KitError } from "@kit/core";
import type { Schema, YAMLException } from "js-yaml";
import { parseDate } from "./dates.ts";
import { faultAt, load, positionOf, type Reading } from "./reading.ts";

type Library = typeof import("js-yaml");

/** Aliases let a few lines stand for billions of values, which would stall whatever walks them. */
const MOST_VALUES = 5_000_000;

/** A schema depends on its zone alone, so all builds can share it. */
const schemas = new Map<string, Schema>();

/** YAML, with `<<` merge keys, and with timestamps as dates. An empty text is `undefined`. */
export function parseYaml(text: string, reading: Reading): unknown {
  const yaml = load("js-yaml") as Library;
  let data: unknown;
  try {
    data = yaml.load(text, { schema: schemaFor(yaml, reading.timeZone ?? "UTC") });
  } catch (error) {
    throw explain(error, text, reading);
  }
  if (text.includes("*") && countValues(data, new Map()) > MOST_VALUES) {
    const message = `The aliases in this YAML stand for more than ${MOST_VALUES.toLocaleString("en")} values.`;
    throw faultAt(reading, "too-many-aliases", message, positionOf(text, text.lastIndexOf("*")));
  }
  return data;
}

/** The library's own timestamps are always in UTC, and turn 31 February into March. */
function schemaFor(yaml: Library, timeZone: string): Schema {
  let schema = schemas.get(timeZone);
  if (!schema) {
    const { timestamp } = (yaml as unknown as { types: { timestamp: InstanceType<Library["Type"]> } }).types;
    const construct = (written: string): Date => {
      try {
        return parseDate(written, timeZone);
      } catch (error) {
        throw Object.assign(error as Error, { written });
      }
    };
    const type = new yaml.Type("tag:yaml.org,2002:timestamp", {
      kind: "scalar",
      resolve: timestamp.resolve,
      construct,
    });
    schema = yaml.DEFAULT_SCHEMA.extend({ implicit: [type] });
    schemas.set(timeZone, schema);
  }
  return schema;
}

function explain(error: unknown, text: string, reading: Reading): unknown {
  if (error instanceof KitError) {
    const { written } = error as KitError & { written: string };
    return faultAt(reading, error.code, error.message, positionOf(text, text.indexOf(written)));
  }
  const { reason, mark } = error as YAMLException;
  if (!reason) return error;
  const lines = text.trimEnd().split("\n");
  const line = Math.min((mark?.line ?? 0) + 1, lines.length);
  const place = { line, column: mark && line === mark.line + 1 ? mark.column + 1 : undefined };
  return faultAt(reading, "invalid-yaml", `This is not valid YAML: ${reason}.`, {
    ...place,
    hint: hintFor(lines[line - 1] ?? ""),
  });
}

function hintFor(line: string): string | undefined {
  if (/^ *\t/.test(line)) return "Indent with spaces, not tabs.";
  if (/^[^:]+: +(?:\{[{%]|[@`*%]|[^"'].*: )/.test(line)) return "Put the value in quotes.";
  return undefined;
}

function countValues(value: unknown, counted: Map<object, number>): number {
  if (typeof value !== "object" || value === null) return 1;
  let count = counted.get(value);
  if (count === undefined) {
    // Met again before it is counted, it holds itself.
    counted.set(value, Number.POSITIVE_INFINITY);
    count = Object.values(value).reduce((sum: number, each) => sum + countValues(each, counted), 1);
    counted.set(value, count);
  }
  return count;
}
