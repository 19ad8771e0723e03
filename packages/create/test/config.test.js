import { expect, test } from "vitest";
import { configWith, typed, withPlugin } from "../src/config.ts";

const IMPORT = 'import rss from "@kit/rss";\n';
const PRESET = 'import preset from "@kit/preset";\n';

test.for([
  [
    `${PRESET}import a from "a";\n\nexport default function (core) {\n  core.use(preset());\n  core.use(\n    a(),\n  );\n}\n`,
    `${PRESET}${IMPORT}import a from "a";\n\nexport default function (core) {\n  core.use(preset());\n  core.use(rss());\n  core.use(\n    a(),\n  );\n}\n`,
  ],
  [
    "// @ts-check\nexport default async (site: Core): Promise<void> => {\n\tif (a) {\n\t\tsite.use(b());\n\t}\n};\n",
    `// @ts-check\n${IMPORT}export default async (site: Core): Promise<void> => {\n\tsite.use(rss());\n\tif (a) {\n\t\tsite.use(b());\n\t}\n};\n`,
  ],
  [
    'export default function (core) {\n  a({ rss: "rss" });\n}\nfunction later(core) {\n  core.use(b());\n}\n',
    `${IMPORT}export default function (core) {\n  core.use(rss());\n  a({ rss: "rss" });\n}\nfunction later(core) {\n  core.use(b());\n}\n`,
  ],
])("a plugin is added to %j, with either kind of line end", ([config, expected]) => {
  expect(withPlugin(config, "rss")).toBe(expected);
  expect(withPlugin(config.replaceAll("\n", "\r\n"), "rss")).toBe(expected.replaceAll("\n", "\r\n"));
});

test.for([
  "",
  "module.exports = function (core) {\n};\n",
  "export default (core) => core.use(a());\n",
  "export default function ({ use }) {\n}\n",
  'import rss from "./rss.js";\nexport default function (core) {\n}\n',
])("the config %j is left to its author", (config) => {
  expect(withPlugin(config, "rss")).toBeUndefined();
});

test("a plugin gets the options that it cannot do without", () => {
  expect(withPlugin("export default (core) => {\n};\n", "locale-yaml")).toContain(
    'use(localeYaml({ locales: ["en"] }))',
  );
});

test("a config gets its type once", () => {
  const config = typed("export default function (kit) {\n}\n");
  expect(config).toBe('/** @param {import("@kit/core").Core} kit */\nexport default function (kit) {\n}\n');
  expect(typed(config)).toBe(config);
});

test("a site with no config is given one that takes more plugins", () => {
  expect(withPlugin(configWith("preset"), "rss")).toContain("  core.use(preset());\n  core.use(rss());\n}");
});
