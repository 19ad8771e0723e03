import {
  attempt,
  type Data,
  drive,
  isPromise,
  KitError,
  type Maybe,
  type Page,
  type Place,
  type Steps,
  suggest,
} from "@kit/core";
import { callExtension, withCallback } from "./callbacks.ts";
import { type Callable, type Environment, type Frame, library } from "./library.ts";
import { type Body, type Compiled, Scope } from "./scope.ts";

const { runtime } = library;
const DEEPEST = 100;

export type Finder = (name: string, from: string, optional: boolean) => Maybe<Compiled | undefined>;

/** One render of a template and all that it includes: what compiled code calls. */
export class Run {
  /** The place of the latest step, which is where a failure is reported. */
  at: Place | undefined;
  /** The result that `waits` was last asked about. */
  last: unknown;
  #depth = 0;

  constructor(
    readonly env: Environment,
    readonly page: Page,
    readonly find: Finder,
  ) {}

  waits(result: unknown): boolean {
    this.last = result;
    return isPromise(result);
  }

  variable(at: Place, scope: Scope, frame: Frame, name: string): unknown {
    const local = frame.lookup(name);
    if (local !== undefined) return local;
    this.at = at;
    return attempt(() => scope.lookup(name));
  }

  member(at: Place, target: unknown, key: string): unknown {
    if (target === undefined || target === null) return undefined;
    this.at = at;
    const value = attempt(() => (target as Data)[key]);
    return typeof value === "function" ? value.bind(target) : value;
  }

  printed(at: Place, scope: Scope, frame: Frame, path: string[], value: unknown): unknown {
    const [root = ""] = path;
    if (value === undefined && frame.lookup(root) === undefined && scope.isPageData(root)) {
      this.page.build.hooks.all("missingValue", path, at, this.page);
    }
    return value;
  }

  filter(at: Place, scope: Scope, name: string, args: unknown[]): unknown {
    const { filters, asyncFilters } = this.env;
    const filter = Object.hasOwn(filters, name) ? filters[name] : undefined;
    this.at = at;
    if (!filter)
      throw new KitError("unknown-filter", `There is no filter "${name}".`, {
        hint: this.page.build.functions.hint("filter", name, "njk", Object.keys(filters)),
      });
    if (asyncFilters.includes(name)) return attempt(() => withCallback((done) => filter.call(scope, ...args, done)));
    return attempt(() => filter.apply(scope, args));
  }

  invoke(at: Place, scope: Scope, callee: unknown, name: string, args: unknown[]): unknown {
    this.at = at;
    if (typeof callee !== "function")
      throw new KitError("template-failed", `${name} is called, but is not a function or a macro.`);
    return attempt(() => callee.apply(scope, args));
  }

  extension(
    at: Place,
    scope: Scope,
    name: string,
    method: string,
    args: unknown[],
    bodies: ((() => Steps<string>) | null)[],
    byCallback: boolean,
  ): unknown {
    const extension = this.env.extensions[name];
    const call = (...rest: unknown[]): unknown => {
      this.at = at;
      return extension?.[method]?.(scope, ...args, ...rest);
    };
    const placed = bodies.map((body) => body && (() => this.#returnTo(at, body())));
    return callExtension(call, placed, byCallback);
  }

  turn(frame: Frame, index0: number, length: number): void {
    const revindex = length - index0;
    frame.variables.loop = {
      index: index0 + 1,
      index0,
      revindex,
      revindex0: revindex - 1,
      first: index0 === 0,
      last: revindex === 1,
      length,
    };
  }

  makeMacro(names: string[], keywords: string[], body: (...args: unknown[]) => Steps<unknown>): Callable {
    return runtime.makeMacro(names, keywords, (...args) => drive(this.#nested(body(...args))));
  }

  suppressValue(value: unknown, autoescape: boolean): unknown {
    if (value === undefined || value === null) return "";
    // Safe text from another copy of Nunjucks is not an instance of this one's class.
    return autoescape && !(value instanceof String && "val" in value) ? library.lib.escape(value.toString()) : value;
  }

  template(at: Place, name: unknown, from: string, optional: boolean): Maybe<Compiled | undefined> {
    this.at = at;
    if (typeof name === "string" || name instanceof String) return this.find(String(name), from, optional);
    throw new KitError("include-not-found", `The name of a template must be text, not ${name}.`, {
      hint: "Put it in quotes.",
    });
  }

  *render(template: Compiled, data: Data, frame = new runtime.Frame()): Steps<string> {
    frame.topLevel = true;
    return yield* this.enter(template, new Scope(this, data, template.blocks), frame);
  }

  enter(template: Compiled, scope: Scope, frame: Frame): Steps<string> {
    return this.#nested(template.root(this.env, scope, frame, this));
  }

  *include(template: Compiled | undefined, scope: Scope, frame: Frame): Steps<string> {
    return template ? (template.text ?? (yield* this.render(template, scope.ctx, frame.push(true)))) : "";
  }

  *exportsOf(template: Compiled, importer?: Scope, outer?: Frame): Steps<Data> {
    const scope = new Scope(this, importer?.snapshot() ?? {}, template.blocks);
    const frame = outer?.push() ?? new runtime.Frame();
    frame.topLevel = true;
    yield* this.enter(template, scope, frame);
    return Object.fromEntries(scope.exported.map((name) => [name, scope.ctx[name]]));
  }

  pick(at: Place, exports: Data, name: string): unknown {
    if (Object.hasOwn(exports, name)) return exports[name];
    throw new KitError("template-failed", `That template has no "${name}" to import.`, {
      ...at,
      hint: suggest(name, Object.keys(exports)),
    });
  }

  *parentBlock(scope: Scope, frame: Frame, name: string, block: Body): Steps<object | undefined> {
    const blocks = scope.blocks[name] ?? [];
    const parent = blocks[blocks.indexOf(block) + 1];
    return parent && new runtime.SafeString(yield* parent(this.env, scope, frame, this));
  }

  noParentBlock(at: Place, name: string): never {
    throw new KitError("template-failed", `No template above this one has a block "${name}".`, at);
  }

  *#nested<T>(steps: Steps<T>): Steps<T> {
    if (++this.#depth > DEEPEST) {
      const message = `Includes and macros are nested more than ${DEEPEST} deep here.`;
      throw new KitError("include-depth", message, { hint: "Does this one include or call itself?" });
    }
    try {
      return yield* steps;
    } finally {
      this.#depth--;
    }
  }

  *#returnTo(at: Place, steps: Steps<string>): Steps<string> {
    const text = yield* steps;
    this.at = at;
    return text;
  }
}

// Loops, operators and keyword arguments use the helpers of Nunjucks itself.
Object.setPrototypeOf(Run.prototype, runtime);
