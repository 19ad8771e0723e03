import { type Data, extensibleCopy, isPlainObject } from "@kit/core";

const OVERRIDE = "override:";

/**
 * `over` laid on `base`: objects merge, arrays join, and a key written `override:key` replaces. Neither is changed,
 * and what the result need not change it shares with them.
 */
export function merge(base: Data, over: Data, deep = true): Data {
  const merged = extensibleCopy(base);
  for (const written of Object.keys(over)) {
    const overrides = written.startsWith(OVERRIDE);
    const key = overrides ? written.slice(OVERRIDE.length) : written;
    const below = deep && !overrides && Object.hasOwn(merged, key) ? merged[key] : undefined;
    put(merged, key, mergeValues(below, over[written]));
  }
  return merged;
}

function mergeValues(below: unknown, value: unknown): unknown {
  if (typeof value !== "object") return value;
  if (Array.isArray(value)) return Array.isArray(below) ? below.concat(value) : value;
  if (!isPlainObject(value)) return value;
  if (isPlainObject(below)) return merge(below, value);
  return hasOverride(value, new Set()) ? merge({}, value) : value;
}

function hasOverride(data: Data, seen: Set<Data>): boolean {
  if (seen.has(data)) return false;
  seen.add(data);
  return Object.keys(data).some((key) => {
    const value = Object.getOwnPropertyDescriptor(data, key)?.value;
    return key.startsWith(OVERRIDE) || (isPlainObject(value) && hasOverride(value, seen));
  });
}

/** Sets a key as data, even one called `__proto__`. */
export function put(data: Data, key: string, value: unknown): void {
  if (key !== "__proto__") data[key] = value;
  else Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true });
}

/** `value` under a path of keys. */
export function nested(path: readonly string[], value: unknown): Data {
  return path.reduceRight((inner, key) => ({ [key]: inner }), value) as Data;
}

/** What one source says of a path of keys, whether or not it spells them with `override:`. */
export function settingAt(data: unknown, [key, ...rest]: readonly string[]): unknown {
  if (key === undefined) return data;
  if (typeof data !== "object" || data === null) return undefined;
  return settingAt((data as Data)[OVERRIDE + key] ?? (data as Data)[key], rest);
}
