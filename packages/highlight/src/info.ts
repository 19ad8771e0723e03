/** Lines, as ranges that count from 1. */
type Ranges = [first: number, last: number][];

/** A block of code, and what the text after its fence asks for. */
export interface Block {
  code: string;
  language: string;
  /** The lines that get each class. */
  marks: Record<"highlighted" | "added" | "removed", Ranges>;
  title?: string;
  /** All that follows the language, for transformers. */
  meta: string;
}

const TITLE = /(?:^|\s)title=(?:"([^"]*)"|'([^']*)'|([^\s"']+))/;
const CHANGES = /(?:^|\s)(ins|del)=\{([\d\s,-]*)\}/g;

/**
 * Reads `js`, `js {1,3-4}`, or Eleventy's `js/0,2-3`, which counts from 0. With `annotations` it also reads
 * `title="a.js"`, `ins={1}`, `del={2}` and `diff-js`.
 */
export function readBlock(code: string, info: string, annotations: boolean): Block {
  const [, name = "", fromZero, meta = ""] = /^\s*([^\s{/]*)(?:\/(\S*))?\s*(.*)$/s.exec(info) ?? [];
  const marks: Block["marks"] = { highlighted: [], added: [], removed: [] };
  const block: Block = { code, language: name.toLowerCase(), marks, meta: meta.trim() };
  const rest = annotations ? takeAnnotations(block) : meta;
  const list = fromZero?.split("/")[0] ?? /\{([\d\s,-]+)\}/.exec(rest)?.[1];
  if (list) marks.highlighted = rangesIn(list, fromZero === undefined ? 0 : 1);
  return block;
}

/** Fills in a block's title and changed lines, and gives the rest of its `meta`. */
function takeAnnotations(block: Block): string {
  if (/^diff-./.test(block.language)) takeSigns(block);
  const title = TITLE.exec(block.meta);
  block.title = title?.[1] || title?.[2] || title?.[3];
  return block.meta.replace(TITLE, "").replace(CHANGES, (_, kind: string, list: string) => {
    block.marks[kind === "ins" ? "added" : "removed"].push(...rangesIn(list, 0));
    return "";
  });
}

/** Turns the `+` and `-` that start a diff's lines into marks, so that what is left is code in its language. */
function takeSigns(block: Block): void {
  const lines = block.code.split("\n");
  // People write the signs in a column of their own, with a space after them or not, or only on the changed lines.
  const columns = [/^(?:[-+ ](?: |$)|$)/, /^(?:[-+ ]|$)/];
  const hasSigns = lines.some((line) => /^[-+]/.test(line));
  const column = (hasSigns && columns.find((each) => lines.every((line) => each.test(line)))) || undefined;
  const isSpaced = lines.every((line) => !/^[-+](?!$| )/.test(line)) && lines.some((line) => /^[-+] \S/.test(line));
  const bare = lines.map((line, index) => {
    if (line[0] === "+" || line[0] === "-")
      block.marks[line[0] === "+" ? "added" : "removed"].push([index + 1, index + 1]);
    return line.replace(column ?? (isSpaced ? /^[-+] ?/ : /^[-+]/), "");
  });
  block.code = bare.join("\n");
  block.language = block.language.slice("diff-".length);
}

function rangesIn(list: string, shift: number): Ranges {
  return Array.from(list.matchAll(/(\d+)(?:\s*-\s*(\d+))?/g), ([, first, last = first]) => [
    Number(first) + shift,
    Number(last) + shift,
  ]);
}

/** The classes, beside `line`, of each line that has some, by its index. */
export function lineClasses({ marks }: Block, count: number): (string | undefined)[] {
  const classes: (string | undefined)[] = [];
  for (const [name, ranges] of Object.entries(marks)) {
    for (const [first, last] of ranges) {
      for (let index = Math.max(first, 1) - 1; index < Math.min(last, count); index++)
        if (!classes[index]?.endsWith(name)) classes[index] = classes[index] ? `${classes[index]} ${name}` : name;
    }
  }
  return classes;
}
