import { type Diagnostic, placeInStack } from "../base/error.ts";
import type { Data } from "../base/objects.ts";
import { Value } from "../bus/value.ts";
import { isContainer } from "../rebuild/tracker.ts";
import { Page } from "../site/page.ts";

/**
 * Notices a page that changes, in place, data that other pages can read, so that their order matters. Pages get their
 * data through proxies. Unlike those of a rebuild these record no reads, and cost little.
 */
export class ChangeWatch {
  /** The first such change. */
  change: Diagnostic | undefined;
  /** The filter or shortcode that is running, as messages name it. */
  caller: string | undefined;
  readonly #root: string;
  readonly #rendering = new WeakSet<Value<unknown>>();
  readonly #proxies = new WeakMap<object, object>();
  readonly #objects = new WeakMap<object, object>();
  /** No proxy can stand in for a date, so each is looked at again when the page is done. */
  readonly #dates = new Map<Date, number>();

  constructor(root: string) {
    this.#root = root;
  }

  /** The calling value renders a page or its content. */
  begin(): void {
    this.#rendering.add(Value.current as Value<unknown>);
  }

  end(page: Page): void {
    for (const [date, time] of this.#dates) if (!Object.is(date.getTime(), time)) this.#found(page, "a date");
    this.#dates.clear();
  }

  /** Data as the calling code is to have it. Computed data and collections get it as it is. */
  guard<T>(value: T): T {
    if (typeof value !== "object" || value === null || !this.#page) return value;
    if (value instanceof Date && !this.#dates.has(value)) this.#dates.set(value, value.getTime());
    let proxy = this.#proxies.get(value);
    if (!proxy) {
      if (this.#objects.has(value) || !isContainer(value)) return value;
      proxy = new Proxy(value, this.#handler);
      this.#proxies.set(value, proxy);
      this.#objects.set(proxy, value);
    }
    return proxy as T;
  }

  get #page(): Page | undefined {
    const { current } = Value;
    return current && this.#rendering.has(current) ? current.page : undefined;
  }

  readonly #handler: ProxyHandler<object> = {
    get: (object, key) => {
      const value = (object as Data)[key as string];
      if (typeof value !== "object" || typeof key === "symbol") return value;
      // A proxy has to give the real value of a property that can never change.
      const own = Object.getOwnPropertyDescriptor(object, key);
      return own?.writable === false && !own.configurable ? value : this.guard(value);
    },
    set: (object, key, given) => {
      const value = this.#objects.get(given) ?? given;
      if (!(key in object && Object.is((object as Data)[key as string], value))) this.#changed(object, key);
      // What the page has made itself is its own to change.
      if (isContainer(value) && !this.#proxies.has(value)) this.#proxies.set(value, value);
      return Reflect.set(object, key, value);
    },
    defineProperty: (object, key, descriptor) => {
      this.#changed(object, key);
      return Reflect.defineProperty(object, key, descriptor);
    },
    deleteProperty: (object, key) => {
      if (key in object) this.#changed(object, key);
      return Reflect.deleteProperty(object, key);
    },
  };

  #changed(object: object, key: string | symbol): void {
    const page = this.#page;
    if (!page || typeof key === "symbol" || Page.of(object) === page || object === page.ownData) return;
    this.#found(page, Array.isArray(object) ? "a list" : `"${key}" in data`);
  }

  #found(page: Page, what: string): void {
    const who = this.caller ? `On ${page.id}, ${this.caller}` : page.id;
    this.change ??= {
      code: "order-matters",
      message: `${who} changes ${what} that other pages can read, so the order of pages matters.`,
      hint: "Change a copy instead, such as list.toReversed() or [...list].sort().",
      file: page.source.path,
      ...placeInStack(new Error(), this.#root),
    };
  }
}
