import { type Engine, type Plugin, readOptions } from "@kit/core";

export interface Options {
  /** The doctype that a template with none of its own is written for. */
  doctype?: string;
  /** Pug filters, for `:name` blocks. They run when a template is compiled. */
  filters?: Record<string, (text: string, options: Record<string, unknown>) => string>;
}

const defaults = { doctype: "html", filters: {} as NonNullable<Options["filters"]> };

/** Renders `.pug` pages, layouts and includes. */
export default function pug(given: Options = {}): Plugin {
  const options = readOptions("pug", defaults, given);
  return {
    name: "pug",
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
