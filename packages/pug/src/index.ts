import { type Engine, type Plugin, readOptions } from "@kit/core";
import type { Options } from "./options.ts";

export type { Options };

const defaults = { doctype: "html", filters: {} as NonNullable<Options["filters"]> };

/** Renders `.pug` pages, layouts and includes. */
export default function pug(given: Options = {}): Plugin {
  const options = readOptions("pug", defaults, given);
  return {
    name: "pug",
    tracked: true,
    setup(core) {
      core.addEngine("pug", {
        values: "liquid",
        compile(text, template) {
          const open = async (): Promise<Engine["compile"]> => (await import("./compiler.ts")).compiler(options);
          return template.build.value("Pug", open).get()(text, template);
        },
      });
    },
  };
}
