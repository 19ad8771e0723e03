import type { CompiledJsx } from "@kit/contracts";
import { after, type Maybe, type Plugin, type Render, readOptions, type Template } from "@kit/core";
import { markMarkdown, type Span } from "@kit/placeholders";
import { childrenOf } from "./children.ts";
import { moduleOf } from "./module.ts";
import { codeIn } from "./parse.ts";

export type {} from "@kit/contracts";

/** Renders `.mdx` pages and layouts: Markdown with imports, expressions and JSX. */
export default function mdx(given: Record<string, never> = {}): Plugin {
  readOptions("mdx", {}, given);
  return {
    name: "mdx",
    tracked: true,
    needs: ["@kit/jsx", "@kit/markdown"],
    setup(core) {
      core.addEngine("mdx", { values: "liquid", compile });
    },
  };
}

/** The code goes to @kit/jsx and the rest to @kit/markdown, so that an MDX page has all that a Markdown page has. */
function compile(text: string, template: Template): Maybe<Render> {
  const { hooks, templates } = template.build;
  const { math = false } = (hooks.first("markdownSyntax", template.build) ?? {}) as { math?: boolean };
  const pieces = codeIn(text, math, template);
  if (pieces.length === 0) return templates.compile(text, ["md"], template);
  const spans = pieces.map(({ kind, name, start, end }, index): Span => {
    return { name, start, end, label: String(index), kind: kind === "start" || kind === "end" ? kind : "lone" };
  });
  const compiling = hooks.first("compileJsx", moduleOf(text, pieces, template.line), template) as Maybe<CompiledJsx>;
  return after(compiling, (jsx) => {
    const parts = jsx.exports.$parts as (() => unknown)[];
    return after(templates.compile(markMarkdown(text, spans), ["md"], template), (markdown): Render => {
      return (data, page) =>
        after(markdown(data, page), (html) =>
          jsx.render((tools) => childrenOf(String(html), pieces, parts, tools), data, page),
        );
    });
  });
}
