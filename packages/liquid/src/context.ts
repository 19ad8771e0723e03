import { attempt, type Context, type Data, type Page, type Place } from "@kit/core";
import type { Liquid, Token } from "liquidjs";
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
  #self: Context | undefined;

  constructor(
    data: object,
    liquid: Liquid,
    readonly run: Run,
  ) {
    super(data, liquid.options, {}, { liquid });
    this.#liquid = liquid;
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
    return attempt(() => super.readProperty(...args));
  }
}
