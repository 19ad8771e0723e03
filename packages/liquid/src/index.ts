import { type All, type Build, type Engine, type Plugin, readOptions } from "@kit/core";
import type { Liquid, LiquidOptions } from "liquidjs";
import { dateFilter } from "./date-filter.ts";
import { isCustomised } from "./subclass.ts";

export type {} from "@kit/contracts";

declare module "@kit/core" {
  interface Hooks {
    /** LiquidJS is about to be used for the first time in a build: register tags and filters of its own kind. */
    liquid: All<[library: Liquid, build: Build]>;
  }
}

export interface Options {
  /** Options for LiquidJS. */
  options?: LiquidOptions;
  /** A LiquidJS of your own. */
  library?: Liquid;
  /** Render `.html` files as Liquid. */
  html?: boolean;
  /** As in Eleventy: LiquidJS reads dates in text by itself, `date` is Liquid's alone, and Hugo's shortcodes only warn. */
  compatible?: boolean;
}

const defaults = {
  options: {} as LiquidOptions,
  library: undefined as Liquid | undefined,
  html: true,
  compatible: false,
};

/** Renders `.liquid` files, and the Liquid in `.html` and Markdown files, with LiquidJS. */
export default function liquid(given: Options = {}): Plugin {
  const options = readOptions("liquid", defaults, given, { library: ["object"] });
  const {
    tagDelimiterLeft = "{%",
    outputDelimiterLeft = "{{",
    outputDelimiterRight = "}}",
  } = options.library?.options ?? options.options;
  const hasMarks = (text: string): boolean => text.includes(tagDelimiterLeft) || text.includes(outputDelimiterLeft);
  const engine: Engine = {
    hasSyntax: isCustomised(options.library ?? null) ? () => true : hasMarks,
    verbatim: (text) =>
      text.replace(
        new RegExp([tagDelimiterLeft, outputDelimiterLeft].map((each) => each.replace(/\W/g, "\\$&")).join("|"), "g"),
        (mark) => {
          return `${outputDelimiterLeft} "${mark}" ${outputDelimiterRight}`;
        },
      ),
    compile(text, template) {
      const { build, file } = template;
      const open = async (): Promise<Engine["compile"]> => (await import("./compiler.ts")).openCompiler(build, options);
      const compile = build.value("LiquidJS", open).get();
      // A string in a page's data, such as its permalink, has no file and is no page.
      return file === "" && !hasMarks(text) ? () => text : compile(text, template);
    },
  };
  return {
    name: "liquid",
    tracked: true,
    setup(core) {
      core.addEngine("liquid", engine);
      if (options.html) core.addEngine("html", { pre: "liquid", compile: (text) => () => text });
      if (!options.compatible) core.use(dateFilter);
    },
  };
}
