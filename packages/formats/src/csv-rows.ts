import { load } from "./reading.ts";

/** A row that is not empty. */
export interface Row {
  cells: string[];
  /** Where it starts in the text. */
  offset: number;
  /** How many cells it has up to the last one that is filled. */
  width: number;
  badQuotes: boolean;
  /** Whether an empty row stands above it. */
  afterGap: boolean;
}

/** The rows that one separator makes of a text. */
export interface Split {
  separator: string;
  rows: Row[];
}

/** Reports a guess that could be wrong. */
export type Doubt = (row: Row, message: string, hint: string) => void;

const DECLARE = 'To settle it, make the first line "sep=" and the separator.';

/** Splits a text at its separator: the one that it declares, or that makes a table of it as it stands, or fits best. */
export function splitRows(text: string, doubt: Doubt): Split {
  const [, declared] = /^sep=(.)\r?\n/i.exec(text) ?? [];
  if (declared) return { separator: declared, rows: splitAt(text, declared).rows.slice(1) };
  const firstLine = /\S.*/.exec(text)?.[0] ?? "";
  // Someone who types a table may put a space after each separator.
  const typed = ["; ", ", ", "|"].filter((each) => firstLine.includes(each));
  const separators = [...typed, "\t", ";", ","].filter((each) => each === "," || text.includes(each));
  const splits = separators.map((separator) => (separator.length > 1 ? splitTyped : splitAt)(text, separator));
  const commas = splits.at(-1) as Split;

  const tables = splits.filter(isRectangle).sort((a, b) => strength(b) - strength(a));
  const [table, rival] = tables;
  if (table) {
    if (
      rival &&
      table.separator !== "\t" &&
      rival.separator[0] !== table.separator[0] &&
      isBare(rival) === isBare(table)
    ) {
      const message = `Both "${table.separator}" and "${rival.separator}" could be the separator. Kit takes "${table.separator}".`;
      doubt(table.rows[0] as Row, message, DECLARE);
    }
    return table;
  }
  const fitting = splits.reduce((most, split) => (fit(split) > fit(most) ? split : most));
  const best = fit(fitting) > 0 ? fitting : commas;
  const isOneColumn = commas.rows.every((row) => row.cells.length === 1 && !row.badQuotes);
  if (!isOneColumn || best.separator !== ";" || best.rows[0]?.cells.length !== 1) return best;
  return oneColumnOrTitled(commas, best, doubt);
}

/** The first line has no semicolon and later ones do: it is the header of one column, or the title of a table. */
function oneColumnOrTitled(column: Split, table: Split, doubt: Doubt): Split {
  const at = table.rows.findIndex((row) => row.cells.length > 1);
  const [header, ...body] = table.rows.slice(at) as [Row, ...Row[]];
  if (header.afterGap) return table;
  if (!isBare({ separator: ";", rows: [header] }) || body.some((row) => row.cells.length === 1)) return column;
  if (namesColumns(header, body)) return table;
  const first = table.rows[0] as Row;
  const isTitle = /\S\s+\S/.test(first.cells[0] as string);
  const message = isTitle
    ? "Kit takes this line for a title, but it could be the header of a single column."
    : "Kit takes this line for the header of a single column, but it could be the title of a table.";
  doubt(
    first,
    message,
    isTitle ? "Put an empty line below a title." : `Put an empty line below a title, or "sep=," above a header.`,
  );
  return isTitle ? table : column;
}

/** Whether a cell is a number, an amount, a date or a time. */
export function isFigure(cell: string): boolean {
  return /^\P{L}*\d\P{L}*$/u.test(cell.slice(0, 40));
}

/** Whether a row has a word above a column of figures, as only a header does. */
export function namesColumns(row: Row, body: Row[]): boolean {
  const isFigures = (index: number): boolean =>
    body.some(({ cells }) => cells[index]) && body.every(({ cells }) => !cells[index] || isFigure(cells[index]));
  return row.cells.some((cell, index) => cell.trim() !== "" && !isFigure(cell) && isFigures(index));
}

/** Whether the separator stands in the first row with no space after it. In prose, a comma or semicolon has one. */
export function isBare({ separator, rows: [first] }: Split): boolean {
  return separator.length === 1 && (first?.cells.slice(1).some((cell) => !cell.startsWith(" ")) ?? false);
}

function isRectangle({ rows }: Split): boolean {
  const count = rows[0]?.cells.length ?? 0;
  return count > 1 && rows.every((row) => row.cells.length === count && !row.badQuotes);
}

/** Tabs are never prose. Then come separators with no space after them, and then those that make more columns. */
function strength(split: Split): number {
  const { separator, rows } = split;
  const rank = separator === "\t" ? 3 : separator === "|" ? 0 : isBare(split) ? 2 : 1;
  return rank - 1 / (rows[0] as Row).cells.length;
}

/** How well a separator fits: how many rows it splits into the same number of cells, and then how many cells. */
function fit({ rows }: Split): number {
  const counts = new Map<number, number>();
  for (const { cells, badQuotes } of rows) {
    if (cells.length > 1 && !badQuotes) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  // One row alone, below a header that it does not split, only happens to hold the character.
  const telling = [...counts].filter(([length, count]) => count > 1 || length === rows[0]?.cells.length);
  return Math.max(0, ...telling.map(([length, count]) => count + 1 - 1 / length));
}

/** The space after a separator is often left out before a quote, since spreadsheets would not see the quote otherwise. */
function splitTyped(text: string, separator: string): Split {
  const spaced = splitAt(text, separator);
  const mark = separator.trim();
  if (!spaced.rows.some(({ cells }) => cells.some((cell) => cell.includes(`${mark}"`)))) return spaced;
  const bare = splitAt(text, mark);
  if (!isRectangle(bare)) return spaced;
  const unspaced = (cell: string, index: number): string => (index > 0 ? cell.replace(/^ /, "") : cell);
  return { separator, rows: bare.rows.map((row) => ({ ...row, cells: row.cells.map(unspaced) })) };
}

function splitAt(text: string, separator: string): Split {
  const { parse } = load("papaparse") as typeof import("papaparse");
  const rows: Row[] = [];
  let offset = 0;
  let afterGap = false;
  parse<string[]>(text, {
    delimiter: separator,
    step({ data: cells, errors, meta }) {
      const width = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
      if (width > 0) rows.push({ cells, offset, width, badQuotes: errors.length > 0, afterGap });
      afterGap = width === 0;
      offset = meta.cursor;
    },
  });
  return { separator, rows };
}
