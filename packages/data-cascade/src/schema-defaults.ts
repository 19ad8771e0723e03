import {
  after,
  type Data,
  inTurn,
  isPlainObject,
  isPromise,
  type Maybe,
  type Origin,
  overlay,
  type Page,
  type Source,
  valueAt,
} from "@kit/core";
import { put } from "./merge.ts";
import { isStandard, type StandardSchema } from "./standard-schema.ts";

/** Kit sets these later, whatever a schema says. */
const SET_BY_KIT = ["page", "collections", "content"];

/** For each source, the keys that its schema changed: what they held before, and what they hold since. */
const changes = new WeakMap<Source, { before: Data; since: Data }>();

/**
 * Gives a page its schema's defaults, and with `replace` all that the schema made of its values. This runs before
 * anything is computed, so that permalinks, collections and computed keys see them. Faults are reported in `check`.
 */
export function applySchema(page: Page, keys: string[], replace: boolean): Maybe<void> {
  const { given } = page;
  changes.delete(page.source);
  const schema = keys.map((key) => given[key]).find((each) => typeof each === "function" || isStandard(each));
  if (!isStandard(schema)) return;
  return after(valuesOf(schema, given), (values) => {
    const [before, since]: [Data, Data] = [{}, {}];
    for (const [key, value] of Object.entries(values)) {
      const filled = fill(given[key], value, replace);
      if (filled === given[key] || SET_BY_KIT.includes(key)) continue;
      put(before, key, given[key]);
      put(since, key, filled);
    }
    if (Object.keys(since).length === 0) return;
    changes.set(page.source, { before, since });
    page.given = { ...given, ...since };
  });
}

/** A page's data as its schema must see it, since a schema need not accept its own results. */
export function withoutSchemaValues(page: Page): Data {
  const { before, since } = changes.get(page.source) ?? {};
  if (!before || !since) return page.data;
  const standing = Object.entries(before).filter(([key]) => page.data[key] === page.build.watched(since[key]));
  return overlay(page.data, Object.fromEntries(standing));
}

/** The schema, for a path of keys that only it gave a value. */
export function schemaOrigins(page: Page, path: string[]): Origin[] {
  const { before, since } = changes.get(page.source) ?? {};
  const value = valueAt(since, path);
  return value === undefined || valueAt(before, path) !== undefined ? [] : [{ kind: "the schema's default", value }];
}

/**
 * What a schema makes of data. It gives nothing while a key is missing that is yet to be computed or paged, so then the
 * fields of an object are asked one by one, where Zod and Valibot keep them.
 */
function valuesOf(schema: StandardSchema, data: Data): Maybe<Data> {
  return after(resultOf(schema, data), (whole) => {
    if (isPlainObject(whole)) return whole;
    const { shape, entries } = schema as { shape?: Data; entries?: Data };
    const values: Data = {};
    const asked = inTurn(Object.entries(shape ?? entries ?? {}), ([key, field]) =>
      after(isStandard(field) ? resultOf(field, data[key]) : undefined, (value) => put(values, key, value)),
    );
    return after(asked, () => values);
  });
}

function resultOf(schema: StandardSchema, value: unknown): Maybe<unknown> {
  try {
    const result = schema["~standard"].validate(value);
    const made = after(result, ({ issues, value }) => (issues ? undefined : value));
    return isPromise(made) ? made.catch(() => undefined) : made;
  } catch {
    // It may have read what is not there yet. If it is at fault, it throws again in `check`.
    return undefined;
  }
}

/** `given` with what it lacks, at any depth. It is the same object if it lacks nothing, and keeps keys that `made` drops. */
function fill(given: unknown, made: unknown, replace: boolean): unknown {
  if (given === undefined) return made;
  if (made === undefined || made === given) return given;
  const areLists = Array.isArray(given) && Array.isArray(made) && given.length === made.length;
  if (!areLists && !(isPlainObject(given) && isPlainObject(made))) return replace ? made : given;
  let filled = given as Data;
  for (const [key, part] of Object.entries(made as Data)) {
    const value = fill((given as Data)[key], part, replace);
    if (value === (given as Data)[key]) continue;
    if (filled === given) filled = Object.assign(areLists ? [] : {}, given) as Data;
    put(filled, key, value);
  }
  return filled;
}
