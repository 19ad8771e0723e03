import { type Data, isPlainObject } from "@kit/core";

interface Layer {
  kind: string;
  data: Data;
  file?: string;
  /** How many levels of `data` come from the file's path. */
  depth?: number;
}

const OVERRIDE = "override:";

const merges = new WeakMap<Data, [base: Data, layers: readonly Layer[]]>();

/** The sources of a page's data, weakest first, apart from the global ones. */
export function layersOf(data: Data): Layer[] {
  const [base, layers = []] = merges.get(data) ?? [];
  return base ? [...layersOf(base), ...layers] : [];
}

/**
 * Eleventy's way to merge sources of data. Those of one kind are merged with each other first, which uses up any
 * `override:`, so only front matter can override a weaker kind. `onLostOverride` is told when that makes a difference.
 */
export function merger(deep: boolean, onLostOverride: (key: string, layer: Layer) => void) {
  /** The keys that layouts and directories give objects to. Sites change those in one page and expect no other to see it. */
  const localKeys = new WeakMap<Data, string[]>();
  return (base: Data, layers: readonly Layer[]): Data => {
    const isGlobal = layers[0]?.kind === "Kit";
    const over = deep || isGlobal ? merge : (below: Data, above: Data): Data => ({ ...below, ...above });
    const kinds = new Map<string, Data>();
    let merged = base;
    for (const layer of layers) {
      const { kind, data } = layer;
      const isShared = kind === "layout" || kind === "directory data";
      if (kind === "front matter" || kind === "template data") merged = over(merged, data);
      else kinds.set(kind, over(kinds.get(kind) ?? {}, data));
      for (const key of isShared ? Object.keys(data) : []) {
        if (key.startsWith(OVERRIDE) && key.slice(OVERRIDE.length) in base) onLostOverride(key, layer);
      }
    }
    if (isGlobal) makeLists(kinds.get("global data"), layers);
    for (const data of kinds.values()) merged = over(merged, data);
    if (layers.at(-1)?.kind === "front matter") {
      for (const key of localKeys.get(base) ?? []) merged[key] = copyOf(merged[key]);
    } else if (!isGlobal) {
      const keys = [...kinds.values()].flatMap((data) => Object.keys(data));
      localKeys.set(
        merged,
        keys.filter((key) => key === "tags" || isPlainObject(merged[key])),
      );
    }
    if (merged !== base && !isGlobal) merges.set(merged, [base, layers]);
    return merged;
  };
}

/** A folder of data whose first file has a number for a name is an array, with each such file at that place. */
function makeLists(data: Data | undefined, layers: readonly Layer[]): void {
  const seen = new Set<string>();
  for (const layer of layers.filter(({ kind }) => kind === "global data")) {
    let [holder, level, path] = [data as Data, layer.data, ""];
    for (let left = layer.depth ?? 0; left > 0 && Object(holder) === holder; left--) {
      const [key = ""] = Object.keys(level);
      path += `/${key}`;
      level = level[key] as Data;
      const isList = left > 1 && !seen.has(path) && /^(?:0|[1-9]\d*)$/.test(Object.keys(level)[0] ?? "");
      if (isList) holder[key] = Object.assign([], holder[key]);
      seen.add(path);
      holder = holder[key] as Data;
    }
  }
}

function merge(base: Data, over: Data): Data {
  const merged = { ...base };
  for (const written of Object.keys(over)) {
    const overrides = written.startsWith(OVERRIDE);
    const key = overrides ? written.slice(OVERRIDE.length) : written;
    if (key === "__proto__") continue;
    merged[key] = mergeValues(overrides || !Object.hasOwn(base, key) ? undefined : base[key], over[written]);
  }
  return merged;
}

function mergeValues(below: unknown, value: unknown): unknown {
  // Nothing but an object can change an object.
  if (isPlainObject(below)) return isPlainObject(value) ? merge(below, value) : below;
  if (Array.isArray(value)) return Array.isArray(below) ? below.concat(value) : value;
  return isPlainObject(value) && !Object.isFrozen(value) ? merge({}, value) : value;
}

function copyOf(value: unknown): unknown {
  return Array.isArray(value) ? [...value] : mergeValues(undefined, value);
}
