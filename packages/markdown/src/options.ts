import type MarkdownIt from "markdown-it";

export interface Options {
  /** The engine that renders the text before Markdown does, or `false` for none. */
  pre?: string | false;
  /** Keep template syntax in code fences and code spans as typed. */
  protectCode?: boolean;
  /** Options for markdown-it, over `{ html: true }`. */
  options?: import("markdown-it").Options;
  /** A markdown-it of your own, or anything with its `render`. */
  library?: Pick<MarkdownIt, "render">;
  /** While markdown-it is as it comes, render documents with faster native code, to the same DOM. */
  native?: boolean;
  /** GitHub's footnotes, task lists, bare links and alerts, and `{#id}` on headings. Default: on, unless the site configures markdown-it. */
  gfm?: boolean;
  /** Turn `$…$` and `$$…$$` into MathML. */
  math?: boolean;
}

export const defaults = {
  pre: "liquid" as string | false,
  protectCode: true,
  options: {} as NonNullable<Options["options"]>,
  library: undefined as Options["library"],
  native: true,
  gfm: undefined as boolean | undefined,
  math: false,
};

export type Settings = typeof defaults;
