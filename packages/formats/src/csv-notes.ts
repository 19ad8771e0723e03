import { type Doubt, isFigure, namesColumns, type Row } from "./csv-rows.ts";

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|totaa?le?|suma|итого|合計|合计):?$/i;

/** Warns of a row that is there for a spreadsheet's readers and is no data. It is kept, since this is only a guess. */
export function doubtNotes(header: Row, body: Row[], doubt: Doubt): void {
  const [first, ...below] = body;
  if (!first || below.length < 2) return;
  if (!first.cells.some(isFigure) && namesColumns(first, below)) {
    const hasGaps = header.cells.some((name, index) => index > 0 && isBlank(name) && !isBlank(first.cells[index]));
    const isUnits = first.cells.every((cell, index) => isBlank(cell) || isFigure(below[0]?.cells[index] ?? ""));
    if (hasGaps || isUnits) {
      const message = `Kit takes this row for data, but it looks like ${hasGaps ? "a second header" : "a row of units"}.`;
      doubt(first, message, "Give the table one row of column names, with only data below it.");
    }
  }
  const last = below.at(-1) as Row;
  if (isTotal(last, body.slice(0, -1))) {
    doubt(last, "Kit takes this row for data, but it looks like a total.", "If it is a total, remove it.");
  }
}

function isBlank(cell = ""): boolean {
  return cell.trim() === "";
}

/** A total says so, or leaves blank what all other rows fill and adds up a column. */
function isTotal({ cells }: Row, above: Row[]): boolean {
  if (!cells.some(isFigure)) return false;
  const isFilledAbove = (index: number): boolean => above.every((row) => !isBlank(row.cells[index]));
  const hasGaps = cells.some((cell, index) => isBlank(cell) && isFilledAbove(index));
  const isNamed = TOTAL.test(cells.find((cell) => !isBlank(cell))?.trim() ?? "");
  if (hasGaps === isNamed) return isNamed;
  // Ids and ranks, such as 1, 2 and 3, add up by chance.
  const least = isNamed ? 0 : 3;
  return cells.some((cell, index) => {
    const sum = above.reduce((total, row) => total + numberIn(row.cells[index]), 0);
    return sum > least && Math.abs(sum - numberIn(cell)) < 0.005;
  });
}

function numberIn(cell = ""): number {
  return Number(cell.replace(",", "."));
}
