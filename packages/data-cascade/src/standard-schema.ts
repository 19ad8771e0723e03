import type { Maybe } from "@kit/core";

/** The part of https://standardschema.dev that Kit uses. */
export interface StandardSchema {
  "~standard": { validate(value: unknown): Maybe<{ value?: unknown; issues?: readonly Issue[] }> };
}

export interface Issue {
  message: string;
  path?: readonly (PropertyKey | { key: PropertyKey })[];
}

export function isStandard(schema: unknown): schema is StandardSchema {
  return typeof (schema as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}
