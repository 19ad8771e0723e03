import { AsyncLocalStorage } from "node:async_hooks";
import { type Data, KitError } from "@kit/core";
import type { Calls } from "@kit/replay";

type Filters = ReturnType<Calls["functions"]>;

/** The render that the calling component is part of. */
export const rendering = new AsyncLocalStorage<{ data: Data; filters: Filters; calls: Calls }>();

function current(hook: string): { data: Data; filters: Filters } {
  const found = rendering.getStore();
  if (found) return found;
  throw new KitError("no-page", `${hook}() was called while no page was being rendered.`, {
    hint: "Call it inside a component.",
  });
}

/** The data of the page that is being rendered, for a component at any depth. */
export function useData<T = Data>(): T {
  return current("useData").data as T;
}

/** The site's filters and shortcodes, for a component at any depth. Asynchronous ones need no `await`. */
export function useFilters(): Filters {
  return current("useFilters").filters;
}
