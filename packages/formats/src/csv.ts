import { faultAt, load, positionOf, type Reading } from "./reading.ts";

interface Row {
  cells: string[];
  /** Where it starts in the text. */
  offset: number;
  /** How many cells it has up to the last one that is filled. */
  width: number;
  badQuotes: boolean;
  /** Whether an empty row stands above it. */
  afterGap: boolean;
}

const MOST_TITLE_ROWS = 20;

/** A table as a spreadsheet saves it: an object for each row, by the names in its header. Every value is text. */
export function parseCsv(whole: string, reading: Reading): Record<string, string>[] {
  const [, declared] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  // Someone who types a table may put a space after each separator.
  const spaced = [", ", "; "].filter((each) => /.+/.exec(whole)?.[0].includes(each));
  const tables = (declared ? [declared] : [...spaced, ",", ";", "\t"]).map((delimiter) =>
    rowsOf(whole, delimiter).slice(declared ? 1 : 0),
  );
  const rows = tables.reduce((best, table) => (fit(table) > fit(best) ? table : best));
  const broken = rows.find((row) => row.badQuotes);
  const refuse = (row: Row, message: string, hint?: string): Error =>
    faultAt(reading, "invalid-csv", message, { line: positionOf(whole, row.offset).line, hint });
  if (broken) throw refuse(broken, "A quoted value in this row is never closed, or has text after its closing quote.");

  const start = headerIndex(rows);
  const header = rows[start];
  if (!header) return [];
  const names = header.cells.slice(0, header.width).map((name) => name.trim());
  const twice = names.find((name, index) => name && names.indexOf(name) !== index);
  if (twice) throw refuse(header, `Two columns are called "${twice}".`);
  const body = rows.slice(start + 1);
  const columns = [...names.entries()].filter(([index, name]) => name || body.some(({ cells }) => cells[index]));
  return body.map((row) => {
    if (row.width > names.length) {
      const message = `This row has ${row.width} values, and the header names ${names.length}.`;
      throw refuse(row, message, "Put quotes around a value that holds the separator.");
    }
    return Object.fromEntries(columns.map(([index, name]) => [name || `column${index + 1}`, row.cells[index] ?? ""]));
  });
}

/** A title above the header is narrower than the table, and either fills one cell or has an empty row below it. */
function headerIndex(rows: Row[]): number {
  const filled = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== "").length;
  let widestAbove = 0;
  let header = 0;
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS + 1).entries()) {
    const namesOnly = row.cells.every((cell) => !/^[\d.,-]+$/.test(cell));
    const standsOut = widestAbove === 1 || (row.afterGap && namesOnly && index < rows.length - 1);
    if (index > 0 && standsOut && filled(row) > widestAbove) {
      const table = rows.slice(index);
      const split = table.filter(({ cells }) => cells.length > 1).length;
      // Otherwise it is a table of one column, with a separator in one of its values.
      if (split > table.length / 2 && (split > 1 || (rows[0] as Row).cells.length > 1)) header = index;
    }
    widestAbove = Math.max(widestAbove, filled(row));
  }
  return header;
}

function rowsOf(text: string, delimiter: string): Row[] {
  const { parse } = load("papaparse") as typeof import("papaparse");
  const rows: Row[] = [];
  let offset = 0;
  let afterGap = false;
  parse<string[]>(text, {
    delimiter,
    step({ data: cells, errors, meta }) {
      const width = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
      if (width > 0) rows.push({ cells, offset, width, badQuotes: errors.length > 0, afterGap });
      afterGap = width === 0;
      offset = meta.cursor;
    },
  });
  return rows;
}

/** How well a separator fits: how many rows it splits into the same number of cells, and then how many cells. */
function fit(rows: Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells, badQuotes } of rows) {
    if (cells.length > 1 && !badQuotes) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  }
  // One row alone, below a header that it does not split, only happens to hold the character.
  const telling = [...counts].filter(([length, count]) => count > 1 || length === rows[0]?.cells.length);
  return Math.max(0, ...telling.map(([length, count]) => count + 1 - 1 / length));
}
