import { createRequire } from "node:module";
import type * as Satteri from "satteri";

const require = createRequire(import.meta.url);

export type Node = Satteri.MdastNode;

/** Thrown where satteri's result may not be markdown-it's, with the reason in a few words, for the profile. */
export class StepAside {
  constructor(readonly reason: string) {}
}

export function stepAside(reason: string): never {
  throw new StepAside(reason);
}

/** `null` on a machine that satteri has no binary for. */
let library: typeof Satteri | null | undefined;

function satteri(): typeof Satteri {
  if (library === undefined) {
    try {
      library = require("satteri") as typeof Satteri;
    } catch {
      library = null;
    }
  }
  return library ?? stepAside("no binary for this machine");
}

/** satteri has tables and strikethrough only together with bare links and task lists. */
const DIALECTS = {
  commonmark: { features: { frontmatter: false, gfm: false } },
  tables: { features: { frontmatter: false, gfm: { footnotes: false } } },
  github: { features: { frontmatter: false, gfm: true } },
};

export type Dialect = keyof typeof DIALECTS;

export const toHtml = (text: string, dialect: Dialect): string =>
  satteri().markdownToHtml(text, DIALECTS[dialect]).html;

/** Three times the cost of `toHtml`, so only for the documents whose HTML leaves a question open. */
export const toTree = (text: string, dialect: Dialect): Node => satteri().markdownToMdast(text, DIALECTS[dialect]);
