import { type Build, KitError, type Place } from "@kit/core";
import type { Context, Liquid, Parser, Template, Token, TopLevelToken } from "liquidjs";
import { PageContext } from "./context.ts";
import { library } from "./library.ts";

/** Parses a template whose text starts on `line` of its file. With no line, it is an include. */
export type Parse = (text: string, file: string, line?: number) => Template[];

/** `{{< youtube >}}`, `{{% note %}}` and `{{ .Title }}`, which LiquidJS would print as `false` or as nothing. */
const HUGO = /\{\{-?\s*(?:[<%]|\.[A-Z])/;

export function parserFor(liquid: Liquid, build: Build, compatible: boolean): Parse {
  return (text, file, line) => {
    const placeOf = (token: Token): Place => {
      const [row = 1, column] = token.getPosition();
      return { file, line: (line ?? 1) + row - 1, column };
    };
    const foreign = HUGO.test(text) ? findHugo(text, file, liquid) : undefined;
    if (foreign) {
      const message = `${foreign.getText().split("\n")[0]?.slice(0, 80)} is written for Hugo, and means nothing in Liquid.`;
      const hint =
        'Write a shortcode as {% name "argument" %}. To show the text itself, put {% raw %} and {% endraw %} around it.';
      if (!compatible) throw new KitError("hugo-syntax", message, { ...placeOf(foreign), hint, plugin: "liquid" });
      build.warn({ code: "hugo-syntax", message, hint, ...placeOf(foreign) });
    }
    // As in LiquidJS, includes do not pass through a `parse` of the site's own.
    const parser = line === undefined ? new (liquid.parser.constructor as typeof Parser)(liquid) : liquid;
    const templates = parser.parse(text, file);
    if (build.hooks.has("missingValue")) watch(templates, placeOf);
    return templates;
  };
}

function findHugo(text: string, file: string, { options }: Liquid): TopLevelToken | undefined {
  let inComment = false;
  return new library.Tokenizer(text, options.operators, file).readTopLevelTokens(options).find((token) => {
    if (library.TypeGuards.isTagToken(token) && /^(?:end)?comment$/.test(token.name))
      inComment = token.name === "comment";
    return !inComment && library.TypeGuards.isOutputToken(token) && HUGO.exec(token.getText())?.index === 0;
  });
}

/** Has each output and loop of a plain path, with no default or `else`, tell the hook `missingValue` when it has none. */
function watch(templates: Template[], placeOf: (token: Token) => Place): void {
  for (const template of templates) {
    const token = subjectOf(template);
    const path = token && pathOf(token);
    if (token && path) {
      if (template instanceof library.Output) {
        const { initial } = template.value;
        const evaluate = initial.evaluate.bind(initial);
        initial.evaluate = (context, lenient) => {
          const value = evaluate(context, lenient);
          if (value === undefined) tell(path, placeOf(token), context);
          return value;
        };
      } else {
        const render = template.render.bind(template);
        template.render = function* (context, emitter): Generator<unknown, unknown, unknown> {
          if (context instanceof PageContext && context.isPageData(path) && (yield context._get(path)) === undefined) {
            tell(path, placeOf(token), context);
          }
          return yield render(context, emitter);
        };
      }
    }
    const { children } = template as Template;
    if (children) watch(library.toValueSync(children.call(template, false, true)), placeOf);
  }
}

function subjectOf(template: Template): Token | undefined {
  if (template instanceof library.ForTag) return template.elseTemplates.length === 0 ? template.collection : undefined;
  if (!(template instanceof library.Output)) return undefined;
  const { initial, filters } = template.value;
  return initial.postfix.length === 1 && !filters.some(({ name }) => /default|fallback/i.test(name))
    ? initial.postfix[0]
    : undefined;
}

function pathOf(token: Token): string[] | undefined {
  if (!library.TypeGuards.isPropertyAccessToken(token) || token.variable) return undefined;
  const keys = token.props.map((key) => (key as { content?: unknown }).content);
  return keys.every((key) => typeof key === "string" || typeof key === "number") ? keys.map(String) : undefined;
}

function tell(path: string[], place: Place, context: Context): void {
  if (!(context instanceof PageContext) || !context.isPageData(path)) return;
  const { page } = context.run;
  page.build.hooks.all("missingValue", path, place, page);
}
