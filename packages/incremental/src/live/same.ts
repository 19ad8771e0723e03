import { types } from "node:util";
import { isPlainObject, Page } from "@kit/core";
import { watchedBy } from "./watched.ts";

const DEEPEST = 40;

/** Whether a reader would be right to go on with `a` in place of `b`. It runs no getter, and notes no read. */
export function same(a: unknown, b: unknown, depth = 0, assumed?: Map<object, object>): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  const [watchedA, watchedB] = [watchedBy(a), watchedBy(b)];
  if (watchedA && watchedA === watchedB) return true;
  // The readers of such an object are told of its changes, and would miss those of another.
  if (watchedA?.canChange || watchedB?.canChange) return false;
  const [first, second] = [watchedA?.object ?? a, watchedB?.object ?? b];
  if (types.isProxy(first) || types.isProxy(second) || depth > DEEPEST) return false;
  if (Object.getPrototypeOf(first) !== Object.getPrototypeOf(second)) return false;
  if (first instanceof Date) return Object.is(first.getTime(), (second as Date).getTime());
  const pairs = assumed ?? new Map<object, object>();
  if (pairs.get(first) === second) return true;
  pairs.set(first, second);
  const alike = (x: unknown, y: unknown): boolean => x === y || same(x, y, depth + 1, pairs);
  if (Array.isArray(first)) return sameLists(first, second as unknown[], alike);
  if (first instanceof Map || first instanceof Set) return sameLists([...first], [...(second as Set<unknown>)], alike);
  return isPlainObject(first) && Page.of(first) === Page.of(second) && sameObjects(first, second, alike);
}

type Alike = (a: unknown, b: unknown) => boolean;

function sameLists(a: unknown[], b: unknown[], alike: Alike): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (!alike(a[index], b[index])) return false;
  // A list can have other keys too, as one with computed data has.
  return a.length > 1000 || (Object.keys(a).length === a.length && Object.keys(b).length === b.length);
}

function sameObjects(a: object, b: object, alike: Alike): boolean {
  const keys = Reflect.ownKeys(a);
  if (!sameLists(keys, Reflect.ownKeys(b), Object.is)) return false;
  // From the end, since getters and what they rest on are added last, and one that differs spares comparing the rest.
  return keys.reverse().every((key) => {
    const [x, y] = [Reflect.getOwnPropertyDescriptor(a, key), Reflect.getOwnPropertyDescriptor(b, key)];
    return x?.get === y?.get && alike(x?.value, y?.value);
  });
}
