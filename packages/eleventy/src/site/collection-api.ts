import type { CollectionApi, Item } from "@kit/collections";
import { KitError } from "@kit/core";
import type { Loose } from "../library.ts";
import { globMatcher } from "../paths.ts";

type Comparison = (a: Loose, b: Loose) => number;

const alphabetic: Comparison = (a, b) => Number(a > b) - Number(a < b);
const numeric: Comparison = (a, b) => a - b;
const reversed =
  (compare: Comparison): Comparison =>
  (a, b) =>
    compare(b, a);
const NAMED: Record<string, Comparison> = {
  "A-Z": alphabetic,
  "Z-A": reversed(alphabetic),
  "0-9": numeric,
  "9-0": reversed(numeric),
};

/** The API with the members that Eleventy has beside the documented ones, and with its reading of globs. */
export function widen(api: CollectionApi): CollectionApi {
  let items: Item[] | undefined;
  const how = { ascending: true, numeric: false };
  const comparison = (ascending: boolean): Comparison => {
    const compare = how.numeric ? numeric : alphabetic;
    return ascending ? compare : reversed(compare);
  };
  const more = {
    get items() {
      items ??= api.getAll();
      return items;
    },
    get length() {
      return api.getAll().length;
    },
    getSortedByDate: () => api.getAll().sort((a, b) => Number(a.date) - Number(b.date)),
    getFilteredByGlob(globs: string | string[]) {
      const matches = globMatcher([globs].flat());
      return api.getAllSorted().filter((item) => matches(item.inputPath));
    },
    sort: (by?: string | Comparison) =>
      api.getAll().sort(typeof by === "string" ? named(by) : (by ?? comparison(how.ascending))),
    sortAscending: () => api.getAll().sort(comparison(true)),
    sortDescending: () => api.getAll().sort(comparison(false)),
    setSortAscending: (ascending = true) => void Object.assign(how, { ascending }),
    setSortDescending: (descending = true) => void Object.assign(how, { ascending: !descending }),
    setSortNumeric: (numeric: boolean) => void Object.assign(how, { numeric }),
  };
  return Object.setPrototypeOf(more, api);
}

function named(name: string): Comparison {
  if (NAMED[name]) return NAMED[name];
  throw new KitError(
    "invalid-option",
    `sort takes a function or one of ${Object.keys(NAMED).join(", ")}, not "${name}".`,
  );
}
