import { faultAt, load, positionOf, type Reading } from "./reading.ts";

interface Row {
  cells: string[];
  /** Where it starts in the text. */
  offset: number;
  /** How many cells it has up to the last one that is filled. */
  width: number;
  badQuotes: boolean;
}

/** A table as a spreadsheet saves it: an object for each row, by the names in its header. Every value is text. */
export function parseCsv(whole: string, reading: Reading): Record<string, string>[] {
  const [, declared] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  const tables = (declared ? [declared] : [",", ";", "\t"]).map((delimiter) =>
    rowsOf(whole, delimiter).slice(declared ? 1 : 0),
  );
  const rows = tables.reduce((best, table) => (fit(table) > fit(best) ? table : best));
  const broken = rows.find((row) => row.badQuotes);
  const refuse = (row: Row, message: string, hint?: string): Error =>
    faultAt(reading, "invalid-csv", message, { line: positionOf(whole, row.offset).line, hint });
  if (broken) throw refuse(broken, "A quoted value in this row is never closed, or has text after its closing quote.");

  // A title above the header fills only its first cell.
  const start = Math.max(
    0,
    rows.findIndex((row) => row.width > 1),
  );
  const header = rows[start];
  if (!header) return [];
  const names = header.cells.slice(0, header.width).map((name) => name.trim());
  const twice = names.find((name, index) => name && names.indexOf(name) !== index);
  if (twice) throw refuse(header, `Two columns are called "${twice}".`);
  return rows.slice(start + 1).map((row) => {
    if (row.width > names.length) {
      const message = `This row has ${row.width} values, and the header names ${names.length}.`;
      throw refuse(row, message, "Put quotes around a value that holds the separator.");
    }
    return Object.fromEntries(names.map((name, index) => [name || `column${index + 1}`, row.cells[index] ?? ""]));
  });
}

function rowsOf(text: string, delimiter: string): Row[] {
  const { parse } = load("papaparse") as typeof import("papaparse");
  const rows: Row[] = [];
  let offset = 0;
  parse<string[]>(text, {
    delimiter,
    step({ data: cells, errors, meta }) {
      const width = cells.findLastIndex((cell) => cell.trim() !== "") + 1;
      if (width > 0) rows.push({ cells, offset, width, badQuotes: errors.length > 0 });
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
  return Math.max(0, ...Array.from(counts, ([length, count]) => count + 1 - 1 / length));
}
