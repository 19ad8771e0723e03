import { type All, type Build, type Engine, type Plugin, readOptions } from "@kit/core";
import type { ConfigureOptions, Environment } from "nunjucks";

export type {} from "@kit/contracts";

declare module "@kit/core" {
  interface Hooks {
    /** Nunjucks is about to be used for the first time in a build: add globals, tests and extensions. */
    nunjucks: All<[environment: Environment, build: Build]>;
  }
}

export interface Options {
  /** Options for the Nunjucks environment. */
  options?: ConfigureOptions;
  /** An environment of your own. */
  library?: Environment;
  /** Escape what permalinks and computed strings print, as in markup. */
  escapeValues?: boolean;
}

const defaults = {
  options: {} as ConfigureOptions,
  library: undefined as Environment | undefined,
  escapeValues: false,
};

/** Renders `.njk` files. Asynchronous filters and shortcodes work anywhere in them. */
export default function nunjucks(given: Options = {}): Plugin {
  const options = readOptions("nunjucks", defaults, given, { library: ["object"] });
  const { tags } = (options.library as { opts?: ConfigureOptions } | undefined)?.opts ?? options.options;
  const {
    blockStart = "{%",
    variableStart = "{{",
    variableEnd = "}}",
    commentStart = "{#",
    commentEnd = "#}",
  } = tags ?? {};
  const marks = [blockStart, variableStart, commentStart, commentEnd]
    .map((mark) => mark.replace(/\W/g, "\\$&"))
    .join("|");
  return {
    name: "nunjucks",
    tracked: true,
    setup(core) {
      core.addEngine("njk", {
        hasSyntax: (text) => text.includes(blockStart) || text.includes(variableStart) || text.includes(commentStart),
        verbatim: (text) =>
          text.replace(new RegExp(marks, "g"), (mark) => `${variableStart} "${mark}" | safe ${variableEnd}`),
        compile(text, template) {
          const { build } = template;
          const open = async (): Promise<Engine["compile"]> =>
            (await import("./environment.ts")).openEnvironment(build, options);
          return build.value("Nunjucks", open).get()(
            text,
            options.escapeValues ? { ...template, plain: false } : template,
          );
        },
      });
    },
  };
}
