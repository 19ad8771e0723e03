import { attempt, type Context, type Data, type Page } from "@kit/core";
import type { Liquid } from "liquidjs";
import { library } from "./library.ts";

/** What the templates of one render share, however deep they include each other. */
interface Run {
  page: Page;
  depth: number;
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
      this.#self = Object.assign(self, { ctx: this, context: this, liquid: this.#liquid });
    }
    return this.#self;
  }

  override spawn(scope = {}): PageContext {
    return new PageContext(scope, this.#liquid, this.run);
  }

  override readProperty(...args: Parameters<InstanceType<typeof library.Context>["readProperty"]>): unknown {
    return attempt(() => super.readProperty(...args));
  }
}
