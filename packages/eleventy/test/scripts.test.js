// Pages that are scripts, and those that Node's loaders turn into scripts.
import { expect, test } from "vitest";
import { same } from "./both.js";

/** As tsx and MDX's loader do, this makes a module of a file that Node could not read. */
const LOADER = `import { readFileSync } from "node:fs";
  export function load(url, context, next) {
    if (!/\\.(?:jsx|tsx|mdx|ts)$/.test(new URL(url).pathname)) return next(url, context);
    const source = readFileSync(new URL(url), "utf8").replace(/<(\\w+)\\/>/g, '"[$1]"');
    return { format: "module", source, shortCircuit: true };
  }`;

test("pages, layouts and what they import go through a loader that the config registers", async () => {
  const { output } = await same({
    "loader.js": LOADER,
    "eleventy.config.js": `import { register } from "node:module";
      register("./loader.js", import.meta.url);
      export default (config) => {
        config.addTemplateFormats("11ty.jsx,mdx");
        config.addExtension("11ty.jsx", { key: "11ty.js" });
        config.addExtension("mdx", {
          key: "11ty.js",
          compile: () => async function (data) { return (await this.defaultRenderer(data)).toUpperCase(); },
        });
      }`,
    "parts/badge.ts": "export default <badge/>;",
    "_includes/frame.11ty.jsx": "export default ({ content }) => <frame/> + content;",
    "a.11ty.jsx": `import badge from "./parts/badge.ts";
      export const data = { layout: "frame.11ty.jsx" };
      export const render = () => badge;`,
    "b.mdx": "export default () => <text/>;",
  });
  expect(output).toEqual({ "a/index.html": "[frame][badge]", "b/index.html": "[TEXT]" });
});

test("a preprocessor is given a script's exports, and may answer with others", async () => {
  const { output } = await same({
    "eleventy.config.js": `export default (config) => config.addPreprocessor("twice", "11ty.js", (_, script) => ({
      render: (data) => script.render(data).repeat(2),
    }));`,
    "function.11ty.js": 'export default () => "f";',
    "class.11ty.js": 'export default class { render() { return "c"; } }',
    "text.11ty.js": 'export default "t";',
  });
  expect(Object.values(output).sort()).toEqual(["cc", "ff", "tt"]);
});

test("a permalink may be a Buffer, or a function that gives one", async () => {
  const page = (permalink) => `export const data = { permalink: ${permalink} }; export const render = () => "";`;
  const { output } = await same({
    "a.11ty.js": page('Buffer.from("/one.txt")'),
    "b.11ty.js": page('() => Buffer.from("/two.txt")'),
  });
  expect(Object.keys(output)).toEqual(["one.txt", "two.txt"]);
});
