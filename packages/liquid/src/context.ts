import { attempt, type Context, type Data, type Page, type Place } from "@kit/core";
import type { Drop, Liquid, Token } from "liquidjs";
import { library } from "./library.ts";

/** What the templates of one render share, however deep they include each other. */
interface Run {
  page: Page;
  depth: number;
  /** The filter that was called last. */
  filter?: Token;
  placeOf(token: Token): Place;
}

/** A Liquid context that knows its page, and waits for a value that is not there yet. */
export class PageContext extends library.Context {
  readonly #liquid: Liquid;
  /** A site may bring another copy of LiquidJS, whose drops, such as `forloop`, are not of this copy's class. */
  readonly #isForeign: boolean;
  #self: Context | undefined;

  constructor(
    data: object,
    liquid: Liquid,
    readonly run: Run,
  ) {
    super(data, liquid.options, {}, { liquid });
    this.#liquid = liquid;
    this.#isForeign = !(liquid instanceof library.Liquid);
  }

  /** What `this` is in filters and shortcodes. */
  get self(): Context {
    if (!this.#self) {
      const { page } = this.run;
      const data = this.environments as Data;
      // `render` hides the page's data from a partial, but its filters still work for the page.
      const self = page.build.functions.context(page, data.page ? data : page.data, "liquid");
      const kitPlace = (): Place | undefined => this.run.filter && this.run.placeOf(this.run.filter);
      this.#self = Object.assign(self, { ctx: this, context: this, liquid: this.#liquid, kitPlace });
    }
    return this.#self;
  }

  /** Whether a path starts at the page's data, and not at a variable of the template's own or of a partial. */
  isPageData([root = ""]: string[]): boolean {
    const { scopes } = this as unknown as { scopes: object[] };
    return "page" in this.environments && !scopes.some((scope) => root in scope);
  }

  override spawn(scope = {}): PageContext {
    return new PageContext(scope, this.#liquid, this.run);
  }

  override readProperty(...args: Parameters<InstanceType<typeof library.Context>["readProperty"]>): unknown {
    const [object, key] = args;
    if (!this.#isForeign || !isDrop(object)) return attempt(() => super.readProperty(...args));
    const name = String(key?.valueOf());
    const value = (object as unknown as Data)[name];
    if (value === undefined) return object.liquidMethodMissing(name, this);
    return typeof value === "function" ? value.call(object) : value;
  }
}

function isDrop(value: unknown): value is Drop {
  return typeof (value as Drop | undefined)?.liquidMethodMissing === "function";
}
