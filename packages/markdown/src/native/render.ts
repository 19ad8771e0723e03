import type MarkdownIt from "markdown-it";
import { withoutCode } from "../fences.ts";
import { github, NOTE_SCOPE } from "../github/plugin.ts";
import { newLibrary, wholeAlt } from "../stock.ts";
import { liftCode, type Parts, plainBlock, renderAroundCode, restoreCode } from "./code.ts";
import { Disguised } from "./disguise.ts";
import { disputesIn } from "./disputes/index.ts";
import { passagesOf } from "./disputes/passages.ts";
import { addGithub, SCOPE } from "./github.ts";
import { liftHtml, restoreHtml } from "./html-blocks.ts";
import { BLOCK, withLineBreaks } from "./line-breaks.ts";
import { Mender } from "./markup.ts";
import { StepAside, stepAside } from "./satteri.ts";
import { occurs } from "./search.ts";

/** What markdown-it would make of a document, or the reason why only markdown-it can tell. */
export type Rendered = Parts | { reason: string };

/** The first six are used here as marks. The parsers differ on whether the others are spaces. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for.
const CONTROL = /[\0-\x05\v\f]/;
/** After a block that follows a definition at once, satteri misses the next list, however far on, unless it starts at 1. */
const BLOCK_AFTER_DEFINITION = /\]:.*\n(?![ \t]*(?:\n|$|\[[^\]\n]+\]:))/y;
const LIST_AS_TEXT = /<p>(?:\d+[.)]|[-+*])(?:\s|<\/p>)/;

/** Renders a document with satteri, to the bytes that markdown-it gives. It is pure, so any thread may run it. */
export function renderNatively(given: string, gfm: boolean): Rendered {
  const source = given.includes("\r") ? given.replace(/\r\n?/g, "\n") : given;
  try {
    if (CONTROL.test(source) || source.startsWith("\ufeff") || !source.isWellFormed()) stepAside("a control character");
    const markup = liftHtml(source);
    const { text, lifted } = liftCode(markup.text);
    const { html, blocks } = convert(text, gfm);
    settle(html, `\n${blocks.length > lifted.length ? withoutCode(text, blocks) : text}\n`, gfm);
    return { parts: restoreHtml(html, markup.lifted).split(BLOCK), blocks: restoreCode(blocks, lifted) };
  } catch (error) {
    if (error instanceof StepAside) return { reason: error.reason };
    throw error;
  }
}

function convert(text: string, gfm: boolean): { html: string; blocks: Parts["blocks"] } {
  const source = new Disguised(text);
  const dialect = gfm ? "github" : mayNeedTables(text) ? "tables" : "commonmark";
  let { parts, blocks } = renderAroundCode(source.text, dialect);
  let html = parts.join(BLOCK);
  if (text.includes("~") && html.includes("<del>")) {
    if (source.hideSingleTildes()) ({ parts, blocks } = renderAroundCode(source.text, dialect));
    html = source.showTildes(parts.join(BLOCK)).replace(/(?<=<\/?)del>/g, "s>");
  }
  if (!gfm && html.includes("task-list-item")) stepAside("a task list");
  if (!gfm && occurs("[^", /\[\^[^\]\n]+\]:/y, text)) stepAside("a footnote");
  if (occurs("]:", BLOCK_AFTER_DEFINITION, text) && LIST_AS_TEXT.test(html)) stepAside("an unusual link definition");
  html = new Mender(source.showTildes(source.text), gfm).mend(withLineBreaks(html, source.text));
  return source.reveal(gfm ? addGithub(html, source.text) : html, blocks);
}

/** Without them, satteri can be spared GitHub's other syntax, which it would then find and Kit would have to refuse. */
function mayNeedTables(text: string): boolean {
  return (
    occurs("~~", /(?<!(?:^|\n)[ \t]*~*)~~|~~(?!~)(?<!~~~)|~~+[^~\n]+~~/y, text) ||
    occurs("|", /(?<=-:?[ \t]*)\||\|[ \t]*:?-/y, text)
  );
}

/** A passage that starts after a blank line in a comment or script cannot be read alone. */
const STARTS_IN_HTML = /^(?:[^<]|<(?!!--|pre|script|style|textarea))*?(?:-->|<\/(?:pre|script|style|textarea)>)/;

const referees = new Map<boolean, MarkdownIt>();

/** Has both parsers render each disputed passage, which is much quicker than leaving the document to markdown-it. */
function settle(html: string, prose: string, gfm: boolean): void {
  let budget = Math.max(2000, prose.length / 2);
  for (const { reason, passage } of passagesOf(disputesIn(html, prose), prose)) {
    budget -= passage.length;
    if (budget < 0 || STARTS_IN_HTML.test(passage)) stepAside(reason);
    const referee = referees.get(gfm) ?? (gfm ? newLibrary().use(wholeAlt).use(github) : newLibrary());
    referees.set(gfm, referee);
    const { html, blocks } = convert(passage, gfm);
    const ours = html.split(BLOCK).reduce((done, part, index) => done + plainBlock(blocks[index - 1] as never) + part);
    const theirs = referee.render(passage, { [NOTE_SCOPE]: () => SCOPE });
    if (ours !== theirs) stepAside(reason);
  }
}
