import type { Plugin } from "@kit/core";
import { compileBlocks } from "./blocks.ts";
import { visit } from "./elements.ts";
import { assetUrl } from "./filter.ts";
import { Memory } from "./memory.ts";
import { type Options, settle } from "./options.ts";
import { cssOf, publishAll, stylesheetsOf } from "./publish.ts";
import { answerQuestions } from "./questions.ts";

export type {} from "@kit/contracts";

export type { Options };

/** Points the stylesheet links and scripts that name a source at its compiled, bundled, minified and hashed result. */
export default function assets(given: Options = {}): Plugin {
  const options = settle(given);
  return {
    name: "assets",
    tracked: true,
    setup(core) {
      const memory = new Memory(options);
      answerQuestions(core, memory, options);
      core.html("link, script", (element, page) => visit(element, page, memory, options));
      core.addFilter("asset", function (path) {
        return assetUrl(path, this.kitPage, memory);
      });
      if (options.bundles) core.on("bundled", (code, bundle, page) => compileBlocks(code, bundle, page, options));
      core.on("stylesheets", stylesheetsOf);
      core.on("stylesheet", (name, build) => cssOf(name, build, memory));
      core.on("finish", (build) => publishAll(build, memory));
      core.on("done", (_, build) => memory.tidy(build));
      core.on("preview", async (files, changed, build) => [...files, ...(await memory.redo(changed, build))]);
    },
  };
}
