import { type Plugin, readOptions } from "@kit/core";
import { findComponents } from "./components.ts";
import { defaults, type Options } from "./options.ts";

export type {} from "@kit/contracts";

export type { Options };

/** Renders `.webc` pages, layouts and components, and puts their CSS and JavaScript in the page's bundles. */
export default function webc(given: Options = {}): Plugin {
  const options = readOptions("webc", defaults, given, { components: ["string", "array"] });
  return {
    name: "webc",
    tracked: true,
    needs: ["@kit/bundle"],
    setup(core) {
      core.addEngine("webc", {
        values: "liquid",
        // Any element may be a component.
        hasSyntax: (text) => text.includes("<") || text.startsWith("`"),
        compile(text, template) {
          const { compile } = template.build.value("WebC", () => import("./render.ts")).get();
          return compile(text, template, options);
        },
      });
      core.on("scan", (paths, build) => {
        const components = new Set(findComponents(options.components, build.settings.input, build).values());
        return paths.filter((path) => !components.has(path));
      });
    },
  };
}
