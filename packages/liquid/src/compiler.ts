import {
  after,
  type Build,
  drive,
  type Engine,
  explaining,
  KitError,
  type Maybe,
  overlay,
  type Steps,
  suggest,
} from "@kit/core";
import type { Liquid, LiquidError, LiquidOptions } from "liquidjs";
import { PageContext } from "./context.ts";
import { addFunctions } from "./functions.ts";
import { manageIncludes } from "./includes.ts";
import { library } from "./library.ts";

/** Sets LiquidJS up for one build. */
export function openCompiler(
  build: Build,
  given: { options: LiquidOptions; library: Liquid | undefined },
): Maybe<Engine["compile"]> {
  const { includes, input, timeZone } = build.settings;
  const standard = {
    root: [includes, input],
    extname: ".liquid",
    strictFilters: true,
    timezoneOffset: timeZone === "UTC" ? 0 : timeZone,
  };
  const liquid = given.library ?? new library.Liquid({ ...standard, ...given.options });
  addFunctions(liquid, build);
  manageIncludes(liquid, build);
  return after(build.hooks.all("liquid", liquid, build), (): Engine["compile"] => (text, { file, line }) => {
    const explain = (error: unknown): unknown => placed(error, liquid, { file, line, text });
    const parsed = explaining(() => liquid.parse(text, file), explain) as ReturnType<Liquid["parse"]>;
    return (data, page) => {
      const context = new PageContext(overlay(data, {}), liquid, { page, depth: 0 });
      return explaining(
        () => after(drive(liquid.renderer.renderTemplates(parsed, context) as Steps<unknown>), String),
        explain,
      );
    };
  });
}

/** LiquidJS counts lines from the start of the text that it was given, which in a page is below the front matter. */
function placed(error: unknown, liquid: Liquid, template: { file: string; line: number; text: string }): unknown {
  const { token, originalError, message } = error as LiquidError;
  if (!token) return error;
  const [line = 1, column] = token.getPosition();
  const first = token.input === template.text ? template.line : 1;
  const place = { file: token.file ?? template.file, line: first + line - 1, column, plugin: "liquid" };
  if (originalError instanceof KitError) return KitError.from(originalError, place);
  const reason = message.replace(/(?:, file:.*)?, line:\d+, col:\d+$/s, "");
  const [, filter, tag] = /^undefined filter: (.+)|^tag "(.+)" not found/.exec(reason) ?? [];
  if (filter)
    return new KitError("unknown-filter", `There is no filter "${filter}".`, {
      ...place,
      hint: suggest(filter, Object.keys(liquid.filters)),
    });
  if (tag)
    return new KitError("unknown-tag", `There is no tag or shortcode "${tag}".`, {
      ...place,
      hint: suggest(tag, Object.keys(liquid.tags)),
    });
  if (reason.startsWith("illegal file path")) {
    const hint = "Put the name of the file in quotes.";
    return new KitError("include-not-found", "The name to include is a variable with no value.", { ...place, hint });
  }
  return new KitError("template-failed", reason, place);
}
