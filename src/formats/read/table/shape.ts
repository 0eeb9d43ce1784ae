import { parseNumber } from "../../../model/number-text.ts";
import { toNumber, ZERO } from "../../../model/rational.ts";
import { InputError } from "../reading.ts";
import { type Grid, type GridRow, isBlank, isNumeric, isText, refuseRagged, widthOf } from "./grid.ts";
import { folded, headingOf } from "./names.ts";
import { usualWidth, withoutBlankColumns, withoutBlankRows } from "./trim.ts";

/** Where the names are in a matrix or a sheet. */
export interface Shape {
  readonly header: GridRow | null;
  readonly body: Grid;
  readonly labelColumn: number | null;
}

export const roughSum = (cells: readonly string[]): number =>
  cells.reduce((sum, cell) => sum + (cell === "0" ? 0 : toNumber(parseNumber(cell).value ?? ZERO)), 0);

const isDistribution = (cells: readonly string[]): boolean =>
  [1, 100].some((whole) => Math.abs(roughSum(cells) / whole - 1) <= 0.02);

const firstCells = (grid: Grid): string[] => grid.map(({ cells }) => cells[0] ?? "");
const isMostlyText = (cells: readonly string[]): boolean =>
  2 * cells.filter(isText).length > cells.filter((cell) => !isBlank(cell)).length;
const isDistinct = (cells: readonly string[]): boolean =>
  !cells.some(isBlank) && new Set(cells.map((cell) => cell.trim())).size === cells.length;

function namesRows(heads: readonly string[], body: Grid): boolean {
  const keys = new Set(heads.map(folded));
  return (
    body.length > 0 &&
    isDistinct(heads) &&
    isDistinct(firstCells(body)) &&
    firstCells(body).every((cell) => keys.has(folded(cell)))
  );
}

/** R and pandas leave the corner cell out, so that the header is one cell short. */
function withCorner(grid: Grid): Grid {
  const [first, ...body] = grid;
  if (!body.length || first.cells.length !== usualWidth(body) - 1) return grid;
  const isHeader =
    namesRows(first.cells, body) || (first.cells.every(isText) && headingOf(first.cells[0]) !== "from");
  return isHeader ? [{ ...first, cells: ["", ...first.cells] }, ...body] : grid;
}

function hasHeader([first, ...body]: Grid): boolean {
  const [corner, ...heads] = first.cells;
  if (heads.some(isText))
    return (
      headingOf(corner) !== undefined ||
      isBlank(corner) ||
      2 * first.cells.filter(isText).length > first.cells.length ||
      !body.some(({ cells }) => cells.length === body.length + 1)
    );
  if (!body.length || !isDistinct(heads)) return false;
  // Numbers as the names of states.
  if (isNumeric(corner))
    return (
      body.length === first.cells.length &&
      isDistinct(first.cells) &&
      first.cells.every((cell) => /^\s*-?\d+\s*$/.test(cell))
    );
  if (isText(corner))
    return headingOf(corner) === "from" || namesRows(heads, body) || body.length === heads.length;
  const allRowsSum = [first, ...body].every(({ cells }) => isDistribution(cells));
  return (
    isMostlyText(firstCells(body)) ||
    (!allRowsSum &&
      (namesRows(heads, body) ||
        (heads.every((cell) => /^\s*\d+\s*$/.test(cell)) &&
          !isDistribution(heads) &&
          isDistinct(firstCells(body)))))
  );
}

function labelColumnOf(header: GridRow | null, body: Grid): number | null {
  const firsts = firstCells(body);
  if (!header) return isMostlyText(firsts) ? 0 : null;
  const corner = headingOf(header.cells[0]);
  if (corner === "from") return 0;
  const named = header.cells.findIndex((cell) => headingOf(cell) === "from");
  const isField = corner !== undefined && corner !== "to" && corner !== "probability";
  const namedHoldsText = isMostlyText(body.map(({ cells }) => cells[named] ?? ""));
  const isSheet = header.cells.some((cell) => headingOf(cell) === "reward");
  if (named > 0 && (namedHoldsText || (isSheet && (isField || !isMostlyText(firsts))))) return named;
  if (isField && !(isMostlyText(firsts) && corner !== "action")) return null;
  const labelled =
    isBlank(header.cells[0]) ||
    isMostlyText(firsts) ||
    header.cells.length === body.length + 1 ||
    (isText(header.cells[0]) && namesRows(header.cells.slice(1), body));
  return labelled ? 0 : null;
}

/**
 * With no header, a blank row or column may be padding or may be zeros. The reading that makes a square wins.
 * If both do, they are zeros just when the matrix uses blanks for zero elsewhere.
 */
function squareOf(grid: Grid, labels: number, notices: string[]): Grid {
  const tight = withoutBlankColumns(withoutBlankRows(grid));
  const usesBlanks = tight.some(({ cells }) => cells.some(isBlank));
  const readings = [tight, withoutBlankRows(grid), withoutBlankColumns(grid), grid];
  const isSquare = (rows: Grid): boolean =>
    rows.every(({ cells }) => cells.length - labels === rows.length) &&
    (!labels || !isBlank(rows[0].cells[0]));
  const square = (usesBlanks ? readings.toReversed() : readings).find(isSquare);
  if (!square) {
    const width = usualWidth(tight);
    const expected = tight.some(({ cells }) => cells.length - labels === tight.length)
      ? tight.length + labels
      : width;
    const ragged = tight.find(({ cells }) => cells.length !== expected);
    if (ragged) refuseRagged(ragged, expected);
    throw new InputError(
      `The table has ${tight.length} row${tight.length === 1 ? "" : "s"} of ${width - labels}. A matrix with no header must be square: add the missing ${tight.length < width - labels ? "rows" : "columns"}, or name the rows and the columns.`,
    );
  }
  if (square.length > tight.length || widthOf(square) > widthOf(tight))
    notices.push("Wholly blank rows or columns were read as zeros.");
  else if (usesBlanks && (grid.length > tight.length || widthOf(grid) > widthOf(tight)))
    notices.push("Wholly blank rows or columns were left out.");
  return square;
}

export function shapeOf(grid: Grid, notices: string[]): Shape {
  const tight = withoutBlankColumns(withCorner(withoutBlankRows(grid)));
  const header = hasHeader(tight) ? tight[0] : null;
  const body = header ? tight.slice(1) : tight;
  if (!body.length)
    throw new InputError(`Row ${tight[0].number} was taken as a header, and no rows of numbers follow it.`);
  const labelColumn = labelColumnOf(header, body);
  if (!header) return { header, labelColumn, body: squareOf(grid, labelColumn === null ? 0 : 1, notices) };
  const extra = body.find(({ cells }) => !cells.slice(header.cells.length).every(isBlank));
  if (extra) refuseRagged(extra, header.cells.length);
  return { header, body, labelColumn };
}
