import { type Context, type Data, KitError, overlay, type Page, type Place, type Steps } from "@kit/core";
import type { Environment, Frame } from "./library.ts";

export type Body = (env: Environment, scope: Scope, frame: Frame, run: unknown) => Steps<string>;

export interface Compiled {
  root: Body;
  blocks: Record<string, Body>;
  /** Set if the template is only this text, as an included stylesheet or icon is. */
  text?: string;
}

/**
 * One template's variables and blocks while it renders. It stands in for the `Context` of Nunjucks, whose members
 * extensions expect, but does not copy the page's data.
 */
export class Scope {
  readonly env: Environment;
  readonly ctx: Data;
  readonly blocks: Record<string, Body[]> = {};
  readonly exported: string[] = [];
  readonly #page: Page;
  readonly #run: { at: Place | undefined };
  readonly #data: Data;
  readonly #own: Data = {};
  #self: Context | undefined;

  constructor(run: { env: Environment; page: Page; at: Place | undefined }, data: Data, blocks: Compiled["blocks"]) {
    this.env = run.env;
    this.#page = run.page;
    this.#run = run;
    this.#data = data;
    this.ctx = overlay(data, this.#own);
    this.addBlocks(blocks);
  }

  /** What `this` is in filters and shortcodes. */
  get self(): Context {
    if (!this.#self) {
      const page = this.#page;
      // An imported macro sees none of the page's data, but its filters still work for the page.
      const self = page.build.functions.context(page, "page" in this.#data ? this.ctx : page.data, "njk");
      self.ctx = this.ctx;
      self.env = this.env;
      // V8 takes an arrow that is assigned to a property for long-lived, and would keep the page's text with it.
      self.kitPlace = this.#place.bind(this);
      self.lookup = this.lookup.bind(this);
      self.getVariables = this.getVariables.bind(this);
      self.setVariable = this.setVariable.bind(this);
      this.#self = self;
    }
    return this.#self;
  }

  #place(): Place | undefined {
    return this.#run.at;
  }

  lookup(name: string): unknown {
    const value = Object.hasOwn(this.#own, name) ? this.#own[name] : this.#data[name];
    return value === undefined && !(name in this.ctx) ? this.env.globals[name] : value;
  }

  /** Whether a name stands for the page's data here, and not for a variable that a template set. */
  isPageData(name: string): boolean {
    return "page" in this.#data && !Object.hasOwn(this.#own, name) && this.#data[name] === this.#page.data[name];
  }

  setVariable(name: string, value: unknown): void {
    if (name === "__proto__") this.ctx[name] = value;
    else this.#own[name] = value;
  }

  getVariables(): Data {
    return this.ctx;
  }

  /** The variables as they are now. What is imported does not see those set later, its own name among them. */
  snapshot(): Data {
    return overlay(this.#data, { ...this.#own });
  }

  addExport(name: string): void {
    this.exported.push(name);
  }

  addBlocks(blocks: Compiled["blocks"]): void {
    for (const name in blocks) this.blocks[name] = [...(this.blocks[name] ?? []), blocks[name] as Body];
  }

  getBlock(name: string): Body {
    const block = this.blocks[name]?.[0];
    if (!block) throw new KitError("template-failed", `There is no block "${name}".`);
    return block;
  }
}
