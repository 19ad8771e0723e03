import { doubtNotes } from "./csv-notes.ts";
import { type Doubt, isBare, isFigure, namesColumns, type Row, type Split, splitRows } from "./csv-rows.ts";
import { faultAt, positionOf, type Reading, warnAt } from "./reading.ts";

const MOST_TITLE_ROWS = 20;

/** A table as a spreadsheet saves it: an object for each row, by the names in its header. Every value is text. */
export function parseCsv(whole: string, reading: Reading): Record<string, string>[] {
  const lineOf = (row: Row): number => positionOf(whole, row.offset).line;
  const refuse = (row: Row, message: string, hint?: string): Error =>
    faultAt(reading, "invalid-csv", message, { line: lineOf(row), hint });
  let doubted = false;
  const doubt: Doubt = (row, message, hint) => {
    if (!doubted) warnAt(reading, { code: "doubtful-csv", message, line: lineOf(row), hint });
    doubted = true;
  };
  const split = splitRows(whole, doubt);
  const { rows } = split;
  if (rows[0]?.cells[0]?.startsWith("```")) {
    throw refuse(rows[0], "This table is inside a Markdown code fence.", "Remove the lines of backticks.");
  }
  const broken = rows.find((row) => row.badQuotes);
  if (broken) throw refuse(broken, "A quoted value in this row is never closed, or has text after its closing quote.");

  const [header, ...body] = rows.slice(headerIndex(split, doubt));
  if (!header) return [];
  const names = header.cells.map((name) => name.trim());
  const twice = names.find((name, index) => name && names.indexOf(name) !== index);
  if (twice) throw refuse(header, `Two columns are called "${twice}".`);
  doubtNotes(header, body, doubt);
  const columns = [...names.entries()].filter(
    ([index, name]) => name || body.some(({ cells }) => cells[index]?.trim()),
  );
  return body.map((row) => {
    if (row.width > names.length) {
      const message = `This row has ${row.width} values, and the header names ${names.length}.`;
      throw refuse(row, message, "Put quotes around a value that holds the separator.");
    }
    return Object.fromEntries(columns.map(([index, name]) => [name || `column${index + 1}`, row.cells[index] ?? ""]));
  });
}

const filled = ({ cells }: Row): number => cells.filter((cell) => cell.trim() !== "").length;

/** Which row is the header: the first, unless it cannot be one and a title stands above a row that can. */
function headerIndex({ separator, rows }: Split, doubt: Doubt): number {
  const [first, second] = rows;
  if (!first || !second) return 0;
  const at = belowTitle(rows);
  const [header, ...body] = rows.slice(at) as [Row, ...Row[]];
  const isSetOff = header.afterGap || namesColumns(header, body);
  // The corner of a table whose rows have names is often blank.
  const namesLastColumn = rows.every((row) => row.width <= first.width);
  if (at === 0 || (namesLastColumn && !(header.afterGap && filled(first) < filled(header) - 1))) {
    if (second.afterGap && first.cells.some(isFigure) && namesColumns(second, rows.slice(2))) {
      doubt(first, "Kit takes this row for the header, but it looks like a title.", "If it is a title, remove it.");
    }
    return 0;
  }
  if (isSetOff) return at;
  const fitsAsItStands = rows.every((row) => row.width <= first.cells.length);
  const looksLikeData = header.cells.some((cell) => isFigure(cell) && !/^(?:19|20)\d\d$/.test(cell));
  const isProse = first.cells.length === 1 && !isBare({ separator, rows: [header] });
  if (looksLikeData || isProse) {
    if (fitsAsItStands)
      doubt(first, "This header does not name every column.", "Name them all, or put an empty line below a title.");
    return 0;
  }
  if (fitsAsItStands) {
    const hint = "Put an empty line below a title, or give every column of a header a name.";
    doubt(first, "Kit takes this row for a title, but it could be a header with blanks in it.", hint);
  }
  return at;
}

/** A title is narrower than the table, and either fills one cell or has an empty row below it. */
function belowTitle(rows: Row[]): number {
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
