import { listText } from "../../../model/display.ts";
import { LIMITS } from "../../../model/limits.ts";
import { quote } from "../../../model/number-text.ts";
import { filledCells, type Grid, type GridRow, isBlank, isNumeric, isText, widthOf } from "./grid.ts";
import { folded, headingOf } from "./names.ts";

const MOST_TITLE_ROWS = 30;
const TITLE_WORDS = /\b(?:matrix|table|transitions?|probabilities)\b|[=:]$|^#/i;

/** The number of cells that most rows have; on a tie, that of the later row. */
export function usualWidth(grid: Grid): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of grid) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    if ((counts.get(cells.length) ?? 0) >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}

const labelKey = (cell: string): string => folded(cell.replace(/^\s*(?:to|from)\b/i, ""));

/** How many rows come before the header, or before the numbers if there is no header. */
function titleCount(rows: Grid, width: number): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const headings = ({ cells }: GridRow): number => new Set(cells.map(headingOf).filter(Boolean)).size;
  const header = top.findIndex((row) => headings(row) >= 2 && row.cells.length >= width - 1);
  const numbers = top.findIndex(
    (row) => filledCells(row).length > 2 && row.cells.some(isNumeric) && row.cells.length === width,
  );
  if (header >= 0 && (numbers < 0 || header <= numbers)) return header;

  const labelsBelow = (index: number): Set<string> =>
    new Set(
      rows
        .slice(index + 1, index + LIMITS.states)
        .map((later) => filledCells(later)[0])
        .filter(isText)
        .map(labelKey),
    );

  /** Such a line is a header, however ragged, and must never be skipped. */
  function namesRows(row: GridRow, index: number): boolean {
    const [filled, labels] = [filledCells(row), labelsBelow(index)];
    const named = filled.filter((cell) => labels.has(labelKey(cell))).length;
    return named > 0 && 2 * named >= filled.length - 1;
  }

  function isTitle(row: GridRow, index: number): boolean {
    const filled = filledCells(row);
    const next = rows.at(index + 1);
    if (!next || !filled.some(isText) || namesRows(row, index)) return false;
    const numeric = filled.filter(isNumeric).length;
    if (filled.length === 1) return true;
    if (numeric > 1 && 2 * numeric >= filled.length) return false;
    const isHeader = (later: GridRow): boolean =>
      filledCells(later).length > 1 && !later.cells.some(isNumeric);
    if (isHeader(next) || top.some((later, k) => k > index && isHeader(later) && namesRows(later, k)))
      return true;
    const rowsAreNamed = labelsBelow(index).size > 0;
    if (!rowsAreNamed && TITLE_WORDS.test(filled.join(" "))) return true;
    return row.cells.length !== width && !(row.cells.length === width - 1 && rowsAreNamed);
  }
  return Math.max(
    0,
    top.findIndex((row, index) => !isTitle(row, index)),
  );
}

/** Drops the lines of prose above and below a table, and says which. Blank rows between them stay. */
export function withoutProse(grid: Grid, notices: string[]): Grid {
  const rows = withoutBlankRows(grid);
  const width = usualWidth(rows.filter((row) => row.cells.some(isNumeric)));
  const tableRows = rows
    .slice(0, MOST_TITLE_ROWS)
    .filter((row) => filledCells(row).length > 1 && row.cells.length <= width);
  const heads = new Set(tableRows.flatMap(filledCells).map(labelKey));
  const isFootnote = (row: GridRow): boolean => {
    const filled = filledCells(row);
    const isProse = filled.length === 1 || (row.cells.length !== width && !filled.some(isNumeric));
    return isProse && isText(filled[0]) && !heads.has(labelKey(filled[0]));
  };
  const end = rows.findLastIndex((row) => !isFootnote(row)) + 1;
  const start = titleCount(rows.slice(0, end), width);
  const skipped = [...rows.slice(0, start), ...rows.slice(end)];
  if (skipped.length) {
    notices.push(
      `Skipped as text around the table: ${listText(
        skipped.map((row) => `row ${row.number}, ${quote(filledCells(row).join(" "))}`),
        4,
      )}.`,
    );
  }
  const [after, before] = [rows[start - 1]?.number ?? 0, rows[end]?.number ?? Number.POSITIVE_INFINITY];
  return grid.filter(({ number }) => number > after && number < before);
}

export function withoutBlankColumns(grid: Grid): Grid {
  const used = new Set<number>();
  for (const { cells } of grid)
    for (let k = 0; k < cells.length; k++) if (!used.has(k) && !isBlank(cells[k])) used.add(k);
  return used.size === widthOf(grid)
    ? grid
    : grid.map(({ number, cells }) => ({ number, cells: cells.filter((_, k) => used.has(k)) }));
}

export const withoutBlankRows = (grid: Grid): Grid => grid.filter((row) => !row.cells.every(isBlank));
