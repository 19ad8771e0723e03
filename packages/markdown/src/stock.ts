import { createRequire } from "node:module";
import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";

const require = createRequire(import.meta.url);

/** markdown-it as a site's `options` and `markdown` hook find it. */
export function newLibrary(options?: import("markdown-it").Options): MarkdownIt {
  const create = require("markdown-it") as typeof MarkdownIt;
  // Indented markup from templates is common, and indented code is rare.
  return create({ html: true, ...options }).disable("code");
}

/** markdown-it drops code spans, entities and escaped characters from an image's `alt`. CommonMark keeps their text. */
export function wholeAlt({ renderer }: MarkdownIt): void {
  const asText = renderer.renderInlineAsText.bind(renderer);
  const plain = (token: Token): Token =>
    ["code_inline", "text_special"].includes(token.type) ? ({ type: "text", content: token.content } as Token) : token;
  renderer.renderInlineAsText = (tokens, options, env) => asText(tokens.map(plain), options, env);
}
