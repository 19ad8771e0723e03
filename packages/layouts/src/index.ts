import {
  type All,
  after,
  type Content,
  explaining,
  type First,
  inTurn,
  KitError,
  type Maybe,
  overlay,
  type Page,
  type Plugin,
  readOptions,
  type Source,
} from "@kit/core";
import { chainOf } from "./chain.ts";
import { eleventyRules, kitRules, type Rules } from "./rules.ts";

export type {} from "@kit/contracts";

declare module "@kit/core" {
  interface Hooks {
    /** The file, from the layouts folder, that a layout's name stands for. Synchronous. */
    layoutAlias: First<string, [name: string]>;
    /** One of a page's layouts is about to render. */
    layout: All<[layout: Source, page: Page]>;
  }

  interface Core {
    /** Lets pages call a layout by another name. */
    addLayoutAlias(name: string, layout: string): void;
  }
}

export interface Options {
  /** Other names for layouts: `{ post: "layouts/post.njk" }`. */
  aliases?: Record<string, string>;
  /**
   * As in Eleventy, a page's data called `content` is what its layouts get, in place of its text, and a layout's
   * `templateEngineOverride` is for its pages alone.
   */
  compatible?: boolean;
}

const defaults = { aliases: {} as Record<string, string>, compatible: false };

/** Wraps a page's content in its `layout`, and that in the layout's own. */
export default function layouts(given: Options = {}): Plugin {
  const { aliases, compatible } = readOptions("layouts", defaults, given);
  const rules = compatible ? eleventyRules : kitRules;
  return {
    name: "layouts",
    tracked: true,
    setup(core) {
      core.on("layoutAlias", (name) => (Object.hasOwn(aliases, name) ? aliases[name] : undefined));
      core.on("layoutChain", chainOf);
      core.on("render", (body, page) => wrap(body, page, rules));
      core.extend({
        addLayoutAlias(name, layout) {
          this.on("layoutAlias", (asked) => (asked === name ? layout : undefined), { tracked: true });
        },
      });
    },
  };
}

function wrap(body: Content, page: Page, rules: Rules): Maybe<Content> {
  const { build, data, source } = page;
  const { layout } = data;
  if (!layout || build.templates.engine(source.engine).layouts === false) return body;
  const chain = explaining(
    () => chainOf(String(layout), build),
    (error) => KitError.from(error, page.placeOf("layout")),
  ) as Source[];
  // Compiled first, so that if one has to be waited for, no layout has run yet.
  const renders = chain.map((each) => {
    const override = rules.enginesOf(each);
    return build.templates.compileFile(each, override ? build.templates.parse(String(override)) : undefined);
  });
  const variablesFor = rules.content(page, body);
  let content = body;
  const wrapped = inTurn([...renders.entries()], ([index, render]) => {
    const announced = build.hooks.all("layout", chain[index] as Source, page);
    return after(
      after(announced, () => render(overlay(data, variablesFor(content)), page)),
      (outer) => {
        content = outer ?? "";
      },
    );
  });
  return after(wrapped, () => content);
}
