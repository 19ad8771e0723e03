import type { Build, Context, TemplateFunction } from "@kit/core";
import { Workings } from "@kit/core/observer";

/** Every rebuild runs these hooks anew, and not for each page. So any handler may join them. */
const OPEN_HOOKS = new Set(
  ["runner", "start", "finish", "done", "copy", "preview", "refresh", "fileOnRequest"].concat(
    ["globalData", "dataFormats", "dataSchemas", "collections"],
    ["markdown", "liquid", "nunjucks", "bundles"],
  ),
);

/** Why a site's setup cannot be tracked, if it cannot: the first handler that may count on running for every page. */
export function whyUntracked(build: Build): string | undefined {
  const found = new Workings(build).untracked.find(({ kind, name }) => kind !== "handler" || !OPEN_HOOKS.has(name));
  if (!found) return undefined;
  const { kind, name, plugin } = found;
  const what = { handler: `a handler of "${name}"`, visitor: "a visitor of core.html", engine: `the engine "${name}"` };
  return `${plugin ? `the plugin ${plugin}` : "the config"} has ${what[kind]} that does not say { tracked: true }`;
}

/**
 * Notices a function of the site's own that reads `this.kitPage`. It may keep state under the page or its build, and
 * count on both being new in each rebuild.
 */
export class ContextGuard {
  readonly #guarded = new WeakMap<object, Context>();
  readonly #plain = new WeakMap<object, Context>();
  readonly #traps: ProxyHandler<Context>;
  #caller = "";

  constructor(refuse: (reason: string) => void) {
    this.#traps = {
      get: (context, key) => {
        if (key === "kitPage")
          refuse(`the function "${this.#caller}" reads this.kitPage, and does not say { tracked: true }`);
        return context[key as string];
      },
    };
  }

  /** The `this` to call a function with. */
  contextFor(name: string, { tracked }: { run: TemplateFunction; tracked?: boolean }, context: Context): Context {
    if (typeof context !== "object" || context === null) return context;
    const plain = this.#plain.get(context) ?? context;
    if (tracked) return plain;
    this.#caller = name;
    return this.#guarded.getOrInsertComputed(plain, () => {
      const guarded = new Proxy(plain, this.#traps);
      this.#plain.set(guarded, plain);
      return guarded;
    });
  }
}
