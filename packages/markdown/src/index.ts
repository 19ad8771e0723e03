import { type Build, KitError, type Plugin, readOptions } from "@kit/core";
import { Documents, type Prepared } from "./documents.ts";
import { guessBlocks } from "./fences.ts";
import { renderText } from "./filter.ts";
import { warnOfLostCode } from "./lost-code.ts";
import { defaults, type Options } from "./options.ts";
import { CODE } from "./patterns.ts";
import { needsPre, protect } from "./protect.ts";

export type {} from "@kit/contracts";

export type { Options };

/** Renders `.md` files, and adds the `markdown` filter. */
export default function markdown(given: Options = {}): Plugin {
  const types = {
    pre: ["string", "boolean"],
    library: ["object"],
    gfm: ["boolean"],
    indentedCode: ["boolean"],
  } as const;
  const options = readOptions("markdown", defaults, given, types);
  const syntax = (["gfm", "indentedCode", "smartPunctuation"] as const).find((name) => options[name]);
  if (syntax && options.library && !("use" in options.library)) {
    throw new KitError("invalid-option", `The option "${syntax}" of markdown needs a "library" that is a markdown-it.`);
  }
  const prepared: Prepared = new WeakSet();
  const byBuild = new WeakMap<object, Documents>();
  const documentsOf = (build: Build): Documents =>
    byBuild.getOrInsertComputed(build.key, () => new Documents(build, options, prepared));
  const fresh = new Set<string>();
  return {
    name: "markdown",
    tracked: true,
    setup(core) {
      // A rebuild loads only the files that have changed.
      core.on("load", (source) => void fresh.add(source.path));
      core.on("data", ({ build, source, engines }) => {
        // Of a divided build, this process renders only some pages.
        if (source.engine !== "md" || !fresh.delete(source.path) || build.isDivided) return;
        const template = { build, file: source.path, line: source.line };
        const text = build.hooks.pipe("templateText", source.body, template, engines) as string;
        documentsOf(build).expect(source.path, text);
        const blocks = build.hooks.has("codeBlocksAhead") ? guessBlocks(source.body) : [];
        if (blocks.length > 0) return build.hooks.all("codeBlocksAhead", blocks, build);
      });
      core.on("markdownSyntax", () => ({
        code: CODE,
        indentedCode: options.indentedCode === true,
        math: options.math,
      }));
      core.on("finish", warnOfLostCode);
      core.on("done", (_, build) => byBuild.get(build.key)?.close());
      const protection = {
        protect: (text: string, pre: string, build: Build) => protect(text, pre, build, options),
        needsPre: (text: string, pre: string, build: Build) => needsPre(text, pre, build, options),
      };
      core.addEngine("md", {
        extensions: ["md", "markdown"],
        pre: options.pre || undefined,
        ...((options.protectCode || options.math || options.gfm !== false) && protection),
        compile: (text, template) => documentsOf(template.build).compile(text, template),
      });
      // From a plugin of its own, the filter gives way to any other of this common name.
      core.use({
        name: "markdown-filter",
        tracked: true,
        setup: (inner) =>
          inner.addFilter("markdown", function (text: unknown) {
            return renderText(text, this, documentsOf(this.kitPage.build));
          }),
      });
    },
  };
}
