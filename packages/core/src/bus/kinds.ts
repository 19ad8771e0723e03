import type { StandIn } from "../base/defined.ts";
import type { Maybe } from "../base/maybe.ts";

/** Every handler runs. */
export interface All<Args extends unknown[]> {
  kind: "all";
  args: Args;
  handler: (...args: Args) => unknown;
}

/** The first handler that answers something other than `undefined` wins. */
export interface First<Answer, Args extends unknown[]> {
  kind: "first";
  args: Args;
  value: Answer;
  handler: (...args: Args) => Maybe<Answer | undefined>;
}

/** Each handler gets the value from the one before; answering `undefined` passes it on as it is. */
export interface Pipe<Passed, Args extends unknown[]> {
  kind: "pipe";
  args: Args;
  value: Passed;
  handler: (value: Passed, ...args: Args) => Maybe<Passed | undefined>;
}

/** The table of hooks by name, which the site and its plugins declare. */
export type Hooks = StandIn<"Hooks", Record<string, Pipe<unknown, unknown[]>>>;

export type HookName<Kind extends string = string> = {
  [Name in keyof Hooks]: Hooks[Name]["kind"] extends Kind ? Name : never;
}[keyof Hooks];
