import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { type All, after, type Build, type First, overlay, type Plugin, readOptions, type Source } from "@kit/core";
import type MarkdownIt from "markdown-it";
import { Ahead } from "./ahead.ts";
import { askForBlocks, waitingForBlocks } from "./code-blocks.ts";
import { guessBlocks } from "./fences.ts";
import { renderNatively } from "./native.ts";
import { protectCode } from "./protect.ts";

const require = createRequire(import.meta.url);

declare module "@kit/core" {
  interface Hooks {
    /** markdown-it is about to be used for the first time in a build: add its plugins and set its options. */
    markdown: All<[library: MarkdownIt, build: Build]>;
    /** The whole HTML of a fenced block. `code` ends with its line break, and `info` is the text after the fence. */
    codeBlock: First<string, [code: string, info: string, build: Build]>;
    /** A hint, while pages load: `codeBlock` will probably be asked for these. */
    codeBlocksAhead: All<[blocks: { code: string; info: string }[], build: Build]>;
  }
}

export interface Options {
  /** The engine that renders the text before Markdown does, or `false` for none. */
  pre?: string | false;
  /** Keep template syntax in code fences and code spans as typed. */
  protectCode?: boolean;
  /** Options for markdown-it, over `{ html: true }`. */
  options?: import("markdown-it").Options;
  /** A markdown-it of your own, or anything with its `render`. */
  library?: Pick<MarkdownIt, "render">;
  /** While markdown-it is as it comes, render the documents that are sure to come out the same with faster native code. */
  native?: boolean;
}

const defaults = {
  pre: "liquid" as string | false,
  protectCode: true,
  options: {} as NonNullable<Options["options"]>,
  library: undefined as Options["library"],
  native: true,
};

/** Renders `.md` files with markdown-it. */
export default function markdown(given: Options = {}): Plugin {
  const options = readOptions("markdown", defaults, given, { pre: ["string", "boolean"], library: ["object"] });
  const isStock = options.native && !options.library && Object.keys(options.options).length === 0;
  let ownIsReady = false;
  const open = (build: Build): MarkdownIt | Promise<MarkdownIt> => {
    // The site's own library outlives the build, and must not get its plugins twice.
    if (ownIsReady) return options.library as MarkdownIt;
    ownIsReady = options.library !== undefined;
    const library = (options.library ?? stockLibrary(options.options)) as MarkdownIt;
    if (build.hooks.has("codeBlock")) askForBlocks(library, build);
    return after(build.hooks.all("markdown", library, build), () => library);
  };
  const isNative = (build: Build): boolean => isStock && !build.hooks.has("markdown");
  const aheads = new WeakMap<Build, Ahead>();
  const fresh = new WeakSet<Source>();
  return {
    name: "markdown",
    setup(core) {
      core.on("start", (build) => {
        // A rebuild renders few pages, and reads no more than those.
        const { history, incremental } = build.options;
        if (isNative(build) && !history && !incremental && availableParallelism() > 1) aheads.set(build, new Ahead());
      });
      // A rebuild loads only the files that have changed.
      core.on("load", (source) => void fresh.add(source));
      core.on("data", ({ build, source }) => {
        if (source.engine !== "md" || !fresh.delete(source)) return;
        aheads.get(build)?.add(source.path, source.body);
        const blocks = build.hooks.has("codeBlocksAhead") ? guessBlocks(source.body) : [];
        if (blocks.length > 0) return build.hooks.all("codeBlocksAhead", blocks, build);
      });
      core.on("done", (_, build) => aheads.get(build)?.close());
      core.addEngine("md", {
        extensions: ["md", "markdown"],
        pre: options.pre || undefined,
        protect: options.protectCode ? protectCode : undefined,
        compile(text, { build, file }) {
          const early = aheads.get(build)?.take(file, text);
          const native = early === undefined && isNative(build) ? renderNatively(text) : early;
          if (typeof native === "string" && !(native.includes("<pre") && build.hooks.has("codeBlock")))
            return Object.assign(() => native, { pure: true });
          const library = build.value("markdown-it", () => open(build)).get();
          // Plugins read the page's data from `env`, and keep their own notes there.
          // If a plugin has to wait for a value, only this is run again, and not the engine before it.
          return (data) => waitingForBlocks(() => library.render(text, overlay(data, { references: undefined })));
        },
      });
    },
  };
}

function stockLibrary(options: Options["options"]): MarkdownIt {
  const create = require("markdown-it") as typeof MarkdownIt;
  // Indented markup from templates is common, and indented code is rare.
  return create({ html: true, ...options }).disable("code");
}
