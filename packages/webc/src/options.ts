import type { Data, Maybe } from "@kit/core";

export interface Options {
  /** Globs, from the input folder, for the components that every page has. `npm:` is node_modules. */
  components?: string | string[];
  /** Functions for `webc:type="name"`, which change an element's content. `this` is its scope. */
  transforms?: Record<string, (this: Data, content: string) => Maybe<string>>;
}

export const defaults: Required<Options> = { components: "_components/**/*.webc", transforms: {} };
