// Adds to satteri's HTML the parts of GitHub's syntax that it lacks, and gives its footnotes Kit's markup.

import * as markup from "../github/markup.ts";
import { stepAside } from "./satteri.ts";

/** Stands for the scope of footnote ids, which is known only once the page is. */
export const SCOPE = "\x02";

const HEADING = /<h([1-6])>((?:(?!<h[1-6]>).)*?)<\/h\1>/gs;
const HEADING_ID = new RegExp(`(?<![ \\t])${markup.HEADING_ID}$`, "u");
const QUOTE = new RegExp(`<blockquote>(?:\\n<p>${markup.ALERT}(</p>\\n|(?:<br>)?\\n))?|</blockquote>`, "gi");
const REFERENCE =
  /<sup><a href="#user-content-fn-[^"]*" id="[^"]*" data-footnote-ref aria-describedby="footnote-label">(\d+)<\/a><\/sup>/g;
const NOTES =
  '<section data-footnotes class="footnotes"><h2 class="sr-only" id="footnote-label">Footnotes</h2>\n<ol>\n';
const NOTE =
  /<li id="user-content-fn-[^"]*">\n| ?<a href="[^"]*" data-footnote-backref="" aria-label="Back to reference (\d+)(?:-(\d+))?"[^>]*>.*?<\/a>(?:\n(?: \n)?(?=<))?/g;

export function addGithub(html: string, source: string): string {
  let result = html;
  if (source.includes("{#")) result = headingIds(result, source);
  if (source.includes("[!")) result = alerts(result, source);
  if (source.includes("[^")) {
    if (hasOddFootnote(`\n${source}`)) stepAside("an unusual footnote");
    result = footnotes(result, source);
  }
  return result;
}

function headingIds(html: string, source: string): string {
  return html.replace(HEADING, (heading, level: string, text: string) => {
    const [ending, id] = HEADING_ID.exec(text) ?? [];
    if (!ending) return heading;
    if (/\\\{#/.test(source) || !source.includes(ending)) stepAside("an unusual heading id");
    return `<h${level} id="${id}">${text.slice(0, -ending.length)}</h${level}>`;
  });
}

function alerts(html: string, source: string): string {
  const open: string[] = [];
  const result = html.replace(QUOTE, (tag, kind?: string, title?: string, end?: string) => {
    if (!/^<\/?blockquote/.test(tag)) return tag;
    if (tag[1] === "/") return open.pop() ?? tag;
    open.push(kind ? "</div>" : "</blockquote>");
    if (!kind) return tag;
    if (title?.includes("<")) stepAside("an unusual alert");
    const heading = `<p class="markdown-alert-title">${title || markup.alertTitle(kind)}</p>`;
    return `<div class="${markup.alertClass(kind)}">\n${heading}\n${end === "</p>\n" ? "" : "<p>"}`;
  });
  const unusual = /\\\[!|\[![a-z]+(?:\\\]|\][:\\]|\].*\\\n)/i;
  if (/\[![a-z]+\\?\]/i.test(source) && unusual.test(source)) stepAside("an unusual alert");
  return result;
}

function footnotes(html: string, source: string): string {
  const at = html.lastIndexOf(NOTES);
  if (at < 0) return html;
  if (source.includes("user-content-fn")) stepAside("an unusual footnote");
  let number = 0;
  const notes = html.slice(at + NOTES.length).replace(NOTE, (_, note?: string, use = "1") => {
    return note ? markup.backLink(SCOPE, Number(note), Number(use)) : markup.noteOpen(SCOPE, ++number);
  });
  const uses: number[] = [];
  const whole = html.slice(0, at) + markup.NOTES_OPEN + notes;
  return whole.replace(REFERENCE, (_, note: string) => {
    const use = (uses[Number(note)] ?? 0) + 1;
    uses[Number(note)] = use;
    return markup.noteReference(SCOPE, Number(note), use);
  });
}

const NOTE_LABEL = /\[\^([^\]\n]*)\](:?)/g;

/** A label that the two read differently, a note inside another block, or a note that refers to a note. */
function hasOddFootnote(text: string): boolean {
  const notes = new Map<string, { label: string; at: number }>();
  const references: RegExpExecArray[] = [];
  for (const found of text.matchAll(NOTE_LABEL)) {
    const { 1: label = "", 2: colon, index: at } = found;
    const before = colon ? text.slice(text.lastIndexOf("\n", at) + 1, at) : undefined;
    if (before === undefined || /[^\s>*+\d.)-]/.test(before.replace(NOTE_LABEL, ""))) references.push(found);
    else if (!/^ {0,3}$/.test(before) || /[[\\\s`<]|^$/.test(label) || notes.has(label.toLowerCase())) return true;
    else notes.set(label.toLowerCase(), { label, at });
  }
  const starts = Array.from(notes.values(), ({ at }) => at);
  let next = 0;
  return references.some(({ 0: whole, 1: written = "", index }) => {
    const label = written.slice(written.lastIndexOf("[^") + 1).replace(/^\^/, "");
    const note = notes.get(label.trim().toLowerCase());
    if (!note) return false;
    while ((starts[next] ?? Infinity) < index) next++;
    const isInNote = next > 0 && !/\n[ \t]*\n {0,3}\S/.test(text.slice(starts[next - 1], index + 1));
    return isInNote || note.label !== written || text[index + whole.length] === "(";
  });
}
