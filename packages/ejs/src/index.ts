import { type Engine, type Plugin, readOptions } from "@kit/core";
import type { Options } from "./options.ts";

export type { Options };

const defaults = { delimiter: "%", openDelimiter: "<", closeDelimiter: ">" };

/** Renders `.ejs` pages, layouts and includes. */
export default function ejs(given: Options = {}): Plugin {
  const options = readOptions("ejs", defaults, given);
  const opening = options.openDelimiter + options.delimiter;
  const closing = options.delimiter + options.closeDelimiter;
  return {
    name: "ejs",
    tracked: true,
    setup(core) {
      core.addEngine("ejs", {
        values: "liquid",
        hasSyntax: (text) => text.includes(opening),
        verbatim: (text) =>
          text
            .split(opening)
            .map((part) => part.replaceAll(closing, options.delimiter + closing))
            .join(opening + options.delimiter),
        compile(text, template) {
          const open = async (): Promise<Engine["compile"]> => (await import("./compiler.ts")).compiler(options);
          return template.build.value("EJS", open).get()(text, template);
        },
      });
    },
  };
}
