import {
  after,
  type Data,
  explaining,
  inTurn,
  isNotReady,
  isPlainObject,
  KitError,
  type Maybe,
  type Page,
  Value,
} from "@kit/core";
import { merge, put } from "./merge.ts";
import type { ComputedKey, Rules } from "./rules.ts";

/** A computed key as it stands, since its value may be reset. */
type Computed = () => ComputedKey;

/** Each page's computed keys, by their paths. */
const computedKeys = new WeakMap<Page, Map<string, Computed>>();

/** Puts a getter in `data` for each computed key. Each is worked out when first read, so they may use each other freely. */
export function addComputed(data: Data, page: Page, rules: Rules): void {
  const recipes = rules.computedKeys.map((key) => data[key]).filter(isPlainObject);
  if (recipes.length === 0) return;
  const keys = new Map<string, Computed>();
  computedKeys.set(page, keys);
  const addAll = (target: Data, recipe: Data, above: string[]): void => {
    for (const [key, part] of Object.entries(recipe)) {
      const path = [...above, key];
      if (!isPlainObject(part)) {
        keys.set(path.join("\0"), defineComputed(target, part, path, page, rules));
        continue;
      }
      // The `page` variable is this page's own; any other object may be shared.
      const own = String(path) === "page" ? (target.page as Data) : copyOf(target[key]);
      Object.defineProperty(target, key, { value: own, enumerable: true, writable: true, configurable: true });
      addAll(own, part, path);
    }
  };
  addAll(
    data,
    recipes.reduce((all, recipe) => merge(all, recipe)),
    [],
  );
}

/** A list stays a list, and its computed keys stand beside its items. */
function copyOf(given: unknown): Data {
  if (Array.isArray(given)) return Object.assign([], given) as unknown as Data;
  return isPlainObject(given) ? { ...given } : {};
}

/** Works out the keys that nothing has read, so that a fault in one does not wait for the day that something does. */
export function settleComputed(page: Page): Maybe<void> {
  return inTurn([...(computedKeys.get(page)?.values() ?? [])], (key) => key().value.wait());
}

/**
 * What a key is computed to be, if it is. Kit itself reads `date` to make URLs and collections, so where the key in turn
 * needs those, this gives what it held before.
 */
export function computedOrGiven(page: Page, name: string): unknown {
  const { computed, eleventyComputed } = page.given;
  // The keys are set up when the data is first read.
  if (!(computed || eleventyComputed) || !(name in page.data)) return undefined;
  const key = computedKeys.get(page)?.get(name);
  if (!key) return undefined;
  const { value, reset } = key();
  if (value.waitsForCaller()) return page.given[name];
  try {
    return value.get();
  } catch (error) {
    if (!(error instanceof KitError && error.code === "cycle")) throw error;
    reset();
    return page.given[name];
  }
}

function defineComputed(target: Data, recipe: unknown, path: string[], page: Page, rules: Rules): Computed {
  const key = path.at(-1) as string;
  const before = Object.getOwnPropertyDescriptor(target, key);
  const unset = rules.beforeComputed(recipe);
  const given = (): unknown =>
    before?.get ? before.get.call(target) : before?.value === undefined ? unset : before.value;
  const compute = (): Maybe<unknown> =>
    explaining(
      () => evaluate(recipe, path, page),
      (error) =>
        error instanceof KitError && (error.details.file || isNotReady(error)) ? error : failure(error, path, page),
    );
  const fresh = (): Value<unknown> => new Value(`the computed ${path.join(".")} of ${page.id}`, compute, page);
  let value = fresh();
  const reset = (): void => {
    value = fresh();
  };
  const standing: Computed = () => ({ page, value, given, reset });
  Object.defineProperty(target, key, {
    enumerable: true,
    configurable: true,
    // A key that reads itself gets the value that it was given.
    get: () => (Value.current === value ? given() : rules.readComputed(standing())),
    set(replacement) {
      Object.defineProperty(target, key, { value: replacement, enumerable: true, writable: true, configurable: true });
    },
  });
  return standing;
}

function evaluate(recipe: unknown, path: string[], page: Page): Maybe<unknown> {
  const { functions, templates } = page.build;
  if (typeof recipe === "function") {
    page.build.recheck();
    return recipe.call(functions.context(page), page.data);
  }
  if (typeof recipe === "string") return templates.renderValue(recipe, page, path);
  if (!Array.isArray(recipe) && !isPlainObject(recipe)) return recipe;
  const result = (Array.isArray(recipe) ? [] : {}) as Data;
  const filled = inTurn(Object.entries(recipe), ([key, part]) =>
    after(evaluate(part, path, page), (value) => put(result, key, value)),
  );
  return after(filled, () => result);
}

function failure(error: unknown, path: string[], page: Page): KitError {
  const place = page.placeOf(...path);
  if (error instanceof KitError) return KitError.from(error, place);
  const message = `The computed key "${path.join(".")}" failed: ${KitError.from(error).message}`;
  return new KitError("computed-failed", message, { ...place, cause: error });
}
