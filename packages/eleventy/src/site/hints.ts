import type { Core } from "@kit/core";

/** The official plugins that do for an Eleventy site what these packages of Kit's do. */
const PLUGINS: Record<string, string> = {
  ejs: "@11ty/eleventy-plugin-ejs",
  highlight: "@11ty/eleventy-plugin-syntaxhighlight",
  pug: "@11ty/eleventy-plugin-pug",
  rss: "@11ty/eleventy-plugin-rss",
  webc: "@11ty/eleventy-plugin-webc",
};

/** Kit's hint for a missing name is to run `kit add`, which an Eleventy site cannot. */
export function useHints(core: Core): void {
  core.on("done", ({ errors }) => {
    for (const error of errors) {
      const name = /kit add ([\w-]+)/.exec(error.hint ?? "")?.[1];
      if (name) error.hint = hintFor(name);
    }
  });
}

function hintFor(name: string): string {
  if (name === "bundle") return "Add the bundle in the config, with addBundle.";
  if (PLUGINS[name]) return `It may be from ${PLUGINS[name]}, which the config must add with addPlugin.`;
  return "Add it in the config, or add the plugin that has it.";
}
