import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FRONT_MATTER =
  /^\s*(?:---\w*[ \t]*\n(?:[\s\S]*?\n)??(?:---|\.\.\.)|\+\+\+\n[\s\S]*?\n\+\+\+|\{\n[\s\S]*?\n\})[ \t]*(?:\n|$)/;
const HIGHLIGHT_TAG = /^[ \t]*\{(?:%-?|\{<)\s*(?:highlight\s+["']?([\w+#-]+).*|(?:end|\/\s*)highlight\b.*)\}[ \t]*$/gm;
const RAW_TAG = /\{%-?\s*(?:end)?(?:raw|verbatim)\s*-?%\}/g;
const TEMPLATE_TAG = /\{%.*?%\}|\{\{.*?\}\}/g;
const OPENING = /^([ \t]*(?:(?:[-*+]|\d+[.)])[ \t]+)?)(`{3,}(?!.*`)|~{3,})[ \t]*([\w+#-]*)/;
const WORD = /[A-Za-z_]\w+/g;

/** A run of a document's lines: prose with the fences' own lines, or the code between them. */
interface Part {
  isCode: boolean;
  lines: string[];
}

/**
 * The bodies of `count` posts, from the Markdown in a folder. A larger folder is sampled evenly. A smaller one is gone
 * through again, with its code changed each time so that no cache gains by it.
 */
export function corpus(folder: string, count: number): string[] {
  const documents = markdownFiles(folder).map(bodyOf).filter(Boolean);
  if (documents.length === 0) throw new Error(`There is no Markdown in ${folder}.`);
  const step = Math.max(1, documents.length / count);
  const chosen = documents.slice(0, count).map((_, index) => split(documents[Math.floor(index * step)] as string));
  const vary = varier(chosen.flat().filter(({ isCode }) => isCode));
  return Array.from({ length: count }, (_, number) => {
    const round = Math.floor(number / chosen.length);
    const parts = chosen[number % chosen.length] as Part[];
    const lines = parts.flatMap((part) => (part.isCode && round > 0 ? vary(part.lines, round) : part.lines));
    return `${round > 0 ? `Post ${number}.\n\n` : ""}${lines.join("\n")}\n`;
  });
}

function markdownFiles(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return markdownFiles(path);
    return entry.isFile() && /\.(?:md|markdown)$/i.test(path) ? [path] : [];
  });
}

function bodyOf(file: string): string {
  const bytes = readFileSync(file);
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  const body = text.replace(/\r\n?/g, "\n").replaceAll("\0", "").replace(FRONT_MATTER, "");
  return body.replace(HIGHLIGHT_TAG, "```$1").replace(RAW_TAG, "").trim();
}

/**
 * Takes out what only the document's own generator could run: template tags, and all of a fence's line but its
 * language. Braces in fenced code stay, since keeping them from Liquid is work that Kit has on a real site.
 */
function split(body: string): Part[] {
  const parts: Part[] = [{ isCode: false, lines: [] }];
  let closing: RegExp | undefined;
  for (const line of body.split("\n")) {
    const { lines } = parts.at(-1) as Part;
    const [, lead, mark, language] = (!closing && OPENING.exec(line)) || [];
    if (mark) {
      lines.push(`${lead}${mark}${language}`);
      parts.push({ isCode: true, lines: [] });
      closing = new RegExp(`^[ \\t>]*${mark}+[ \\t]*$`);
    } else if (closing?.test(line)) {
      parts.push({ isCode: false, lines: [line] });
      closing = undefined;
    } else if (closing) {
      // Hugo runs its shortcodes even in code.
      lines.push(line.replace(/\{\{(?=[<%])/g, "{{ "));
    } else {
      const quotedFence = /^([ \t]*>[ \t>]*(?:`{3,}|~{3,})[ \t]*[\w+#-]*)[^`]*$/;
      lines.push(
        line
          .replace(quotedFence, "$1")
          .replace(TEMPLATE_TAG, "tag")
          .replace(/\{(?=[{%])/g, "{ "),
      );
    }
  }
  return parts;
}

/**
 * Gives a function that makes a block new, line by line, by renaming the rarest word of each. A line of common words
 * only, such as `} else {`, is left alone: those are keywords, and repeat on any site.
 */
function varier(blocks: Part[]): (lines: string[], round: number) => string[] {
  const uses = new Map<string, number>();
  for (const { lines } of blocks)
    for (const word of new Set(lines.join("\n").match(WORD))) uses.set(word, (uses.get(word) ?? 0) + 1);
  const usesOf = (word: string): number => uses.get(word) ?? 0;
  const common = Math.max(5, blocks.length / 20);
  return (lines, round) => {
    const varied = lines.map((line) => {
      const [rarest] = (line.match(WORD) ?? []).toSorted((a, b) => usesOf(a) - usesOf(b));
      if (!rarest || usesOf(rarest) > common) return line;
      return line.replace(WORD, (word) => (word === rarest ? `${word}${round}` : word));
    });
    const isNew = varied.some((line, index) => line !== lines[index]);
    return isNew ? varied : [...lines, `${/^\s*/.exec(lines[0] ?? "")?.[0]}x${round}`];
  };
}
