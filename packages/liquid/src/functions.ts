import { type Build, type Context, KitError, type Steps, type TemplateFunction, Value } from "@kit/core";
import type { Liquid, Context as LiquidContext, Parser, TagToken, Template, Token, TopLevelToken } from "liquidjs";
import { PageContext } from "./context.ts";
import { library } from "./library.ts";

/** Gives LiquidJS the site's filters and shortcodes. */
export function addFunctions(liquid: Liquid, { functions }: Build): void {
  for (const [name, filter] of functions.list("filter", "liquid")) {
    if ("yields" in filter && name in liquid.filters) continue;
    liquid.registerFilter(name, function (...args) {
      if (this.context instanceof PageContext) this.context.run.filter = this.token;
      return filter.run.apply(selfOf(this.context), args);
    });
  }
  for (const [name, { run }] of functions.list("shortcode", "liquid")) liquid.registerTag(name, tagFor(run));
  for (const [name, { run, verbatim }] of functions.list("paired shortcode", "liquid")) {
    liquid.registerTag(name, tagFor(run, verbatim ? "typed" : "rendered"));
  }
}

/** A tag of the site's own may render with a plain context. */
function selfOf(context: LiquidContext): Context {
  if (context instanceof PageContext) return context.self;
  const page = Value.current?.page;
  return Object.assign(page?.build.functions.context(page, page.data, "liquid") ?? ({} as Context), {
    ctx: context,
    context,
  });
}

function tagFor(run: TemplateFunction, body?: "rendered" | "typed"): Parameters<Liquid["registerTag"]>[1] {
  return class extends library.Tag {
    readonly #args: Token[];
    readonly #body: Template[] | string | undefined;

    constructor(token: TagToken, rest: TopLevelToken[], liquid: Liquid, parser: Parser) {
      super(token, rest, liquid);
      this.#args = argumentsOf(token);
      if (body) this.#body = body === "typed" ? typedBody(token, rest) : parsedBody(token, rest, parser);
    }

    *render(context: LiquidContext): Steps<unknown> {
      const args: unknown[] = [];
      for (const token of this.#args) args.push(library.toValue(yield library.evalToken(token, context)));
      if (typeof this.#body === "string") args.unshift(this.#body);
      else if (this.#body) args.unshift(yield this.liquid.renderer.renderTemplates(this.#body, context));
      return yield run.apply(selfOf(context), args);
    }
  };
}

/** Values, with or without commas between them. */
function argumentsOf({ tokenizer, name }: TagToken): Token[] {
  const values: Token[] = [];
  for (;;) {
    tokenizer.skipBlank();
    if (tokenizer.end()) return values;
    if (tokenizer.peek() === ",") {
      tokenizer.advance();
      continue;
    }
    const value = tokenizer.readValue();
    if (!value) {
      const hint = "A shortcode takes plain values. Put anything else in a variable with {% assign %} first.";
      throw new KitError(
        "template-failed",
        `The arguments of "${name}" cannot be read from: ${tokenizer.remaining()}`,
        { hint },
      );
    }
    values.push(value);
  }
}

function isTag(token: TopLevelToken, name: string): boolean {
  return library.TypeGuards.isTagToken(token) && token.name === name;
}

function neverClosed({ name }: TagToken): KitError {
  return new KitError("template-failed", `This "${name}" is never closed.`, { hint: `End it with {% end${name} %}.` });
}

function parsedBody(opening: TagToken, rest: TopLevelToken[], parser: Parser): Template[] {
  const templates: Template[] = [];
  for (let token = rest.shift(); token; token = rest.shift()) {
    if (isTag(token, `end${opening.name}`)) return templates;
    templates.push(parser.parseToken(token, rest));
  }
  throw neverClosed(opening);
}

function typedBody(opening: TagToken, rest: TopLevelToken[]): string {
  let depth = 1;
  for (let token = rest.shift(); token; token = rest.shift()) {
    depth += Number(isTag(token, opening.name)) - Number(isTag(token, `end${opening.name}`));
    if (depth === 0) return opening.input.slice(opening.end, token.begin);
  }
  throw neverClosed(opening);
}
