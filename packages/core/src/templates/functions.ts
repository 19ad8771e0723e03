import { whoHas } from "../base/catalogue.ts";
import { KitError, messageOf, type Place, placeInStack } from "../base/error.ts";
import { explaining } from "../base/maybe.ts";
import type { Data } from "../base/objects.ts";
import type { Page } from "../base/stand-ins.ts";
import { suggest } from "../base/suggest.ts";
import type { Run } from "../bus/bus.ts";
import type { Entry, Registry } from "../bus/registry.ts";

/** `this` in filters, shortcodes and functions in data. Every filter and shortcode is a method of it too. */
export interface Context {
  /** The `page` variable of the page that is being rendered. */
  page: Data;
  /** The data that the template reads. */
  data: Data;
  /** The page itself, as plugins know it. */
  kitPage: Page;
  /** Where the call stands in its template, if the engine knows. */
  kitPlace?(): Place | undefined;
  /** Tells rebuilds of a file or folder, from the project's folder, that the function reads by itself. */
  dependOn(path: string): void;
  /** Tells rebuilds never to skip this page, since the function reads the clock, the network or the like. */
  alwaysRun(): void;
  // biome-ignore lint/suspicious/noExplicitAny: sites call each other's filters through it, as `this.slugify(title)`.
  [name: string]: any;
}

/** A filter or shortcode. It may be asynchronous. */
// biome-ignore lint/suspicious/noExplicitAny: templates are untyped, so each function declares the arguments that it expects.
export type TemplateFunction = (this: Context, ...args: any[]) => unknown;

export interface FunctionOptions {
  /** The one engine that has the function. Default: all. */
  engine?: string;
  /** For a paired shortcode: hand it its body as typed, not rendered. */
  verbatim?: boolean;
  /**
   * For a quick, synchronous filter that picks from much data, such as the next item of a collection: a rebuild calls it
   * again and compares its result, so a page does not depend on all that it looked at.
   */
  replay?: boolean;
  /** Set if an engine's own function of the same name is to be used instead. */
  yields?: boolean;
  /** Says that it keeps no state, and reads only through its arguments and the build. Default: as its plugin says. */
  tracked?: boolean;
}

export interface Registered extends FunctionOptions {
  kind: "filter" | "shortcode" | "paired shortcode";
  run: TemplateFunction;
}

/** What calling functions needs of a build. */
export interface FunctionHost extends Pick<Context, "dependOn" | "alwaysRun"> {
  root: string;
  run: Run;
  /** The keys of a page's data that are also on `this`. */
  contextData: string[];
  /** A transform has no `kind`. */
  callFunction(
    name: string,
    registered: Pick<Registered, "run"> & Partial<Registered>,
    context: Context,
    args: unknown[],
  ): unknown;
}

/** The filters and shortcodes of a build, ready for engines to call. */
export class Functions {
  readonly #host: FunctionHost;
  readonly #registry: Registry<Registered>;
  readonly #methods = new Map<string | undefined, Record<string, TemplateFunction>>();
  readonly #contexts = new Map<string, object>();
  #replayed: Map<string, Entry<Registered>> | undefined;

  /** @internal */
  constructor(registry: Registry<Registered>, host: FunctionHost) {
    this.#host = host;
    this.#registry = registry;
  }

  /** The functions of one kind that an engine has, by name. */
  list(kind: Registered["kind"], engine?: string): Map<string, Pick<Registered, "run" | "verbatim">> {
    const entries = this.#registry.strongest((item) => item.kind === kind && (item.engine ?? engine) === engine);
    return new Map(Array.from(entries, ([name, entry]) => [name, { ...entry.item, run: this.#guard(entry) }]));
  }

  /** Every function that an engine has, for languages that call them all alike. A shortcode wins over a filter. */
  all(engine?: string): Readonly<Record<string, TemplateFunction>> {
    let methods = this.#methods.get(engine);
    if (!methods) {
      methods = {};
      for (const kind of ["filter", "shortcode", "paired shortcode"] as const) {
        for (const [name, { run }] of this.list(kind, engine)) methods[name] = run;
      }
      this.#methods.set(engine, methods);
    }
    return methods;
  }

  /** The hint for a name that an engine lacks: the plugin that has it, or the nearest of its functions and `builtIn`. */
  hint(kind: Registered["kind"], name: string, engine?: string, builtIn: Iterable<string> = []): string | undefined {
    const kinds = kind === "filter" ? [kind] : (["shortcode", "paired shortcode"] as const);
    const names = kinds.flatMap((each) => [...this.list(each, engine).keys()]);
    return whoHas(kind === "filter" ? kind : "shortcode", name) ?? suggest(name, [...names, ...builtIn]);
  }

  /** What `this` is for a function that is called on behalf of a page. */
  context(page: Page, data: Data = page.data, engine = "javascript"): Context {
    let shared = this.#contexts.get(engine);
    if (!shared) {
      const { dependOn, alwaysRun } = this.#host;
      shared = { dependOn, alwaysRun, ...this.all(engine) };
      this.#contexts.set(engine, shared);
    }
    const context: Context = Object.create(shared);
    context.page = data.page as Data;
    context.data = data;
    context.kitPage = page;
    for (const name of this.#host.contextData) context[name] = data[name];
    return context;
  }

  /** @internal The filter of this name that a check of a recording is to call again. */
  replayed(name: string): Registered | undefined {
    this.#replayed ??= this.#registry.strongest(({ replay }) => replay === true);
    return this.#replayed.get(name)?.item;
  }

  #guard({ name, owner, item }: Entry<Registered>): TemplateFunction {
    const host = this.#host;
    const { kind } = item;
    const what = `the ${kind} "${name}"`;
    const explain = (error: unknown): unknown => {
      if (error instanceof KitError) return error;
      const thrown = placeInStack(error, host.root);
      const hint = thrown && `It was thrown at ${thrown.file}:${thrown.line}.`;
      return new KitError("function-failed", `The ${kind} "${name}" failed: ${messageOf(error)}`, {
        hint,
        cause: error,
      });
    };
    return function (...args) {
      return host.run(what, owner.plugin, () => explaining(() => host.callFunction(name, item, this, args), explain));
    };
  }
}
