import { createRequire } from "node:module";
import type MarkdownIt from "markdown-it";
import type { StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { addressOf, nextBareLink, type Span } from "./bare-links.ts";
import * as markup from "./markup.ts";

const require = createRequire(import.meta.url);

/** The key of markdown-it's `env` for a function that gives what tells this document's footnotes from others'. */
export const NOTE_SCOPE = Symbol("footnote scope");

const ALERT = new RegExp(`^${markup.ALERT}[ \\t]*(?:\\n[ \\t]*|$)`, "i");
const HEADING_ID = new RegExp(`(?<![ \\t])${markup.HEADING_ID}$`, "u");
/** Where markdown-it's `text` rule stops. */
const NEXT_MARK = /[\n!#$%&*+\-:<=>@[\\\]^_`{}~]/g;

/** Teaches markdown-it GitHub's syntax. Footnotes and bare links that the site has set up itself are left to it. */
export function github(library: MarkdownIt): void {
  library.core.ruler.before("inline", "kit_alerts", alerts);
  library.core.ruler.before("inline", "kit_tasks", tasks);
  library.core.ruler.after("inline", "kit_heading_ids", headingIds);
  library.renderer.rules.kit_checkbox = (tokens, index) => markup.checkbox(tokens[index]?.meta);
  if (!library.options.linkify) library.inline.ruler.before("text", "kit_bare_links", bareLink);
  if (!library.renderer.rules.footnote_ref) footnotes(library);
}

function footnotes(library: MarkdownIt): void {
  library.use(require("markdown-it-footnote")).disable("footnote_inline");
  // A note ends a quotation or table before it, as it does a paragraph.
  library.block.ruler.after("footnote_def", "kit_note_ahead", startsNote, { alt: ["blockquote"] });
  library.core.ruler.before("inline", "kit_note_case", matchNotesInAnyCase);
  library.core.ruler.before("footnote_tail", "kit_note_labels", ({ env }) => {
    for (const note of env.footnotes?.list ?? []) note.label = env.footnotes.labelOf?.(note.label) ?? note.label;
  });
  const { rules } = library.renderer;
  for (const [name, render] of Object.entries({
    footnote_ref: markup.noteReference,
    footnote_open: markup.noteOpen,
    footnote_anchor: markup.backLink,
  })) {
    rules[name] = (tokens, index, _, env) => {
      const { id, subId } = (tokens[index] as Token).meta;
      return render(env?.[NOTE_SCOPE]?.() ?? "text", id + 1, subId + 1);
    };
  }
  rules.footnote_block_open = () => markup.NOTES_OPEN;
  rules.footnote_block_close = () => markup.NOTES_CLOSE;
}

/** On GitHub `[^Tide]` refers to the note `[^tide]`. markdown-it-footnote looks a label up in `refs`, after a colon. */
function matchNotesInAnyCase({ env: { footnotes } }: StateCore): void {
  if (!footnotes?.refs) return;
  const refs: Record<string, number> = footnotes.refs;
  const folded = new Map(Object.keys(refs).map((key) => [key.toLowerCase(), key]));
  const keyOf = (key: string): string => (key in refs ? key : (folded.get(key.toLowerCase()) ?? key));
  footnotes.labelOf = (label: string): string => keyOf(`:${label}`).slice(1);
  footnotes.refs = new Proxy(refs, {
    get: (_, key: string) => refs[keyOf(key)],
    set: (_, key: string, value) => Reflect.set(refs, keyOf(key), value),
  });
}

function startsNote({ src, bMarks, eMarks }: StateBlock, line: number, _: number, silent: boolean): boolean {
  return silent && /^ {0,3}\[\^[^\s\]]+\]:/.test(src.slice(bMarks[line], eMarks[line]));
}

function alerts(state: StateCore): void {
  const tokens: Token[] = [];
  const quotes: Token[] = [];
  for (let index = 0; index < state.tokens.length; index++) {
    const token = state.tokens[index] as Token;
    tokens.push(token);
    if (token.type === "blockquote_close") token.tag = quotes.pop()?.tag ?? token.tag;
    if (token.type !== "blockquote_open") continue;
    quotes.push(token);
    const text = paragraphAt(state.tokens, index + 1);
    const [line, kind = "", title] = ALERT.exec(text?.content ?? "") ?? [];
    if (!text || !line) continue;
    token.tag = "div";
    token.attrJoin("class", markup.alertClass(kind));
    const opening = new state.Token("paragraph_open", "p", 1);
    const closing = new state.Token("paragraph_close", "p", -1);
    opening.block = closing.block = true;
    opening.attrSet("class", "markdown-alert-title");
    const content = title || markup.alertTitle(kind);
    tokens.push(opening, Object.assign(new state.Token("inline", "", 0), { content, children: [] }), closing);
    text.content = text.content.slice(line.length);
    if (!text.content) index += 3;
  }
  state.tokens = tokens;
}

function tasks({ tokens, Token }: StateCore): void {
  const lists: Token[] = [];
  tokens.forEach((token, index) => {
    if (token.type.endsWith("_list_open")) lists.push(token);
    if (token.type.endsWith("_list_close")) lists.pop();
    const text = token.type === "list_item_open" ? paragraphAt(tokens, index + 1) : undefined;
    const [box, mark] = (text && /^\[([ xX])\](?=[ \t\n])/.exec(text.content)) ?? [];
    if (!text || !box) return;
    text.content = text.content.slice(box.length);
    text.children?.push(Object.assign(new Token("kit_checkbox", "", 0), { meta: mark !== " " }));
    token.attrJoin("class", "task-list-item");
    lists.at(-1)?.attrSet("class", "contains-task-list");
  });
}

function paragraphAt(tokens: Token[], index: number): Token | undefined {
  return tokens[index]?.type === "paragraph_open" ? tokens[index + 1] : undefined;
}

function headingIds({ tokens }: StateCore): void {
  tokens.forEach((token, index) => {
    const text = token.type === "heading_open" ? tokens[index + 1] : undefined;
    const last = text?.children?.at(-1);
    const id = last?.type === "text" ? HEADING_ID.exec(last.content)?.[1] : undefined;
    if (!text || !last || !id) return;
    token.attrSet("id", id);
    for (const each of [text, last]) each.content = each.content.replace(HEADING_ID, "");
  });
}

const nextLinks = new WeakMap<StateInline, Span | undefined>();

function bareLink(state: StateInline, silent: boolean): boolean {
  // markdown-it is silent while it looks for the end of a link's text, which a bare link must not swallow.
  if (silent) return false;
  const { src, pos, md } = state;
  let link = nextLinks.get(state);
  if (link ? link.start < pos : !nextLinks.has(state)) {
    link = nextBareLink(src, pos);
    nextLinks.set(state, link);
  }
  if (!link || link.end > state.posMax) return false;
  // The `text` rule would run past the link's start, unless there is a mark before it.
  NEXT_MARK.lastIndex = pos;
  if (NEXT_MARK.test(src) && NEXT_MARK.lastIndex <= link.start) return false;
  if (isInLink(state.tokens)) return false;
  state.pending += src.slice(pos, link.start);
  const label = src.slice(link.start, link.end);
  const opening = Object.assign(state.push("link_open", "a", 1), { markup: "linkify", info: "auto" });
  opening.attrSet("href", md.normalizeLink(addressOf(label)));
  state.push("text", "", 0).content = label;
  Object.assign(state.push("link_close", "a", -1), { markup: "linkify", info: "auto" });
  state.pos = link.end;
  return true;
}

function isInLink(tokens: Token[]): boolean {
  const isLinkTag = ({ type, content }: Token): boolean =>
    type.startsWith("link_") || (type === "html_inline" && /^<\/?a[\s>]/i.test(content));
  const last = tokens.findLast(isLinkTag);
  return last !== undefined && last.type !== "link_close" && !last.content.startsWith("</");
}
